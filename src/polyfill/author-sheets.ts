import { rewriteSelector, type Replacements } from './css-text.js';
import { restoreDroppedRules } from './dropped-rules.js';
import { adaptIconRule, ICON } from './icon-rules.js';
import { stateAttribute } from './names.js';

/** What a rule of any kind may have. `instanceof` would fail for another frame's rules. */
type Rule = CSSRule &
  Partial<Pick<CSSStyleRule, 'selectorText' | 'cssRules'>> &
  Partial<Pick<CSSImportRule, 'styleSheet' | 'layerName' | 'media'>> &
  Partial<Pick<CSSLayerStatementRule, 'nameList'>> &
  Partial<Pick<CSSLayerBlockRule, 'name'>>;

const repaired = new WeakSet<CSSStyleSheet>();
const layers = new WeakMap<CSSStyleSheet, string[]>();

/** Undefined while a sheet is loading, and for good if it is from another origin. */
function rulesOf(sheet: CSSStyleSheet | null | undefined): CSSRuleList | undefined {
  try {
    return sheet?.cssRules;
  } catch {
    return undefined;
  }
}

/** The imported sheets, with `null` for one that has not arrived. */
function importsOf(rules: CSSRuleList): (CSSStyleSheet | null)[] {
  const sheets = [];
  for (const rule of rules as Iterable<Rule>) {
    if (rule.styleSheet !== undefined) sheets.push(rule.styleSheet);
    else if (!rule.nameList) break;
  }
  return sheets;
}

/** Every style rule, at any depth. */
function* styleRulesIn(rules: Iterable<Rule>): Generator<CSSStyleRule> {
  for (const rule of rules) {
    if (rule.selectorText) yield rule as CSSStyleRule;
    if (rule.cssRules?.length) yield* styleRulesIn(rule.cssRules);
  }
}

/** The page's own sheets in one root, as far as script may read them. */
export class AuthorSheets {
  readonly #root: Document | ShadowRoot;
  readonly #isOurs: (sheet: CSSStyleSheet) => boolean;
  /** Chromium does, for its own tags, whose rules must go on working. */
  readonly #parsesGranted = globalThis.CSS.supports('selector(:granted)');
  readonly #parsesIcon = globalThis.CSS.supports('selector(::permission-icon)');
  readonly #states: Replacements = new Map([
    ['granted', `:is(${this.#parsesGranted ? ':granted,' : ''}[${stateAttribute('granted')}])`],
    // It never matches Chromium's media tags.
    ['invalid', `:is(:invalid,[${stateAttribute('invalid')}]:where(permission,geolocation))`],
  ]);
  readonly #statesAndIcon: Replacements = new Map([...this.#states, [':permission-icon', ICON]]);

  constructor(root: Document | ShadowRoot, isOurs: (sheet: CSSStyleSheet) => boolean) {
    this.#root = root;
    this.#isOurs = isOurs;
  }

  /** Makes `:granted`, `:invalid` and `::permission-icon` work in the sheets that are new. */
  repair(sheets: (CSSStyleSheet | null)[] = this.#sheets): void {
    for (const sheet of sheets) {
      const rules = rulesOf(sheet);
      if (!sheet || !rules) continue;
      this.repair(importsOf(rules));
      if (repaired.has(sheet)) continue;
      repaired.add(sheet);
      if (this.#parsesGranted && this.#parsesIcon) this.#widen(sheet);
      else restoreDroppedRules(sheet, this.#statesAndIcon, () => this.#widen(sheet));
    }
  }

  /** The path of the weakest cascade layer that has a name: the first, then the first within it. */
  firstLayer(): string[] {
    let path: string[] = [];
    for (const name of this.#sheets.flatMap((sheet) => this.#layersOf(sheet))) {
      if (!path.length || name.startsWith(`${path.join('.')}.`)) path = name.split('.');
    }
    return path;
  }

  /** Makes the selectors that the browser has kept match literal tags as well. */
  #widen(sheet: CSSStyleSheet): void {
    for (const rule of styleRulesIn(sheet.cssRules)) {
      const selector = rule.selectorText;
      if (selector.includes(stateAttribute(''))) {
        if (!this.#parsesIcon) adaptIconRule(rule);
      } else if (/:(granted|invalid|:permission-icon)/i.test(selector)) {
        const versions = [this.#states, this.#statesAndIcon].map((replacements) =>
          rewriteSelector(selector, replacements),
        );
        rule.selectorText = [...new Set(versions)].join();
      }
    }
  }

  get #sheets(): CSSStyleSheet[] {
    const { styleSheets, adoptedStyleSheets } = this.#root;
    return [...styleSheets, ...adoptedStyleSheets].filter((sheet) => !this.#isOurs(sheet));
  }

  #layersOf(sheet: CSSStyleSheet | null | undefined): string[] {
    const rules = rulesOf(sheet);
    if (!sheet || !rules || sheet.disabled || !this.#applies(sheet)) return [];
    const names = layers.get(sheet) ?? this.#layersIn(rules);
    // An import may be yet to arrive.
    if (!importsOf(rules).length) layers.set(sheet, names);
    return names;
  }

  /** Full names, in the order of their declaration. */
  #layersIn(rules: Iterable<Rule>): string[] {
    return [...rules].flatMap((rule) => {
      if (rule.nameList) return rule.nameList;
      if (rule.selectorText || !this.#applies(rule)) return [];
      const name = rule.constructor.name === 'CSSLayerBlockRule' ? rule.name : rule.layerName;
      if (name === '') return [];
      const inner = rule.cssRules ? this.#layersIn(rule.cssRules) : this.#layersOf(rule.styleSheet);
      return name ? [name, ...inner.map((each) => `${name}.${each}`)] : inner;
    });
  }

  #applies({ media }: { media?: MediaList }): boolean {
    return !media?.length || globalThis.matchMedia(media.mediaText).matches;
  }
}
