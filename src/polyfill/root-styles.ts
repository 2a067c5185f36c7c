import { AuthorSheets } from './author-sheets.js';
import { tagRules } from './tag-rules.js';

const LAYER = 'permission-element';

const roots = new WeakMap<Node, RootStyles>();

/** The style of the literal tags in one document or shadow root. */
export class RootStyles {
  readonly #root: Document | ShadowRoot;
  readonly #document: Document;
  readonly #authorSheets: AuthorSheets;
  readonly #look?: CSSStyleSheet;
  readonly #corrected?: CSSStyleSheet;
  readonly #corrections = new Map<string, string>();
  #layer = '';

  static existing(root: Node): RootStyles | undefined {
    return roots.get(root);
  }

  static of(root: Document | ShadowRoot): RootStyles {
    const known = roots.get(root);
    // A constructed sheet works only in the document that it was made for.
    if (known && known.#document === (root.ownerDocument ?? root)) {
      known.adopt();
      return known;
    }
    return new RootStyles(root);
  }

  private constructor(root: Document | ShadowRoot) {
    this.#root = root;
    this.#document = root.ownerDocument ?? root;
    this.#authorSheets = new AuthorSheets(
      root,
      (sheet) => sheet === this.#look || sheet === this.#corrected,
    );
    roots.set(root, this);
    const view = this.#document.defaultView;
    if (!view || !root.adoptedStyleSheets) return;
    this.#look = new view.CSSStyleSheet();
    this.#corrected = new view.CSSStyleSheet();
    // A sheet's owner fires one of these each time that it has been parsed, with its imports.
    for (const type of ['load', 'error']) root.addEventListener(type, this.#handleLoad, true);
    this.refresh();
  }

  /** Takes in the page's new sheets. */
  refresh(): void {
    this.#authorSheets.repair();
    // Adopted sheets come last, so a layer of our own would outrank the page's. Inside the page's
    // first layer, ours loses to every normal declaration and beats every important one.
    const layer = [...this.#authorSheets.firstLayer(), LAYER].join('.');
    if (layer !== this.#layer) {
      this.#layer = layer;
      this.#look?.replaceSync(`@layer ${layer}{${tagRules()}}`);
      this.#writeCorrections();
    }
    this.adopt();
  }

  adopt(): void {
    const root = this.#root;
    const missing = [this.#look, this.#corrected].flatMap((sheet) =>
      !sheet || root.adoptedStyleSheets.includes(sheet) ? [] : sheet,
    );
    if (missing.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...missing];
  }

  /** Replaces one tag's corrections. */
  correct(id: string, rules: string): void {
    if (rules === (this.#corrections.get(id) ?? '')) return;
    if (rules) this.#corrections.set(id, rules);
    else this.#corrections.delete(id);
    this.#writeCorrections();
  }

  #writeCorrections(): void {
    const rules = [...this.#corrections.values()].join('');
    this.#corrected?.replaceSync(`@layer ${this.#layer}{${rules}}`);
  }

  readonly #handleLoad = ({ target }: Event): void => {
    if ((target as Partial<LinkStyle>).sheet) this.refresh();
  };
}
