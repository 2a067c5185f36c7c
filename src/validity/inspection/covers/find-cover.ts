import { ownRoots } from '../../scheduler.js';
import { inFlux } from '../../style/style-check.js';
import { distortingTransform } from '../../transform.js';
import { within } from '../../tree.js';
import { describe } from '../names.js';
import { contains, grow, type Box } from '../../box.js';
import { ancestorsOf, boxOf, isSet, matches } from '../scene.js';
import type { View } from '../sight.js';
import { gridOver } from './geometry.js';
import { topmostAt, whileSolid } from './hit-test.js';
import { layersOf, strayPseudosOf, type Layer } from './layers.js';
import { hasBackground, marksOf, stylesAround } from './paint.js';
import { paintsAbove } from './stacking.js';
import { suspectsFor, type Depth } from './suspects.js';

export interface Cover {
  readonly element: Element;
  readonly name: string;
  /** It is fading or sliding, or is another button's panel, and will be gone in a moment. */
  readonly passing?: boolean;
}

/** Whatever is visibly painted over the target, whether or not it lets clicks through. */
export function findCover(view: View, depth: Depth, last?: Element): Cover | undefined {
  const { element, target } = view;
  const page = element.ownerDocument;
  const candidates = new Set(last ? [last] : []);
  for (const point of gridOver(target, depth === 'quick' ? 1 : 3, 1)) {
    const hit = topmostAt(point, element);
    if (!hit || hit === element) continue;
    if (hidesItsPaint(hit, point, element)) return coverOf(hit);
    candidates.add(hit);
  }
  for (const suspect of suspectsFor(view, depth)) candidates.add(suspect);
  for (const candidate of candidates) {
    if (!candidate.isConnected || candidate.ownerDocument !== page) continue;
    const layer =
      layersOf(candidate).find((each) => covers(each, element, target)) ??
      strayPseudosOf(candidate).find((each) => straysOver(each, element, target));
    if (layer) return coverOf(candidate, layer.pseudo);
  }
  return undefined;
}

function coverOf(element: Element, pseudo = ''): Cover {
  const isPanel = within(element, (each) => ownRoots.has(each.getRootNode()));
  return { element, name: describe(element) + pseudo, passing: isPanel || inFlux(element) };
}

function covers(layer: Layer, element: Element, target: Box): boolean {
  if (layer.element === element) return false;
  const marks = marksOf(layer, target);
  if (!marks.length || within(layer.element, (each) => each === element)) return false;
  // Hit testing knows rounded, rotated and clipped shapes better than we do.
  const hitTests = layer.style.pointerEvents !== 'none' || isShaped(layer);
  const isHit = (area: Box): boolean | undefined =>
    whileSolid(layer, () =>
      gridOver(area, 9, 3).some((point) => topmostAt(point, element) !== element),
    );
  return marks.some(
    ({ kind, area }) =>
      paintsAbove(layer, kind === 'text', element) &&
      (!hitTests || kind === 'halo' || (isHit(area) ?? true)),
  );
}

function isShaped(layer: Layer): boolean {
  return (
    layer.style.borderRadius !== '0px' ||
    stylesAround(layer).some((each) => isSet(each.clipPath) || distortingTransform(each))
  );
}

/** Its place is unknown, so only hit testing can find it. */
function straysOver(layer: Layer, element: Element, target: Box): boolean {
  return (
    !within(layer.element, (each) => each === element) &&
    hasBackground(layer) &&
    !!whileSolid(layer, () =>
      gridOver(target, 9, 3).some((point) => topmostAt(point, element) === layer.element),
    )
  );
}

/** A modal's backdrop, or something in a closed shadow root, is hit far from the box we can see. */
function hidesItsPaint(hit: Element, { x, y }: DOMPoint, element: Element): boolean {
  if (hit === hit.ownerDocument.documentElement || ancestorsOf(element).includes(hit)) return false;
  // Also while its content is still fading in.
  const outermost = ancestorsOf(hit).at(-1) ?? hit;
  if (matches(outermost, ':modal') && !ancestorsOf(element).includes(outermost)) return true;
  const point = { left: x, right: x, top: y, bottom: y };
  const explained = [boxOf(hit), ...layersOf(hit).map(({ box }) => box)].some((box) =>
    contains(grow(box, 1), point),
  );
  return !hit.shadowRoot && !hit.firstChild && !explained;
}
