import { lazy } from '../../support/load.js';
import { rgbContrast } from './color.js';
import { findCorrections, type Corrections, type Declarations } from './corrections.js';
import { labels, type Parts } from './parts.js';
import { readFit, readStyle, type Fit } from './read.js';
import { findViolation } from './rules.js';

const wideColor = lazy(() => import('./wide-color.js'));

/** Longer than this, an animation is a style in its own right and not a way between two. */
const BRIEF_ANIMATION_MS = 1000;

export interface Corrector {
  /** Replaces the corrections. They are lists of `!important` declarations. */
  correct(box: string, label: string, frozen: boolean): void;
  /** Turns the `invalid` CSS state off or back on. Says whether there was one. */
  maskInvalid(masked: boolean): boolean;
}

export interface StyledButton extends Parts {
  readonly corrector: Corrector;
}

/** Whether the element is pressed, or on its way from one style to another. */
export function inFlux(element: Element): boolean {
  return (
    element.matches(':active') ||
    !!element
      .getAnimations?.()
      .some(
        ({ playState, effect }) =>
          playState === 'running' && +effect!.getComputedTiming().endTime! <= BRIEF_ANIMATION_MS,
      )
  );
}

const serialize = (declarations: Declarations): string =>
  Object.entries(declarations)
    .map(([property, value]) => (value ? `${property}:${value}!important;` : ''))
    .join('');

/** Judges and corrects one button's style. */
export class StyleCheck {
  /** The first broken rule, or `''`. */
  violation = '';
  /** The probe cannot see every change, because we override some of the author's values. */
  isMasked = false;
  #box = '';
  #label = '';
  readonly #button: StyledButton;
  readonly #recheck: () => void;

  constructor(button: StyledButton, recheck: () => void) {
    this.#button = button;
    this.#recheck = recheck;
    labels.set(button.surface, button.label);
  }

  /** Yields between reads and writes, so that many buttons can take each step together. */
  *run(): Generator<void> {
    const button = this.#button;
    const { corrector } = button;
    const fit = readFit(button);
    // The default font size makes up for the ancestors' zoom, so this stays during the reading.
    const zoom = fit.ancestorZoom === 1 ? '' : `--_zoom:${fit.ancestorZoom};`;
    yield;
    // Our corrections and the author's `:state(invalid)` rules both hide the style to be judged.
    const lifted = corrector.maskInvalid(true) || !!(this.#box || zoom);
    if (lifted) corrector.correct(zoom, this.#label, true);
    yield;
    const corrections = this.#judge(fit);
    const box = zoom + serialize(corrections.box);
    const label = serialize(corrections.label);
    this.isMasked = !!(box || this.violation);
    yield;
    if (!lifted && box === this.#box && label === this.#label) return;
    corrector.maskInvalid(false);
    corrector.correct((this.#box = box), (this.#label = label), true);
    yield;
    // Flushed while transitions are off, so that neither the page nor the probe sees the lift.
    void getComputedStyle(button.probe).color;
    yield;
    corrector.correct(box, label, false);
  }

  #judge(fit: Fit): Corrections {
    const style = readStyle(this.#button, fit);
    const { color, backgroundColor } = style;
    const contrast =
      rgbContrast(color, backgroundColor) ??
      wideColor.get(this.#recheck)?.wideContrast(color, backgroundColor);
    this.violation = findViolation({ ...style, contrast });
    return findCorrections(style);
  }
}
