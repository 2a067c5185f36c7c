import { Literal, literals } from './literal.js';
import { RootStyles } from './root-styles.js';

const HTML = 'http://www.w3.org/1999/xhtml';

const isSheetOwner = ({ nodeName }: Node): boolean => nodeName === 'STYLE';

/** Finds literal tags, and keeps them in step. One observer serves every root and every tag. */
export class Upgrader {
  readonly #prototypes: ReadonlyMap<string, object>;
  readonly #selector: string;
  readonly #observer = new MutationObserver((records) => this.#handleMutations(records));

  constructor(prototypes: ReadonlyMap<string, object>) {
    this.#prototypes = prototypes;
    this.#selector = [...prototypes.keys()].join();
  }

  readonly upgrade = (root: ParentNode): void => {
    this.#upgradeWithin(root, root === document);
    // A second registration would replace the fuller one that a literal tag has.
    if (!literals.has(root)) this.#observer.observe(root, { childList: true, subtree: true });
  };

  /** For a tag that script uses before any observer has seen it. */
  readonly upgradeOnUse = (element: HTMLElement): void => {
    this.#literalFor(element)?.catchUp();
  };

  #upgradeWithin(root: ParentNode, parsed: boolean): void {
    const found = root.firstElementChild ? root.querySelectorAll(this.#selector) : [];
    for (const node of [root, ...found]) this.#literalFor(node as HTMLElement)?.mount(parsed);
  }

  #literalFor(element: HTMLElement): Literal | undefined {
    const prototype = this.#prototypes.get(element.localName);
    // The name may also be that of an SVG or XML element.
    if (!prototype || element.namespaceURI !== HTML) return undefined;
    if (!literals.has(element)) {
      this.#observer.observe(element, {
        attributes: true,
        childList: true,
        characterDataOldValue: true,
        subtree: true,
      });
      new Literal(element).takeInterface(prototype);
    }
    return literals.get(element);
  }

  #handleMutations(records: MutationRecord[]): void {
    const parsed = document.readyState === 'loading';
    const changed = new Set<Literal>();
    const restyled = new Set<Node>();
    for (const { target, addedNodes, type, oldValue } of records) {
      const isText = type === 'characterData';
      const literal = literals.get((isText && target.parentNode) || target);
      if (literal) changed.add(literal);
      if (isText) literal?.fallback.noteWrite(target as Text, oldValue ?? '');
      if (isSheetOwner(target)) restyled.add(target.getRootNode());
      for (const node of addedNodes) {
        if (isSheetOwner(node)) restyled.add(node.getRootNode());
        else if (node.nodeType === globalThis.Node.ELEMENT_NODE)
          this.#upgradeWithin(node as Element, parsed);
      }
    }
    for (const literal of changed) literal.sync();
    for (const root of restyled) RootStyles.existing(root)?.refresh();
  }
}
