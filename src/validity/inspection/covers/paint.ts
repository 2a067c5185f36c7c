import { alphaOf } from '../../style/color.js';
import { contains, grow, rectScaleOf, scale, type Box } from '../../box.js';
import { distortingTransform } from '../../transform.js';
import { ancestorsOf, boxOf, isSet, styleOf } from '../scene.js';
import { gap, gridOver, overlap } from './geometry.js';
import { alphaAt, COLOR, peakAlpha, splitList } from './gradient.js';
import type { Layer } from './layers.js';

/** Paint with less alpha than this cannot be made out. */
const FAINT = 0.05;
/** Shadows are everywhere, and hide nothing until they are this dense. */
const DENSE_SHADOW = 0.4;

const REPLACED = /^(img|video|iframe|embed|object|input|select|progress|meter|image|use)$/;
const CLIPPED_AWAY = /^(inset\((50|100)%\)|circle\(0(px|%)?[ )]|rect\((0px,? ?){4}\))/;

/** Where a layer leaves a mark on the target. */
export interface Mark {
  readonly area: Box;
  /** Shadows and outlines cannot be hit, so hit testing says nothing about them. */
  readonly kind: 'box' | 'text' | 'halo';
}

const spilling = new WeakMap<Layer, boolean>();

/** Whether it can paint outside its box. Read once, however many buttons it is near. */
function spills(layer: Layer): boolean {
  const { element, pseudo, style } = layer;
  const result =
    spilling.get(layer) ??
    (isSet(style.boxShadow) || isSet(style.outlineStyle) || (!pseudo && hasText(element)));
  spilling.set(layer, result);
  return result;
}

/** The layer's style, and those of everything that it is painted within. */
export function stylesAround({ element, pseudo, style }: Layer): CSSStyleDeclaration[] {
  const owner = pseudo && pseudo !== '::backdrop' ? [element] : [];
  return [style, ...[...owner, ...ancestorsOf(element)].map(styleOf)];
}

const opacityOf = (layer: Layer): number =>
  stylesAround(layer).reduce((product, { opacity }) => product * +opacity, 1);

export function hasBackground(layer: Layer): boolean {
  const { backgroundColor, backgroundImage } = layer.style;
  return Math.max(alphaOf(backgroundColor), peakAlpha(backgroundImage)) * opacityOf(layer) >= FAINT;
}

export function marksOf(layer: Layer, wholeTarget: Box): Mark[] {
  const { element, pseudo, style, box } = layer;
  const reaches = overlap(box, wholeTarget) ?? spills(layer);
  if (!reaches || style.visibility !== 'visible') return [];
  const target = overlap(wholeTarget, ...layer.clips().map(([, clip]) => clip));
  const opacity = opacityOf(layer);
  const hidden = stylesAround(layer).some((each) =>
    [each.clipPath, each.getPropertyValue('clip')].some((clip) => CLIPPED_AWAY.test(clip)),
  );
  if (!target || opacity < FAINT || hidden || element.checkVisibility?.() === false) return [];

  const shows = (color: string): boolean => alphaOf(color) * opacity >= FAINT;
  const marks: Mark[] = [];
  const mark = (kind: Mark['kind'], painted: Box): void => {
    const area = overlap(painted, target);
    if (area) marks.push({ kind, area });
  };

  const area = overlap(box, target);
  if (area && fills(layer, area, opacity)) mark('box', area);
  if (area) for (const border of bordersOf(layer, shows)) mark('box', border);
  if (!pseudo && shows(style.color)) for (const line of linesOf(element)) mark('text', line);
  if (shadowDensity(layer, target) * opacity >= DENSE_SHADOW) mark('halo', target);
  if (isSet(style.outlineStyle) && shows(style.outlineColor)) {
    const inner = grow(box, parseFloat(style.outlineOffset));
    const width = parseFloat(style.outlineWidth);
    // A focus ring is too thin to hide anything.
    if (width > 4 && !contains(inner, target)) mark('halo', grow(inner, width));
  }
  return marks;
}

/** The most alpha that the layer's background images have in the area. */
function imageAlpha(layer: Layer, { left, top, right, bottom }: Box): number {
  const { style, box } = layer;
  const peak = peakAlpha(style.backgroundImage);
  const fitsBox =
    peak &&
    !/\d|fixed/.test(style.backgroundSize + style.backgroundAttachment) &&
    !stylesAround(layer).some(distortingTransform);
  if (!fitsBox) return peak;
  const points = [left, (left + right) / 2, right].flatMap((x) =>
    [top, (top + bottom) / 2, bottom].map((y) => [x - box.left, y - box.top] as const),
  );
  const size = [box.right - box.left, box.bottom - box.top] as const;
  return Math.max(...splitList(style.backgroundImage).map((each) => alphaAt(each, size, points)));
}

function fills(layer: Layer, area: Box, opacity: number): boolean {
  const { element, pseudo, style } = layer;
  const alpha = Math.max(
    alphaOf(style.backgroundColor),
    imageAlpha(layer, area),
    style.borderImageSlice.includes('fill') ? peakAlpha(style.borderImageSource) : 0,
  );
  if (alpha * opacity >= FAINT) return true;
  const backdropFilter = style.backdropFilter || style.getPropertyValue('-webkit-backdrop-filter');
  if (isSet(backdropFilter) && backdropFilter !== 'blur(0px)') return true;
  if (pseudo)
    return (
      /[^"'\s]/.test(style.content.replace(/^(none|normal)$/, '')) &&
      alphaOf(style.color) * opacity >= FAINT
    );
  if (element.localName === 'canvas') return canvasIsDrawn(element as HTMLCanvasElement, area);
  if ('isPointInFill' in element) return shapeIsDrawn(element as SVGGeometryElement, style, area);
  return REPLACED.test(element.localName);
}

/** An idle confetti canvas is an empty overlay like any other. */
function canvasIsDrawn(canvas: HTMLCanvasElement, area: Box): boolean {
  const { left, top, right, bottom } = boxOf(canvas);
  const copy = canvas.ownerDocument.createElement('canvas');
  copy.width = Math.ceil(area.right - area.left);
  copy.height = Math.ceil(area.bottom - area.top);
  try {
    const context = copy.getContext('2d', { willReadFrequently: true })!;
    context.drawImage(canvas, left - area.left, top - area.top, right - left, bottom - top);
    const { data } = context.getImageData(0, 0, copy.width, copy.height);
    return data.some((value, index) => index % 4 === 3 && value > FAINT * 255);
  } catch {
    // Only a canvas that holds another origin's image cannot be read.
    return canvas.width * canvas.height > 0;
  }
}

function shapeIsDrawn(shape: SVGGeometryElement, style: CSSStyleDeclaration, area: Box): boolean {
  const toShape = shape.getScreenCTM()?.inverse();
  const inked = (paint: string, opacity: string): boolean =>
    isSet(paint) && alphaOf(paint) * +opacity >= FAINT;
  const filled = inked(style.fill, style.fillOpacity);
  const stroked = inked(style.stroke, style.strokeOpacity);
  return gridOver(area, 16, 6).some((screenPoint) => {
    const point = screenPoint.matrixTransform(toShape);
    return (filled && shape.isPointInFill(point)) || (stroked && shape.isPointInStroke(point));
  });
}

function bordersOf({ style, box }: Layer, shows: (color: string) => boolean): Box[] {
  const width = (side: string): number =>
    shows(style.getPropertyValue(`border-${side}-color`))
      ? parseFloat(style.getPropertyValue(`border-${side}-width`))
      : 0;
  const edges = grow(box, 0);
  return [
    { ...edges, bottom: box.top + width('top') },
    { ...edges, left: box.right - width('right') },
    { ...edges, top: box.bottom - width('bottom') },
    { ...edges, right: box.left + width('left') },
  ];
}

const isWords = (node: Node): boolean =>
  node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!);

const hasText = (element: Element): boolean => [...element.childNodes].some(isWords);

function linesOf(element: Element): Box[] {
  const range = element.ownerDocument.createRange();
  // Text that overflows a box which clips it, as behind an ellipsis, is not painted.
  const own = styleOf(element).overflow === 'visible' ? [] : [boxOf(element)];
  return [...element.childNodes].filter(isWords).flatMap((text) => {
    range.selectNodeContents(text);
    // A line's rectangle includes the space above and below the letters.
    return [...range.getClientRects()].flatMap(({ left, top, right, bottom, height }) => {
      const letters = { left, right, top: top + height / 5, bottom: bottom - height / 5 };
      return overlap(scale(letters, rectScaleOf(element)), ...own) ?? [];
    });
  });
}

/** The densest that any of the layer's shadows gets on the target, from 0 to 1. */
function shadowDensity({ style, box }: Layer, target: Box): number {
  const densities = splitList(style.boxShadow).map((shadow) => {
    const [color] = shadow.match(COLOR) ?? [];
    if (!color) return 0;
    const [x = 0, y = 0, blur = 0, spread = 0] = shadow
      .replace(color, '')
      .trim()
      .split(' ')
      .map(parseFloat);
    let depth = -gap(grow(box, spread, x, y), target);
    if (shadow.includes('inset')) {
      const area = overlap(box, target);
      if (!area) return 0;
      const hole = grow(box, -spread, x, y);
      depth = Math.max(
        hole.left - area.left,
        hole.top - area.top,
        area.right - hole.right,
        area.bottom - hole.bottom,
      );
    } else if (contains(box, target)) {
      // An outer shadow is not drawn under its own box.
      return 0;
    }
    return alphaOf(color) * Math.min(1, 0.5 + (depth - 0.01) / (2 * blur));
  });
  return Math.max(...densities);
}
