// The close look at a button. Chromium needs it only once its own tracking has a doubt.
import { CUT_OFF_BY_EMBEDDER, OCCLUDED, type Obstruction } from '../obstruction.js';
import { isFree } from '../style/parts.js';
import { forgetRemoved } from './changes.js';
import { watchPresses } from './covers/feedback.js';
import { findCover } from './covers/find-cover.js';
import type { Depth } from './covers/suspects.js';
import { findDistortion } from './distortion.js';
import { slideOf, type Slide } from './movement.js';
import { followAnimations, watchAround } from './page-watcher.js';
import { forget } from './layout.js';
import { findClipping, viewsOf, type View } from './views.js';

export { imagesLoading } from './covers/images.js';
export { sizeOf } from './covers/survey.js';
export { watchAround };

export interface Brief {
  readonly depth: Depth;
  /** The browser says that nothing is painted over the button. */
  readonly vouched: boolean;
  /** The browser says that it is cut off. Only the browser can see past another origin's frame. */
  readonly cutOff?: boolean;
  readonly previous?: Obstruction;
}

export interface Findings {
  readonly obstruction?: Obstruction;
  /** Covers were looked for, so a thorough search has a use. */
  readonly searched?: boolean;
  readonly slide?: Slide;
}

const lastCovers = new WeakMap<Element, Element>();

export function inspect(surface: Element, { depth, vouched, cutOff, previous }: Brief): Findings {
  const views = viewsOf(surface);
  for (const { element } of views) watchAround(element);
  watchPresses(surface, depth === 'click');
  const { defaultView: outermost } = views.at(-1)!.element.ownerDocument;
  const clipping =
    views.map(findClipping).find(Boolean) ??
    (cutOff && outermost !== outermost!.top && CUT_OFF_BY_EMBEDDER);
  if (clipping) return { obstruction: clipping };

  const slide = slideOf(surface);
  const distortion = views
    .map(({ element }) => findDistortion(element, element !== surface))
    .find(Boolean);
  // What a press does to the card around the button does not count.
  const pressed = distortion?.passing && !previous && surface.matches(':hover,:focus-within');
  let obstruction = pressed ? undefined : distortion;
  const searched = !obstruction && (!vouched || lastCovers.has(surface));
  if (searched) obstruction = searchForCover(surface, views, depth);
  if (obstruction) for (const { element } of views) followAnimations(element.ownerDocument);
  return { obstruction, searched, slide };
}

/** Lets go of everything that the pass has read. */
export function endPass(): void {
  forget();
  forgetRemoved();
}

function searchForCover(surface: Element, views: View[], depth: Depth): Obstruction | undefined {
  const last = lastCovers.get(surface);
  lastCovers.delete(surface);
  for (const view of views) {
    const cover = findCover(isFree(surface) ? { ...view, target: view.label } : view, depth, last);
    if (!cover) continue;
    lastCovers.set(surface, cover.element);
    return {
      reason: OCCLUDED,
      detail: `${cover.name} is painted over it.`,
      passing: cover.passing,
    };
  }
  return undefined;
}
