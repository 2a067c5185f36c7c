// The one style rule of `styling="free"`.
import type { Box } from '../box.js';
import { alphaOf, channelsOf, rgbContrast } from '../style/color.js';
import { figure, MIN_CONTRAST } from '../style/rules.js';
import { zoomOf } from '../tree.js';
import { backdropOf } from './backdrop.js';
import { overlap } from './covers/geometry.js';
import { inkOf, labelPartsOf } from './label.js';
import { boxOf, clipsWithin, isSet, styleOf } from './layout.js';
import { viewsOf } from './views.js';

const MIN_SIZE = 10;

export interface Limits {
  readonly contrast: number;
  readonly opacity: number;
}

export const AT_REST: Limits = { contrast: MIN_CONTRAST, opacity: 0.5 };
/** For what may be a hover style: no design system goes this far on purpose. */
export const UNDER_POINTER: Limits = { contrast: 1.5, opacity: 0.2 };

/** Gives a computed colour as `rgb()`, or as it came if it cannot. */
export type ToRgb = (color: string) => string;

const areaOf = (box?: Box): number => (box ? (box.right - box.left) * (box.bottom - box.top) : 0);

function mix(top: string, alpha: number, bottom: string): string {
  const below = channelsOf(bottom);
  const channels = channelsOf(top).map((value, n) => value * alpha + below[n]! * (1 - alpha));
  return `rgb(${channels.map(Math.round).join(', ')})`;
}

function findTooSmall(surface: Element): string | false {
  const { icon, text } = labelPartsOf(surface);
  const { left, right } = boxOf(icon);
  const [name, size] = text
    ? ['font-size times zoom', parseFloat(styleOf(text).fontSize) * zoomOf(surface)]
    : ['The width of the icon', right - left];
  // Firefox keeps font sizes to about three digits.
  return (
    size < MIN_SIZE - 0.03 && `${name} is ${figure(size)}px; it must be at least ${MIN_SIZE}px.`
  );
}

function findCutOff(surface: Element): string | false {
  const ink = inkOf(surface);
  const { icon, text = icon } = labelPartsOf(surface);
  const [clipper, clip] = clipsWithin(surface)[0] ?? [];
  const shown = areaOf(ink && clipper === surface ? overlap(ink, clip!) : ink);
  return (
    (shown <= areaOf(ink) / 2 || text.checkVisibility?.() === false) &&
    `Its own box, with overflow ${styleOf(surface).overflow}, hides the label; it must show at least half.`
  );
}

function inkColorOf(surface: Element): string {
  const { icon, text } = labelPartsOf(surface);
  const { webkitTextFillColor, stroke, fill, color } = styleOf(text ?? icon);
  const paint = text ? webkitTextFillColor : ([stroke, fill].find(isSet) ?? 'rgba(0, 0, 0, 0)');
  return /^currentcolor$/i.test(paint) ? color : paint;
}

/** The contrast in words, if it is known and below the limit. */
function findLowContrast(
  surface: Element,
  opacity: number,
  limit: number,
  toRgb: ToRgb,
): string | false {
  // The browser then picks the colours itself, and Chromium still reports some of the author's.
  const isForced =
    globalThis.matchMedia('(forced-colors: active)').matches &&
    styleOf(surface).forcedColorAdjust === 'auto';
  if (isForced) return false;
  const backdrop = backdropOf(viewsOf(surface));
  const color = inkColorOf(surface);
  if (!backdrop || ![color, ...backdrop.colors].every((each) => /^rgb/.test(toRgb(each)))) {
    return false;
  }
  const over = (bottom: string, top: string): string => mix(toRgb(top), alphaOf(top), bottom);
  const behind = backdrop.colors.reduceRight(over, 'rgb(0, 0, 0)');
  const ratio = rgbContrast(mix(over(behind, color), opacity, behind), behind)!;
  return (
    ratio < limit &&
    !backdrop.isInDoubt() &&
    `The contrast of color ${color} on ${behind}, the colour behind it, is ${figure(ratio)}; it must be at least ${MIN_CONTRAST}.`
  );
}

/** Why the label cannot be read, in a sentence for the developer, or `''`. */
export function findIllegibility(surface: Element, limits: Limits, toRgb: ToRgb): string {
  const opacity = +styleOf(surface).opacity;
  if (opacity < limits.opacity) {
    const contrast = findLowContrast(surface, opacity, MIN_CONTRAST, toRgb) || '';
    return `opacity is ${figure(opacity)}; it must be at least ${AT_REST.opacity}. ${contrast}`.trim();
  }
  return (
    findTooSmall(surface) ||
    findCutOff(surface) ||
    findLowContrast(surface, 1, limits.contrast, toRgb) ||
    ''
  );
}
