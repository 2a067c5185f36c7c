import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Warn } from '../permission/attributes.js';
import { elementWithId, ReferenceObserver } from './references.js';
import { whenParsed } from './swallowed.js';

type PreviewHost = ReactiveControllerHost & {
  readonly preview: string | null;
  readonly stream: MediaStream | null;
};

/** Shows the stream in the `<video>` or `<audio>` that `preview` names. */
export class Preview implements ReactiveController {
  readonly #host: PreviewHost;
  readonly #surface: Element;
  readonly #warn: Warn;
  readonly #references = new ReferenceObserver(() => this.show());
  #shown?: { readonly player: HTMLMediaElement; readonly stream: MediaStream };

  constructor(host: PreviewHost, surface: Element, warn: Warn) {
    this.#host = host;
    this.#surface = surface;
    this.#warn = warn;
    host.addController(this);
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.show();
    whenParsed(this.#surface.ownerDocument, this.#checkTarget);
  }

  show(): void {
    const { stream } = this.#host;
    const isLive = !!stream?.active;
    this.#references.observe(isLive ? this.#surface : undefined);
    // During a move the element is in no tree, and the picture stays.
    const player = this.#surface.isConnected ? this.#findPlayer() : this.#shown?.player;
    const shown = this.#shown;
    if (isLive && shown?.player === player && shown?.stream === stream) return;
    if (shown && shown.player.srcObject === shown.stream) shown.player.srcObject = null;
    this.#shown = isLive && player && stream ? { player, stream } : undefined;
    if (!this.#shown) return;
    // Muted, or the microphone would echo. Inline, or an iPhone would go full screen.
    Object.assign(player!, { muted: true, playsInline: true, srcObject: stream });
    // It is rejected when the stream is taken away first, or by an autoplay rule.
    player!.play()?.catch(() => {});
  }

  get #id(): string {
    return String(this.#host.preview ?? '').trim();
  }

  #findPlayer(): HTMLMediaElement | undefined {
    const target = elementWithId(this.#surface, this.#id);
    return target?.matches('video, audio') ? (target as HTMLMediaElement) : undefined;
  }

  readonly #checkTarget = (): void => {
    const id = this.#id;
    if (!id || !this.#surface.isConnected || this.#findPlayer()) return;
    const target = elementWithId(this.#surface, id);
    const found = target ? `names a <${target.localName}>` : 'names nothing';
    this.#warn(
      `preview "${id.slice(0, 40)}" ${found}. Give it the id of a <video> or <audio> in the same tree.`,
    );
  };
}
