/** The element that an id names in the same tree as `element`. */
export function elementWithId(element: Element, id: string): Element | null {
  return (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;
}

/** Tells when an id may have come to name another element: frameworks render late, and replace. */
export class ReferenceObserver {
  readonly #observer: MutationObserver;
  #root?: Node;

  constructor(changed: () => void) {
    this.#observer = new MutationObserver(changed);
  }

  /** Observes the tree of an element or, without one, nothing. */
  observe(element?: Element): void {
    const root = element?.getRootNode();
    if (root === this.#root) return;
    this.#root = root;
    this.#observer.disconnect();
    const attributeFilter = ['id', 'aria-describedby'];
    if (root) this.#observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }
}
