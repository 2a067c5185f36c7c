import type { CSSResult } from 'lit';
import type { StyledButton } from '../validity/style/style-check.js';

type StateName =
  PermissionState | 'pending' | 'invalid' | 'disabled' | 'fallback' | 'focus-visible';

/** The element's CSS states and corrections: how it restyles itself without touching its markup. */
export class Appearance {
  readonly #host: HTMLElement;
  readonly #states?: CustomStateSet;
  #corrections?: CSSStyleSheet;
  #invalid = false;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.#states = host.attachInternals?.().states;
  }

  setStates(states: Partial<Record<StateName, boolean>>): void {
    this.#invalid = states.invalid ?? this.#invalid;
    for (const [name, on] of Object.entries(states)) this.#toggle(name, on);
  }

  /** The rendered button, as the validity checks see it. */
  describe(root: ShadowRoot): StyledButton {
    return {
      surface: this.#host,
      label: root.querySelector('button')!,
      probe: root.getElementById('probe')!,
      maskInvalid: (masked) => {
        this.#toggle('invalid', this.#invalid && !masked);
        return this.#invalid;
      },
      correct: (box, label, frozen) => {
        if (!root.adoptedStyleSheets || !(box || label || frozen || this.#corrections)) return;
        const sheet = (this.#corrections ??= this.#createSheet());
        if (!root.adoptedStyleSheets.includes(sheet)) {
          root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
        }
        // For screens only, so that a print rule can still hide the button.
        sheet.replaceSync(
          `@media screen{:host{${box}}}button{${label}}${frozen ? ':host,#probe{transition:none!important}' : ''}`,
        );
      },
    };
  }

  /** A constructed sheet belongs to one document, and is dropped on a move to another. */
  rebuild(root: ShadowRoot, styles: readonly CSSResult[]): void {
    if (!root.adoptedStyleSheets || !this.#host.ownerDocument.defaultView) return;
    const sheet = this.#createSheet();
    sheet.replaceSync(styles.join(''));
    root.adoptedStyleSheets = [sheet];
    this.#corrections = undefined;
  }

  #createSheet(): CSSStyleSheet {
    return new this.#host.ownerDocument.defaultView!.CSSStyleSheet();
  }

  #toggle(name: string, on: boolean): void {
    try {
      if (this.#states?.has(name) !== on) this.#states?.[on ? 'add' : 'delete'](name);
    } catch {
      // Chromium before 125 takes only names that start with two dashes.
    }
  }
}
