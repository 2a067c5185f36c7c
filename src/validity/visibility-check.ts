import { contains, grow, measure, TOLERANCE, travel, viewportOf, type Box } from './box.js';
import type { Findings } from './inspection/inspect.js';
import { COOL_DOWN_MS } from './ledger.js';
import { clipped, OCCLUDED, type Obstruction } from './obstruction.js';
import { inspection, requestPass, type Pass } from './scheduler.js';
import { inFlux } from './style/style-check.js';
import { parentOf, within } from './tree.js';

/** Chromium's tracking does not notice a mask, nor the shape of a clip path. */
function isMasked(element: Element): boolean {
  const parent = parentOf(element);
  if (!parent) return false;
  const { maskImage, clipPath } = getComputedStyle(parent);
  return (maskImage + clipPath).includes('(') || isMasked(parent);
}

/** Keeps track of where one button is, and of what keeps a person from seeing it. */
export class VisibilityCheck {
  /** The latest word of the shared observer. `isVisible` is Chromium's. */
  entry?: IntersectionObserverEntry & { isVisible?: boolean };
  #obstruction?: Obstruction;
  /** Where it has been standing in the viewport. */
  #rest?: Box;
  #releasedAt = -Infinity;
  #fence?: IntersectionObserver;
  readonly #surface: Element;

  constructor(surface: Element) {
    this.#surface = surface;
    for (const type of ['pointerup', 'keyup']) {
      surface.addEventListener(type, () => (this.#releasedAt = performance.now()));
    }
  }

  /** Takes the next position as the place of rest. */
  forgetPlace(): void {
    this.#rest = undefined;
    this.#fence?.disconnect();
  }

  run(pass: Pass): Findings {
    const surface = this.#surface;
    const box = measure(surface);
    const viewport = viewportOf(surface.ownerDocument);
    const rendered = box.right > box.left;
    let findings: Findings;
    if (!rendered || !contains(viewport, grow(box, -TOLERANCE))) {
      this.forgetPlace();
      const detail = rendered
        ? `More than ${TOLERANCE}px of it is outside the viewport.`
        : 'It is not rendered.';
      findings = { obstruction: clipped(detail) };
    } else {
      findings = this.#look(pass);
      const moved = this.#trackMovement(box, viewport) || findings.moved;
      // It may still be moving, and WebKit's observers do not follow an accelerated animation.
      if (moved) requestPass();
      findings = { ...findings, moved: moved && !this.#isPressed() ? moved : 0 };
    }
    this.#obstruction = findings.obstruction;
    return findings;
  }

  #look({ depth }: Pass): Findings {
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
      (vouched && !cutOff && (this.#rest || !isMasked(surface))
        ? undefined
        : inspection.get(requestPass));
    return (
      inspector?.inspect(surface, { depth, vouched, cutOff, previous: this.#obstruction }) ?? {}
    );
  }

  /** A button may sink under a press, and may still be on its way back at the click. */
  #isPressed(): boolean {
    const justReleased = performance.now() - this.#releasedAt < COOL_DOWN_MS;
    return this.#surface.matches(':active') || (justReleased && within(this.#surface, inFlux));
  }

  /** How far it has moved from its place of rest, if that counts. */
  #trackMovement(box: Box, viewport: Box): number {
    const distance = this.#rest ? travel(this.#rest, box) : 0;
    if (this.#rest && distance < TOLERANCE + 0.01) return 0;
    if (distance && this.#isPressed()) return distance;
    this.forgetPlace();
    this.#rest = box;

    // An observer whose root is shrunk to a fence around the button notices moves of any cause.
    const { left, top, right, bottom } = grow(box, TOLERANCE);
    const rootMargin = [-top, right - viewport.right, bottom - viewport.bottom, -left]
      .map((margin) => `${Math.ceil(margin)}px`)
      .join(' ');
    this.#fence =
      globalThis.IntersectionObserver &&
      new IntersectionObserver(
        (entries) => entries.some((each) => each.intersectionRatio < 1) && requestPass(),
        { root: this.#surface.ownerDocument, rootMargin, threshold: [0.8, 0.9, 1] },
      );
    this.#fence?.observe(this.#surface);
    return distance;
  }
}
