// Moves that the button's own rectangle does not show.
import { TOLERANCE, travel, type Box } from '../box.js';
import { ancestorsOf, boxOf, isSet, remembered, shiftOf, styleOf } from './scene.js';
import type { View } from './sight.js';

const framePlaces = new WeakMap<Element, Box>();
const shifts = new WeakMap<Element, Box>();

/** How far a place is from the last one that counted. */
function travelSince(rests: WeakMap<Element, Box>, key: Element, place: Box): number {
  const rest = rests.get(key);
  const distance = rest ? travel(rest, place) : 0;
  if (!rest || distance > TOLERANCE) rests.set(key, place);
  return distance > TOLERANCE ? distance : 0;
}

/** In WebKit, rectangles stand still while `translate` is being animated. Its value does not. */
const slideOf = remembered((element) => {
  const { translate } = styleOf(element);
  if (!isSet(translate) || !element.getAnimations?.().length) {
    shifts.delete(element);
    return 0;
  }
  const { left, top, right, bottom } = boxOf(element);
  const [x, y] = shiftOf(translate, right - left, bottom - top);
  return travelSince(shifts, element, { left: x, right: x, top: y, bottom: y });
});

/** How far the button has slid, or the frame around it has moved, if that counts. */
export function unseenTravel(surface: Element, views: View[]): number {
  const outermost = views.at(-1)!.element;
  return Math.max(
    outermost === surface ? 0 : travelSince(framePlaces, surface, boxOf(outermost)),
    ...[surface, ...ancestorsOf(surface)].map(slideOf),
  );
}

export function forgetFramePlace(surface: Element): void {
  framePlaces.delete(surface);
}
