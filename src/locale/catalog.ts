import { load } from '../support/load.js';
import { loaders } from './loaders.js';
import { candidatesFor } from './match.js';
import { locales } from './registry.js';
import type { Locale } from './types.js';

const builtIn = new Map(Object.keys(loaders).map((tag) => [tag.toLowerCase(), tag]));

/** The first of the wanted languages that is registered, or that is built in and can be fetched. */
export async function loadLocale(wanted: readonly string[]): Promise<Locale> {
  for (const key of new Set(wanted.flatMap(candidatesFor))) {
    const tag = builtIn.get(key);
    if (tag && !locales.has(key)) {
      const module = await load(loaders[tag]!).catch(() => undefined);
      // The page may have registered its own text in the meantime.
      if (module && !locales.has(key)) locales.set(key, { tag, messages: module.default });
    }
    const locale = locales.get(key);
    if (locale) return locale;
  }
  // The page may have reworded English too.
  return locales.get('en')!;
}
