/** Events after which a selector may match differently. */
const restyling = [
  'resize',
  'load',
  'pointerover',
  'pointerup',
  'keyup',
  'focusin',
  'focusout',
  'change',
  'toggle',
  'hashchange',
  'fullscreenchange',
  'visibilitychange',
  'transitionend',
  'transitioncancel',
  'animationend',
  'animationcancel',
];

/** Events that only move things. */
const moving = ['scroll', 'transitionstart', 'animationstart', 'animationiteration'];

/** Tells, without polling, when anything on the page may have changed what a person sees. */
export class PageWatcher {
  /** The buttons and their ancestors: a new attribute on one of these can restyle a button. */
  readonly lineage = new WeakSet<Node>();
  readonly #roots = new WeakSet<Node>();
  readonly #listening = new AbortController();
  readonly #observer = new MutationObserver((records) => this.#handleMutations(records));
  readonly #changed: (restyled: boolean) => void;

  constructor(changed: (restyled: boolean) => void) {
    this.#changed = changed;
  }

  /** Mutations and most events stay inside a shadow root, so each root is watched on its own. */
  watch(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    const view = (root as Partial<Document>).defaultView;
    for (const type of [...restyling, ...moving]) {
      // An image's `load` does not reach the window, and `resize` does not reach the document.
      (view && type !== 'load' ? view : root).addEventListener(type, this.#handleEvent, options);
    }
  }

  stop(): void {
    this.#observer.disconnect();
    this.#listening.abort();
  }

  readonly #handleEvent = ({ type }: Event): void => this.#changed(restyling.includes(type));

  #handleMutations(records: MutationRecord[]): void {
    const isSheet = (node: Node | null): boolean =>
      /^(STYLE|LINK|HEAD)$/.test(node?.nodeName ?? '');
    this.#changed(
      records.some(
        ({ type, target, addedNodes, removedNodes }) =>
          (type === 'attributes' && this.lineage.has(target)) ||
          [target, target.parentNode, ...addedNodes, ...removedNodes].some(isSheet),
      ),
    );
  }
}
