import { load } from '../support/load.js';
import { fetched, registered, retryLater } from './store.js';
import { normalizeTag } from './tags.js';
import type { Locale } from './types.js';

export { registerLocale } from './register.js';
export { english, localeListeners } from './store.js';

let catalog: typeof import('./catalog.js') | undefined;
const importCatalog = () => import('./catalog.js');

/**
 * The best language for a `lang` value, then for the browser's languages, then English. It is a
 * promise only if something has to be loaded, and never rejects.
 */
export function findLocale(lang: string): Locale | Promise<Locale> {
  const atHand = registered.get(lang);
  if (atHand) return atHand;
  const wanted = [lang, ...(globalThis.navigator?.languages ?? [])]
    .map(normalizeTag)
    .filter(Boolean);
  return (
    obviousMatch(wanted[0] ?? 'en') ??
    catalog?.bestLocale(wanted) ??
    load(importCatalog).then(
      (module) => (catalog = module).bestLocale(wanted),
      () => {
        retryLater();
        return registered.get('en')!;
      },
    )
  );
}

/** A language that is at hand under the tag or without its region, and has no closer rival. */
function obviousMatch(tag: string): Locale | undefined {
  const [language = ''] = tag.split('-');
  const hasScripts = [...registered.keys()].some(
    (key) => key.startsWith(`${language}-`) && /-\w{4}/.test(key),
  );
  if (hasScripts) return registered.get(tag);
  const atHand = (key: string): Locale | undefined => registered.get(key) ?? fetched.get(key);
  // Chinese, Portuguese and Spanish have built-in variants.
  return atHand(tag) ?? (/^(?!zh|pt|es)\w+-\w\w$/.test(tag) ? atHand(language) : undefined);
}

/** The host of the shadow tree that holds the element. */
export function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  // A document has a `host` too, if it holds a form or an image of that name.
  return root.nodeType === 11 ? (root as Partial<ShadowRoot>).host : undefined;
}

/** The nearest `lang` attribute, across shadow roots. */
export function languageOf(element: Element): string {
  const host = hostOf(element);
  return element.closest('[lang]')?.getAttribute('lang') ?? (host ? languageOf(host) : '');
}
