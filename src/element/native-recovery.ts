import type { LitElement, ReactiveController } from 'lit';
import { stateOf, trackersOf } from '../engine/browser/tracker.js';
import type { Attempt } from '../engine/engine.js';
import type { Access } from '../permission/features.js';
import type { ValidityController } from '../validity/validity-controller.js';
import type { ActivationController } from './activation-controller.js';
import { awaitEnding, discardCapture } from './native/native-prompt.js';
import { createNative, StandIn, type NativeElement } from './native/stand-in.js';
import type { PermissionController, Wishes } from './permission-controller.js';

/** Longer than the half second for which every new or moved native element is invalid. */
const SETTLE_MS = 1500;

export interface RecoveryParts {
  readonly surface: HTMLElement;
  readonly permission: PermissionController;
  readonly validity: ValidityController;
  readonly activation: ActivationController;
}

/**
 * While the state is `denied`, puts the browser's own element in the button's place. It serves
 * only for its prompt: positions and streams come from the engine, as they always do.
 */
export class NativeRecovery implements ReactiveController {
  readonly #host: LitElement & Wishes;
  readonly #parts: RecoveryParts;
  #standIn?: StandIn;
  /** The native element does not work here. It gets another chance when circumstances change. */
  #unfit = false;
  #label?: string;
  /** Set from a click on the native element until its prompt ends. */
  #prompt?: AbortController;
  /** The native element whose capture is still to come. */
  #capturing?: NativeElement;
  #validityTimer?: number;

  constructor(host: LitElement & Wishes, parts: RecoveryParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** The browser's element, while it has the focus. */
  get control(): HTMLElement | undefined {
    return this.#standIn?.focused ? this.#standIn.native : undefined;
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.#prompt) return;
    const { permission, activation, surface } = this.#parts;
    const { engine, access, state } = permission;
    const button = this.#host.shadowRoot?.querySelector('button');
    const suitable =
      this.#host.isConnected &&
      state === 'denied' &&
      access &&
      engine?.drawsPrompts === false &&
      !engine.obstacle(access) &&
      button?.matches(':not(.icon-only,[aria-disabled])');
    // Another label gives another box.
    if (!suitable || button?.textContent !== this.#label) this.#unfit = false;
    this.#label = button?.textContent;
    const wanted = suitable && !this.#unfit && !activation.explaining && !permission.pending;
    if (!wanted || this.#standIn?.button !== button) this.#withdraw();
    if (!wanted) return;

    const native = this.#standIn?.native ?? createNative(this.#host.ownerDocument, access);
    if (!native) return;
    native.lang = button!.lang;
    native.dir = button!.dir;
    if (access.precise) native.setAttribute('accuracymode', 'precise');
    else native.removeAttribute('accuracymode');
    if (this.#standIn) return;
    native.addEventListener('click', (event) => this.#handleClick(native, event));
    native.addEventListener('validationstatuschange', () => this.#watchValidity(native));
    this.#standIn = new StandIn(native, button!, surface, () => this.#giveUp());
  }

  hostDisconnected(): void {
    // A native element that leaves the document loses its prompt's answer.
    if (this.#prompt) this.#parts.permission.report({ problem: 'blocked-by-site' });
    this.#endPrompt();
    this.#unfit = false;
    this.#withdraw();
  }

  #withdraw(): void {
    const standIn = this.#standIn;
    this.#standIn = undefined;
    clearTimeout(this.#validityTimer);
    standIn?.withdraw();
    if (standIn?.native !== this.#capturing) standIn?.native.remove();
  }

  #giveUp(): void {
    this.#unfit = true;
    this.hostUpdated();
  }

  #endPrompt(): void {
    this.#prompt?.abort();
    this.#prompt = undefined;
  }

  #watchValidity(native: NativeElement): void {
    clearTimeout(this.#validityTimer);
    if (!/style|occluded|registration/.test(native.invalidReason ?? '')) return;
    this.#validityTimer = setTimeout(() => {
      // What our own checks object to as well, such as being out of view, will pass.
      if (native === this.#standIn?.native && !this.#parts.validity.blockers.length) this.#giveUp();
    }, SETTLE_MS);
  }

  #handleClick(native: NativeElement, click: MouseEvent): void {
    const { permission, validity, activation } = this.#parts;
    if (!click.isTrusted || this.#prompt) return click.preventDefault();
    // The verdict is needed before this event ends, and is current as soon as this returns.
    void validity.activate();
    if (validity.blockers.length || native.invalidReason || click.detail > 1) {
      click.preventDefault();
      void activation.handleClick(click);
      return;
    }
    activation.close();
    void permission.ask(permission.access, 'ask', {
      drawsPrompts: false,
      ask: (access, attempt) => void this.#follow(native, click, access, attempt),
    });
  }

  /** Makes the native element's prompt the element's own attempt. */
  async #follow(
    native: NativeElement,
    click: MouseEvent,
    access: Access,
    attempt: Attempt,
  ): Promise<void> {
    const { permission, activation } = this.#parts;
    const prompt = (this.#prompt = new AbortController());
    attempt.signal.addEventListener('abort', () => this.#endPrompt(), { signal: prompt.signal });
    const capture = access.types[0] === 'geolocation' ? undefined : discardCapture(native);
    const ending = await awaitEnding(native, click, prompt.signal);

    const trackers = trackersOf(access);
    if (ending === 'action') await Promise.all(trackers.map((tracker) => tracker.refresh()));
    if (prompt.signal.aborted) return;
    this.#endPrompt();
    const granted = stateOf(trackers) === 'granted';
    const answer = ending === 'action' || ending === 'dismiss' ? ending : undefined;
    this.#unfit = ending === 'unfit';
    if (granted && answer === 'action' && capture) this.#capturing = native;
    attempt.report({ answer, problem: granted ? '' : 'blocked-by-site' });
    if (!answer) return activation.handleClick(click);
    if (!granted || answer === 'dismiss') return;

    const captured = await capture;
    this.#capturing = undefined;
    if (native !== this.#standIn?.native) native.remove();
    if (captured && !this.#host.keepStream) return;
    // A capture that failed is repeated too, because the engine can tell why.
    if (!attempt.signal.aborted && (await permission.ask())?.problem) await activation.help();
  }
}
