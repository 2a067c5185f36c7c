// The style check of `styling="free"`. Only a page that uses the attribute fetches it.
import { alphaOf } from '../style/color.js';
import type { Declarations, Verdict } from '../style/corrections.js';
import type { Parts } from '../style/parts.js';
import { describeBend } from '../style/rules.js';
import { bendTogether, effectOf, ownBendOf } from './distortion.js';
import { AT_REST, findIllegibility, UNDER_POINTER, type ToRgb } from './legibility.js';
import { ancestorsOf, styleOf } from './layout.js';

export { endPass } from './inspect.js';

interface Rest {
  readonly violation: string;
  /** The classes and inline styles under which it was judged. */
  readonly markup: string;
}

/** Script cannot read the style at rest of what is hovered, so the last verdict at rest is kept. */
const rests = new WeakMap<Element, Rest>();
const unfocusedShadows = new WeakMap<Element, string>();

function findOwnDistortion(surface: Element): string {
  const effect = effectOf(surface);
  if (effect) return `It is distorted by ${effect}; it must not be blurred, blended or masked.`;
  const bend = ownBendOf(surface);
  return bend && bendTogether([surface, ...ancestorsOf(surface)]) ? describeBend(bend) : '';
}

const isChangingColor = (element: Element): boolean =>
  element
    .getAnimations?.()
    .some((each) => /color$/.test((each as Partial<CSSTransition>).transitionProperty ?? ''));

function findViolation(surface: Element, toRgb: ToRgb): string {
  const boxes = [surface, ...ancestorsOf(surface)];
  const markup = boxes.map((box) => [box.getAttribute('class'), box.getAttribute('style')]).join();
  const last = rests.get(surface);
  const rest = last?.markup === markup ? last : undefined;
  const judgeLeniently = (): string => findIllegibility(surface, UNDER_POINTER, toRgb);
  if (surface.matches(':hover')) return rest?.violation ?? judgeLeniently();

  const violation = findIllegibility(surface, AT_REST, toRgb) || findOwnDistortion(surface);
  if (violation && !last?.violation) {
    // The page is between two themes, or the card around the button shows a hover style.
    if (boxes.some(isChangingColor)) return '';
    const card = boxes.find((box) => alphaOf(styleOf(box).backgroundColor));
    if (rest && card?.matches(':hover:not(html,body)')) return judgeLeniently();
  }
  rests.set(surface, { violation, markup });
  return violation;
}

/**
 * Frameworks take the outline away at `:focus`, which the element matches, and draw their own ring
 * at `:focus-visible`, which only the button inside does. Then the label gets a ring.
 */
function standInRing({ surface, label }: Parts): Declarations {
  const { outlineStyle, outlineWidth, outlineColor, boxShadow } = styleOf(surface);
  if (!label.matches(':focus-visible')) {
    unfocusedShadows.set(surface, boxShadow);
    return {};
  }
  const hasRing =
    (outlineStyle !== 'none' && parseFloat(outlineWidth) > 0 && alphaOf(outlineColor) > 0) ||
    boxShadow !== (unfocusedShadows.get(surface) ?? boxShadow);
  return hasRing ? {} : { outline: '2px solid', 'outline-offset': '1px' };
}

/** @param wideColor Gives the code for other colour spaces than `rgb()`, once that has loaded. */
export function judge(parts: Parts, wideColor: () => { painted: ToRgb } | undefined): Verdict {
  const { surface } = parts;
  let isProvisional = false;
  const toRgb: ToRgb = (color) => {
    if (color.startsWith('rgb')) return color;
    const painted = wideColor()?.painted(color);
    isProvisional ||= !painted;
    return painted ?? color;
  };
  const violation = surface.getClientRects().length ? findViolation(surface, toRgb) : '';
  if (isProvisional) rests.delete(surface);
  return { violation, box: {}, label: standInRing(parts) };
}
