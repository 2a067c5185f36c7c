import { english, fetched, registered } from './store.js';
import { normalizeTag, prefixesOf } from './tags.js';
import type { Language, Locale, Translation } from './types.js';

export interface Source extends Language {
  readonly messages: Translation;
}

/**
 * Where to look for a text, in order: the language itself, what is at hand of it under the same or
 * a shorter tag, and English.
 */
export function sourcesFor(locale: Locale): Source[] {
  const related = prefixesOf(normalizeTag(locale.tag))
    // The built-in Chinese are named by region.
    .flatMap((key) => [key, key.replace('zh-hant', 'zh-tw').replace('zh-hans', 'zh-cn')])
    .flatMap((key) => [registered.get(key), fetched.get(key)]);
  const locales = [locale, ...related, registered.get('en'), english].filter((each) => !!each);
  return locales.map(({ tag, messages }, index) => ({
    messages,
    lang: tag,
    // A page that rewords Arabic need not state its direction again.
    dir: locales.slice(index).find((each) => each.messages.dir)?.messages.dir ?? 'ltr',
  }));
}
