import { FACE_TAG, ID_ATTRIBUTE } from './names.js';

/** Stands in for `::permission-icon`, with the same specificity. */
export const ICON = `:where([${ID_ATTRIBUTE}])>:where(${FACE_TAG})::part(icon)`;

const ALLOWED = /^(--|(fill|stroke|stroke-width|color|display|margin-inline-end|(m..-)?height)$)/;

/** Gives a rewritten `::permission-icon` rule the effect that it has on Chromium's icon. */
export function adaptIconRule({ selectorText, style }: CSSStyleRule): void {
  const selectors = selectorText.split(/,(?![^(]*\))/);
  if (!selectors.every((selector) => selector.includes(`:where(${FACE_TAG})`))) return;
  for (const property of [...style]) if (!ALLOWED.test(property)) style.removeProperty(property);

  const { fill, stroke, marginInlineEnd } = style;
  const set = (property: string, value: string, like: string): void =>
    style.setProperty(property, value, style.getPropertyPriority(like));
  // Both icons are outlines, but `fill` draws that one and `stroke` ours.
  style.fillOpacity = '0';
  if (fill && !stroke) set('stroke', fill, 'fill');
  if (marginInlineEnd) set('margin-inline-end', `min(${marginInlineEnd},3em)`, 'margin-inline-end');
  style.width = 'auto';
}
