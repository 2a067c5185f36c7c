import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../support/load.js';
import type { NativeRecovery, RecoveryParts } from './native-recovery.js';
import type { OuterBox } from './outer-box.js';

const nativeRecovery = lazy(() => import('./native-recovery.js'));

/** What a person presses and focuses: our button, or the browser's element in its place. */
export class ButtonInput implements ReactiveController {
  readonly #host: LitElement;
  readonly #box: OuterBox;
  readonly #parts: RecoveryParts;
  #recovery?: NativeRecovery;

  constructor(host: LitElement, box: OuterBox, parts: Omit<RecoveryParts, 'surface'>) {
    const { surface } = box;
    this.#host = host;
    this.#box = box;
    this.#parts = { ...parts, surface };
    host.addController(this);
    surface.addEventListener('click', this.#handleClick);
    for (const type of ['focusin', 'focusout', 'keyup']) {
      surface.addEventListener(type, this.#showFocus);
    }
  }

  /** There is none while the fallback content shows. */
  get button(): HTMLButtonElement | null {
    return this.#host.shadowRoot?.querySelector('button') ?? null;
  }

  get focusTarget(): HTMLElement | null {
    return this.#recovery?.control ?? this.button;
  }

  hostUpdated(): void {
    if (
      this.#parts.control.runner.state.status !== 'denied' ||
      !('HTMLGeolocationElement' in window)
    )
      return;
    const module = nativeRecovery.get(() => this.#host.requestUpdate());
    this.#recovery ??= module && new module.NativeRecovery(this.#host, this.#parts);
  }

  readonly #handleClick = (event: MouseEvent): void => {
    const { button } = this;
    const path = event.composedPath();
    // Fallback content and the panel's alternative send their clicks through here too.
    const isOnButton =
      path[0] === this.#box.surface || path[0] === this.#host || path.includes(button!);
    if (!button || !isOnButton) return;
    // As on a button, the page's listeners hear nothing of it.
    if (button.disabled) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    if (!event.isTrusted) return;
    // A label or a link around the element must not act as well.
    event.preventDefault();
    button.focus({ preventScroll: true });
    void this.#parts.gate.handleClick(event);
  };

  readonly #showFocus = (event: Event): void => {
    const visible = event.type !== 'focusout' && !!this.focusTarget?.matches(':focus-visible');
    this.#box.setStates({ 'focus-visible': visible });
  };
}
