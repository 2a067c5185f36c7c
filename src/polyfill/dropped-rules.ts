import { rewriteRules, splitRules, type Replacements } from './css-text.js';

/** A rule as the browser keeps it, or `''` if it drops it. */
function serialize(rule: string, scratch: CSSStyleSheet): string {
  try {
    scratch.insertRule(rule);
  } catch {
    return '';
  }
  const { cssText } = scratch.cssRules[0]!;
  scratch.deleteRule(0);
  return cssText;
}

/**
 * Puts each rewritten rule at its own place in the live sheet, so that the cascade, the
 * sheet's media and its base address hold. Other rules stay, as do those that script has added.
 */
function restore(sheet: CSSStyleSheet, text: string, replacements: Replacements): void {
  const isAffected = (css: string): boolean => /:granted|::permission-icon/i.test(css);
  if (!isAffected(text)) return;
  const source = splitRules(text);
  const scratch = new CSSStyleSheet();
  const live = Array.from(sheet.cssRules, ({ cssText }) => cssText);
  let next = live.findLastIndex((rule) => /^@(import|namespace)/.test(rule)) + 1;
  for (const rule of source.slice(0, source.findLastIndex(isAffected) + 1)) {
    const kept = serialize(rule, scratch);
    const index = kept ? live.indexOf(kept, next) : -1;
    if (index >= 0) next = index + 1;
    // One that parses but is not in the sheet has been deleted or edited by script.
    if (!isAffected(rule) || (kept && index < 0)) continue;
    const rewritten = rewriteRules(rule, replacements);
    if (rewritten === rule || !serialize(rewritten, scratch)) continue;
    sheet.insertRule(rewritten, next);
    if (kept) sheet.deleteRule(index);
    else live.splice(next++, 0, rewritten);
  }
  // WebKit overlooks an insertion into an imported sheet, but not a deletion.
  if (sheet.ownerRule) sheet.deleteRule(sheet.insertRule('a{}', sheet.cssRules.length));
}

/** The browser has just loaded this address, so the cache normally answers. */
async function fetchText(href: string): Promise<string> {
  const response = await globalThis.fetch(href, { cache: 'force-cache', mode: 'same-origin' });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

/** A parser drops rules with selectors that it does not know, so they come from the sheet's text. */
export function restoreDroppedRules(
  sheet: CSSStyleSheet,
  replacements: Replacements,
  done: () => void,
): void {
  const { href, ownerNode } = sheet;
  if (!href?.startsWith(`${location.origin}/`)) {
    if (!href) restore(sheet, ownerNode?.textContent ?? '', replacements);
    return done();
  }
  void fetchText(href)
    .then(
      (text) => restore(sheet, text, replacements),
      () =>
        console.warn(
          `<permission>: ${href} could not be read again, so its :granted and ::permission-icon rules are lost. Use [data-permission-granted] and ::part(icon).`,
        ),
    )
    .finally(done);
}
