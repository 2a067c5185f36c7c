import { clock } from '../support/clock.js';
import { ScrollTracker, watchScrolling } from './aim/scrolling.js';
import { contains, grow, measure, TOLERANCE, viewportOf, type Box } from './box.js';
import { Fence } from './fence.js';
import { inFlux } from './flux.js';
import type { Findings } from './inspection/inspect.js';
import { inspection } from './inspector.js';
import { COOL_DOWN_MS } from './ledger.js';
import { Motion } from './motion.js';
import { clipped, CUT_OFF_BY_EMBEDDER, OCCLUDED, type Obstruction } from './obstruction.js';
import { requestPass, type Pass } from './scheduler.js';
import { parentOf, within } from './tree.js';

/** How far a press may sink the button, or a hover lift it. */
const NUDGE = 16;
/** Firefox applies `:hover` only after the pointer's event. */
const HOVER_LAG_MS = 250;
/** The longest that a dialog or a drawer takes to come to rest. */
const ENTRANCE_MS = 1000;
const FADE_STEP_MS = 250;

/** Chromium's tracking does not notice a mask, nor the shape of a clip path. */
function isMasked(element: Element): boolean {
  const parent = parentOf(element);
  if (!parent) return false;
  const { maskImage, clipPath } = getComputedStyle(parent);
  return (maskImage + clipPath).includes('(') || isMasked(parent);
}

/** The box in the outermost viewport of the same origin. */
function placeOf(element: Element, box: Box): Box {
  const frame = element.ownerDocument.defaultView?.frameElement;
  if (!frame) return box;
  const { left, top } = measure(frame);
  return placeOf(frame, grow(box, 0, left, top));
}

export interface Observation extends Findings {
  /** How far the button has moved, if that counts. */
  readonly moved: number;
  /** What has changed is the person's doing, or the end of an entrance that they aimed at. */
  readonly expected: boolean;
  /** The person has scrolled it clear of where it was, so a pointer on it has come from outside. */
  readonly scrolledPast: boolean;
}

/** Keeps track of where one button is, and of what keeps a person from seeing it. */
export class VisibilityCheck {
  /** The latest word of the shared observer. `isVisible` is Chromium's. */
  entry?: IntersectionObserverEntry & { isVisible?: boolean };
  /** Where it was last seen in its viewport. */
  box?: Box;
  #obstruction?: Obstruction;
  /** When one obstruction last gave way to another, as the opacities of a fade by script do. */
  #fadedAt = -Infinity;
  #releasedAt = -Infinity;
  #aimedAt = -Infinity;
  #settlesBy = 0;
  /** The first and the last of its latest moves with no cool-down's rest between them. */
  #firstMovedAt = -Infinity;
  #lastMovedAt = -Infinity;
  readonly #fence = new Fence();
  readonly #motion = new Motion();
  readonly #scrolling = new ScrollTracker();
  readonly #surface: Element;

  constructor(surface: Element) {
    this.#surface = surface;
  }

  /** It has been moving for longer than any entrance takes, so it will have left wherever one aims. */
  get isRestless(): boolean {
    const movedFor = this.#lastMovedAt - this.#firstMovedAt;
    return movedFor > ENTRANCE_MS && clock() - this.#lastMovedAt < COOL_DOWN_MS;
  }

  /** Takes the next position as the place of rest. */
  forgetPlace(): void {
    this.#motion.reset();
    this.#scrolling.reset();
    this.#fence.remove();
  }

  /** The person has aimed at it. If it is still on its way in, the rest of that is no surprise. */
  expectSettling(): void {
    const { streak, since } = this.#motion;
    const now = (this.#aimedAt = clock());
    const start = this.#isArriving() ? now : streak > 1 ? since : -Infinity;
    this.#settlesBy = start + ENTRANCE_MS;
  }

  run(pass: Pass): Observation {
    const surface = this.#surface;
    const previous = this.#obstruction;
    const box = (this.box = measure(surface));
    const place = placeOf(surface, box);
    const viewport = viewportOf(surface.ownerDocument);
    const rendered = box.right > box.left;
    watchScrolling(surface);
    if (pass.depth === 'click') {
      for (const type of ['pointerup', 'keyup']) surface.addEventListener(type, this.#noteRelease);
    }
    if (!rendered) this.#scrolling.reset();
    const carried = rendered ? this.#scrolling.carried(place) : 0;
    let findings: Findings;
    let moved = 0;
    if (!rendered || !contains(viewport, grow(box, -TOLERANCE))) {
      this.#motion.reset();
      this.#fence.remove();
      const detail = rendered
        ? `More than ${TOLERANCE}px of it is outside the viewport.`
        : 'It is not rendered.';
      findings = { obstruction: clipped(detail) };
    } else {
      findings = this.#look(pass);
      if (carried) this.#motion.reset(place);
      const { moved: slid = 0, lag = 0 } = findings.slide ?? {};
      const sink = this.#isPressed() ? NUDGE : 0;
      moved = this.#motion.sample(place, sink + lag) || (slid > sink ? slid : 0);
      if (moved) this.#noteMove();
      // While it moves it is looked at in every pass, and needs no fence.
      if (carried || this.#motion.streak) this.#fence.remove();
      else this.#fence.surround(surface, box, viewport);
      if (carried) requestPass();
    }
    const obstruction = (this.#obstruction = findings.obstruction);
    if (previous?.reason === OCCLUDED && obstruction && obstruction.detail !== previous.detail) {
      this.#fadedAt = clock();
    }
    return {
      ...findings,
      moved,
      // Whose scrolling it was in a page of another origin cannot be known.
      expected: this.#isSettling(moved) || carried > 0 || previous === CUT_OFF_BY_EMBEDDER,
      scrolledPast: carried > box.bottom - box.top,
    };
  }

  #look(pass: Pass): Findings {
    const { depth } = pass;
    const { entry } = this;
    const surface = this.#surface;
    if (getComputedStyle(surface).visibility !== 'visible') {
      return { obstruction: { reason: OCCLUDED, detail: 'Its visibility is hidden.' } };
    }
    // Chromium's "visible" can be trusted; its "hidden" is a reason to look closer.
    const vouched =
      depth !== 'click' &&
      (entry
        ? !!entry.isVisible
        : 'trackVisibility' in (globalThis.IntersectionObserver?.prototype ?? {}));
    const cutOff =
      entry && !contains(entry.intersectionRect, grow(entry.boundingClientRect, -TOLERANCE));
    const inspector =
      inspection.module ??
      (vouched && !cutOff && (this.#fence.isUp || !isMasked(surface))
        ? undefined
        : inspection.get(requestPass));
    pass.inspector ??= inspector;
    return (
      inspector?.inspect(surface, { depth, vouched, cutOff, previous: this.#obstruction }) ?? {}
    );
  }

  #noteMove(): void {
    const now = clock();
    if (now - this.#lastMovedAt > COOL_DOWN_MS) this.#firstMovedAt = now;
    this.#lastMovedAt = now;
  }

  readonly #noteRelease = (): void => {
    this.#releasedAt = clock();
  };

  /** A button may sink under a press, and may still be on its way back at the click. */
  #isPressed(): boolean {
    const justReleased = clock() - this.#releasedAt < COOL_DOWN_MS;
    return this.#surface.matches(':active') || (justReleased && within(this.#surface, inFlux));
  }

  #isArriving(): boolean {
    const obstruction = this.#obstruction;
    if (!obstruction) return within(this.#surface, inFlux);
    return !!obstruction.passing || clock() - this.#fadedAt < FADE_STEP_MS;
  }

  /** True up to and including the first look that finds it at rest. */
  #isSettling(moved: number): boolean {
    const now = clock();
    const lifted = moved && moved <= NUDGE && now - this.#aimedAt < HOVER_LAG_MS;
    if (lifted) this.#settlesBy = now + ENTRANCE_MS;
    if (now > this.#settlesBy) return false;
    if (this.#motion.streak || this.#isArriving()) requestPass();
    else this.#settlesBy = 0;
    return true;
  }
}
