import { within } from '../../tree.js';
import { isInert, type Layer } from './layers.js';

/** The deepest element at a point. Anything inside `own` counts as `own`. */
export function topmostAt({ x, y }: DOMPoint, own: Element): Element | null {
  // Starting from our own root finds us even inside a closed one.
  let hit =
    (own.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y) ??
    own.ownerDocument.elementFromPoint(x, y);
  while (hit && hit !== own) {
    const inner = hit.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return within(hit, (each) => each === own) ? own : hit;
}

/**
 * Runs a hit test with a click-through layer made solid. An animation does that without touching
 * the page's markup. Gives nothing if the layer cannot be hit even so.
 */
export function whileSolid(
  { element, pseudo, style }: Pick<Layer, 'element' | 'pseudo' | 'style'>,
  test: () => boolean,
): boolean | undefined {
  if (isInert(element)) return undefined;
  const isSolid = (): boolean => style.pointerEvents !== 'none';
  if (isSolid()) return test();
  const animation = element.animate?.(
    { pointerEvents: ['auto', 'auto'] },
    { pseudoElement: pseudo, fill: 'both' },
  );
  try {
    return isSolid() ? test() : undefined;
  } finally {
    animation?.cancel();
  }
}
