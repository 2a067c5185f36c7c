import { ownRoots } from '../../scheduler.js';
import { inFlux } from '../../style/style-check.js';
import { parentOf } from '../../tree.js';
import { describe } from '../names.js';
import { contains, grow, type Box } from '../../box.js';
import { ancestorsOf, boxOf, matches } from '../scene.js';
import type { View } from '../sight.js';
import { gridOver } from './geometry.js';
import { layersOf, type Layer } from './layers.js';
import { marksOf } from './paint.js';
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
    const hit = topmostAt(page, point, element);
    if (!hit || hit === element) continue;
    if (hidesItsPaint(hit, point, element)) return coverOf(hit);
    candidates.add(hit);
  }
  for (const suspect of suspectsFor(view, depth)) candidates.add(suspect);
  for (const candidate of candidates) {
    if (!candidate.isConnected || candidate.ownerDocument !== page) continue;
    const layer = layersOf(candidate).find((each) => covers(each, element, target));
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
  const solid =
    layer.style.pointerEvents !== 'none' &&
    !within(layer.element, (each) => each.hasAttribute('inert'));
  return marks.some(
    ({ kind, area }) =>
      paintsAbove(layer, kind === 'text', element) &&
      // Where hit testing applies, it knows rounded, rotated and clipped shapes better than we do.
      (!solid ||
        kind === 'halo' ||
        gridOver(area, 3, 3).some(
          (point) => topmostAt(element.ownerDocument, point, element) !== element,
        )),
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

function within(element: Element | null, test: (element: Element) => boolean): boolean {
  return !!element && (test(element) || within(parentOf(element), test));
}

/** The deepest element at a point. Anything inside `own` counts as `own`. */
function topmostAt(page: Document, { x, y }: DOMPoint, own: Element): Element | null {
  // Starting from our own root finds us even inside a closed one.
  let hit =
    (own.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y) ??
    page.elementFromPoint(x, y);
  while (hit && hit !== own) {
    const inner = hit.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return within(hit, (each) => each === own) ? own : hit;
}
