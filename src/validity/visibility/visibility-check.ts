import { lazy } from '../../support/load.js';
import { requestPass, watchAround, watchRoot } from '../scheduler.js';
import { contains, grow, TOLERANCE, travel, type Box } from './box.js';
import { boxOf, viewportOf } from './scene.js';
import {
  CLIPPED,
  findClipping,
  findDistortion,
  OCCLUDED,
  viewsOf,
  type Obstruction,
  type View,
} from './sight.js';

/** Not fetched while Chromium vouches that nothing covers any button. */
export const covers = lazy(() => import('./covers/find-cover.js'));

/** The shadow roots of our own buttons. What they hold is no cover, and changes all the time. */
export const ownRoots = new WeakSet<Node>();

const followed = new WeakSet<Animation>();

function enterRoot(root: ShadowRoot): boolean {
  if (ownRoots.has(root)) return false;
  watchRoot(root);
  return true;
}

/** Animations made by script send no events to the page. */
function followAnimations({ element }: View): void {
  for (const animation of element.ownerDocument.getAnimations?.() ?? []) {
    if (followed.has(animation)) continue;
    followed.add(animation);
    for (const end of ['finish', 'cancel'])
      animation.addEventListener(end, () => requestPass(true));
  }
}

/** Keeps track of where one button is, and of what keeps a person from seeing it. */
export class VisibilityCheck {
  obstruction?: Obstruction;
  /** How far it moved in the last pass, if that counts. */
  moved = 0;
  /** The latest word of the shared observer. `isVisible` is Chromium's. */
  entry?: IntersectionObserverEntry & { isVisible?: boolean };
  /** Where it has been standing, in the outermost viewport that we can see. */
  #rest?: Box;
  #fence?: IntersectionObserver;
  #cover?: Element;
  readonly #surface: Element;

  constructor(surface: Element) {
    this.#surface = surface;
  }

  /** Chromium's "visible" can be trusted; its "hidden" is a reason to look closer. */
  get #vouchedFor(): boolean {
    return this.entry
      ? !!this.entry.isVisible
      : 'isVisible' in (globalThis.IntersectionObserverEntry?.prototype ?? {});
  }

  /** Takes the next position as the place of rest. */
  forgetPlace(): void {
    this.#rest = undefined;
    this.#fence?.disconnect();
  }

  /** Says whether covers have to be searched for. */
  run(thorough: boolean, activating: boolean): boolean {
    const views = viewsOf(this.#surface);
    for (const { element } of views) watchAround(element);
    const clipping =
      views.map(findClipping).find(Boolean) ?? this.#findOuterClipping(views.at(-1)!);
    this.moved = 0;
    if (clipping) {
      this.obstruction = clipping;
      this.forgetPlace();
      return false;
    }
    this.#trackMovement(views.at(-1)!.target);

    const distortion = views.map((view, index) => findDistortion(view, index > 0)).find(Boolean);
    // What a press does to the card around the button does not count.
    const pressed =
      distortion?.passing && !this.obstruction && this.#surface.matches(':hover,:focus-within');
    const searches =
      (!distortion || !!pressed) && (activating || !!this.#cover || !this.#vouchedFor);
    this.obstruction = searches
      ? this.#findCover(views, thorough)
      : pressed
        ? undefined
        : distortion;
    if (this.obstruction || this.moved) views.forEach(followAnimations);
    return searches;
  }

  #findCover(views: View[], thorough: boolean): Obstruction | undefined {
    const search = {
      suspects: this.#cover ? [this.#cover] : [],
      thorough: thorough ? enterRoot : undefined,
    };
    const cover = views
      .map((view) => covers.get(requestPass)?.findCover(view, search))
      .find(Boolean);
    this.#cover = cover?.element;
    return cover && { reason: OCCLUDED, detail: `${cover.name} is painted over it.` };
  }

  /** Only the observer can see past a frame of another origin. */
  #findOuterClipping({ element }: View): Obstruction | undefined {
    const view = element.ownerDocument.defaultView!;
    const { entry } = this;
    return view !== view.top &&
      entry &&
      !contains(entry.intersectionRect, grow(entry.boundingClientRect, -TOLERANCE))
      ? {
          reason: CLIPPED,
          detail: 'The embedding page cuts it off, or has scrolled it out of view.',
        }
      : undefined;
  }

  #trackMovement(place: Box): void {
    const distance = this.#rest ? travel(this.#rest, place) : 0;
    if (distance > TOLERANCE + 0.01) this.moved = distance;
    if (this.#rest && !this.moved) return;
    this.forgetPlace();
    this.#rest = place;
    if (!globalThis.IntersectionObserver) return;

    // An observer whose root is shrunk to a fence around the button notices moves of any cause.
    const surface = this.#surface;
    const root = surface.ownerDocument;
    const { left, top, right, bottom } = grow(boxOf(surface), TOLERANCE);
    const viewport = viewportOf(root.documentElement);
    const rootMargin = [-top, right - viewport.right, bottom - viewport.bottom, -left]
      .map((margin) => `${Math.ceil(margin)}px`)
      .join(' ');
    this.#fence = new IntersectionObserver(
      (entries) => entries.some((each) => each.intersectionRatio < 1) && requestPass(),
      { root, rootMargin, threshold: [0.8, 0.9, 1] },
    );
    this.#fence.observe(surface);
  }
}
