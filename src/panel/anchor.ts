// Part of the first load: a menu may remove the element before the panel's code has arrived.

/** What a panel needs to know of an element that has left the page. */
export interface Memory {
  readonly box?: DOMRect;
  /** The values of the properties that the panel would have inherited. */
  readonly theme: readonly (readonly [name: string, value: string])[];
  /** The buttons whose menus were open. One of them may have opened the element's. */
  readonly expanded: readonly Element[];
}

const inherited = ['background', 'color', 'accent', 'radius', 'font']
  .map((name) => `--permission-panel-${name}`)
  .concat('color-scheme', 'font-family');

const memories = new WeakMap<Element, Memory>();

/** Notes how the anchor looks now, unless it is gone, and gives the latest that is known. */
export function rememberAnchor(anchor: Element): Memory | undefined {
  const known = memories.get(anchor);
  const shown = anchor.getClientRects().length > 0;
  if (!anchor.isConnected || (known && !shown)) return known;
  const style = getComputedStyle(anchor);
  const memory = {
    box: shown ? anchor.getBoundingClientRect() : undefined,
    theme: inherited.map((name) => [name, style.getPropertyValue(name)] as const),
    expanded: [...anchor.ownerDocument.querySelectorAll('[aria-expanded=true]')],
  };
  memories.set(anchor, memory);
  return memory;
}
