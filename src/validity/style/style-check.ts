import { lazy, type Lazy } from '../../support/load.js';
import { rgbContrast } from './color.js';
import { findCorrections, type Declarations, type Verdict } from './corrections.js';
import { isFree, labels, type Parts } from './parts.js';
import { readFit, readStyle, type Fit } from './read.js';
import { findViolation } from './rules.js';
import { warnOfStyle } from './warning.js';

const wideColor = lazy(() => import('./wide-color.js'));
const freeStyle = lazy(() => import('../inspection/free-style.js'));

export interface Corrector {
  /** Replaces the corrections. They are lists of `!important` declarations. */
  correct(box: string, label: string, frozen: boolean): void;
  /** Turns the `invalid` and `disabled` CSS states off or back on. Says whether there was one. */
  maskInvalid(masked: boolean): boolean;
  /** Further corrections of the box. Read while the others are lifted. */
  limits?(): Declarations;
}

export interface StyledButton extends Parts {
  readonly corrector: Corrector;
}

const serialize = (declarations: Declarations): string =>
  Object.entries(declarations)
    .map(([property, value]) => (value ? `${property}:${value}!important;` : ''))
    .join('');

/** Judges and corrects one button's style. */
export class StyleCheck {
  /** The first broken rule, or `''`. */
  violation = '';
  /** The probe cannot see every change, because we override the author's values or read the page's. */
  isMasked = false;
  /** The last run lacked a chunk. Settles when its fetch has ended. */
  loading?: Promise<unknown>;
  #box = '';
  #label = '';
  readonly #button: StyledButton;
  readonly #recheck: () => void;

  constructor(button: StyledButton, recheck: () => void) {
    this.#button = button;
    this.#recheck = recheck;
    labels.set(button.surface, button.label);
  }

  /** It has a correction of any kind, or a verdict against it. */
  get isUnusual(): boolean {
    return this.isMasked || !!this.#label;
  }

  /** Yields between reads and writes, so that many buttons can take each step together. */
  *run(): Generator<void> {
    const button = this.#button;
    const { corrector } = button;
    const free = isFree(button.surface);
    const fit = readFit(button);
    // The default font size makes up for the ancestors' zoom, so this stays during the reading.
    const zoom = free || fit.ancestorZoom === 1 ? '' : `--_zoom:${fit.ancestorZoom};`;
    yield;
    // Our corrections and the author's `:state(invalid)` rules both hide the style to be judged.
    const lifted = corrector.maskInvalid(true) || !!(this.#box || zoom);
    if (lifted) corrector.correct(zoom, this.#label, true);
    yield;
    this.loading = undefined;
    const verdict = free ? this.#judgeFreely() : this.#judgeByTable(fit);
    const box = zoom + serialize({ ...verdict.box, ...corrector.limits?.() });
    const label = serialize(verdict.label);
    // An author's look for `[disabled]` is meant to be faint.
    this.violation = button.label.matches(':disabled') ? '' : verdict.violation;
    this.isMasked = free || !!(box || this.violation);
    if (this.violation) warnOfStyle(button.surface, this.violation, free);
    yield;
    // What was read with the states masked must not outlive that.
    if (free) freeStyle.module?.endPass();
    if (!lifted && box === this.#box && label === this.#label) return;
    corrector.maskInvalid(false);
    corrector.correct((this.#box = box), (this.#label = label), true);
    yield;
    // Flushed while transitions are off, so that neither the page nor the probe sees the lift.
    void getComputedStyle(button.probe).color;
    yield;
    corrector.correct(box, label, false);
  }

  #judgeByTable(fit: Fit): Verdict {
    const style = readStyle(this.#button, fit);
    const { color, backgroundColor } = style;
    const contrast =
      rgbContrast(color, backgroundColor) ??
      this.#need(wideColor)?.wideContrast(color, backgroundColor);
    return { violation: findViolation({ ...style, contrast }), ...findCorrections(style) };
  }

  #judgeFreely(): Verdict {
    const verdict = this.#need(freeStyle)?.judge(this.#button, () => this.#need(wideColor));
    return verdict ?? { violation: '', box: {}, label: {} };
  }

  #need<Module>(chunk: Lazy<Module>): Module | undefined {
    if (!chunk.module) this.loading = chunk.fetch();
    return chunk.get(this.#recheck);
  }
}
