import { distortingTransform } from '../transform.js';
import { alphaOf } from './color.js';
import type { StyleSnapshot } from './snapshot.js';

export const MIN_CONTRAST = 3;

type Rule = (style: StyleSnapshot) => string | false;

/** Rounded down, so that a value just short of a limit never reads as the limit. */
export const figure = (value: number): number => Math.floor(value * 100 + 1e-6) / 100;

const opaque = (property: string, color: string): string | false =>
  alphaOf(color) < 1 && `${property} is ${color}; its alpha must be 1.`;

export const describeBend = (declaration: string): string =>
  `${declaration} distorts it; only translation and uniform enlargement are allowed.`;

/** The rules that disable the element. Each gives a sentence if it is broken. */
const rules: readonly Rule[] = [
  ({ color }) => opaque('color', color),

  // A wiped element gets its default colours back.
  ({ backgroundColor, wiped }) => !wiped && opaque('background-color', backgroundColor),

  ({ color, backgroundColor, contrast = Infinity, wiped }) =>
    !wiped &&
    contrast < MIN_CONTRAST &&
    `The contrast of color ${color} on background-color ${backgroundColor} is ${figure(contrast)}; it must be at least ${MIN_CONTRAST}.`,

  ({ fontSize, fontSizeInherited, fontSizeRange: [min, max], zoom, ancestorZoom }) => {
    const size = fontSize * zoom * ancestorZoom;
    return (
      !fontSizeInherited &&
      // Firefox keeps font sizes to about three digits.
      (size < min - 0.03 || size > max + 0.05) &&
      `font-size times zoom is ${figure(size)}px; it must be from ${min}px (small) to ${max}px (xxx-large).`
    );
  },

  (style) => {
    const declaration = distortingTransform(style);
    return declaration && describeBend(declaration);
  },
];

/** The first broken rule, in a sentence for the developer, or `''`. */
export function findViolation(style: StyleSnapshot): string {
  return rules.map((rule) => rule(style)).find(Boolean) || '';
}
