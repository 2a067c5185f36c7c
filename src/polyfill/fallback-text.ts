/**
 * Hides a tag's bare text, which no selector can reach. The nodes stay where they are, because
 * frameworks hold on to them; only their data is put aside.
 */
export class FallbackText {
  readonly #element: Element;
  readonly #hidden = new Map<Text, string>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** The element's `textContent`, as if nothing were hidden. */
  get text(): string {
    return [...this.#element.childNodes]
      .filter(({ nodeType }) => nodeType !== globalThis.Node.COMMENT_NODE)
      .map((node) => node.textContent || this.#hidden.get(node as Text))
      .join('');
  }

  show(shown: boolean): void {
    for (const [node, data] of this.#hidden) {
      if (!shown && node.parentNode === this.#element) continue;
      this.#hidden.delete(node);
      node.data ||= data;
    }
    if (shown) return;
    for (const node of this.#element.childNodes as NodeListOf<Text>) {
      if (node.nodeType !== globalThis.Node.TEXT_NODE || !node.data) continue;
      this.#hidden.set(node, node.data);
      node.data = '';
    }
  }

  /** If the page empties a node that is already empty, there is nothing left to give back. */
  noteWrite(node: Text, previous: string): void {
    if (this.#hidden.has(node)) this.#hidden.set(node, previous);
  }
}
