import { load } from '../support/load.js';
import en from './messages/en.js';
import type { Locale, Messages } from './types.js';

export const english: Locale = { tag: 'en', messages: en };

/** Languages at hand, by lower-case tag. */
export const locales = new Map<string, Locale>([['en', english]]);

/** Called when a language is registered, so that elements choose again. */
export const localeListeners = new Set<() => void>();

const hasText = (value: unknown): unknown => (value as string | undefined)?.trim?.();

/**
 * Adds a language, or replaces a built-in one. Labels that it leaves out stay as they were if the
 * language is at hand already, and are English otherwise.
 *
 * @param tag A BCP 47 language tag such as `cy` or `de-CH`.
 */
export function registerLocale(
  tag: string,
  messages: Partial<Omit<Messages, 'labels'>> & { labels: Partial<Messages['labels']> },
): void {
  const fault = hasText(tag)
    ? Object.entries(messages?.labels ?? { labels: 0 }).find(
        ([key, pair]) =>
          !(key in en.labels && Array.isArray(pair) && hasText(pair[0]) && hasText(pair[1])),
      )?.[0]
    : 'tag';
  if (fault) {
    throw new TypeError(
      `registerLocale needs a tag and { labels: { camera: [use, allowed] } }. Check "${fault}".`,
    );
  }
  const base = (locales.get(normalizeTag(tag)) ?? english).messages;
  locales.set(normalizeTag(tag), {
    tag: tag.trim().replaceAll('_', '-'),
    messages: { ...base, ...messages, labels: { ...base.labels, ...messages.labels } },
  });
  localeListeners.forEach((listener) => listener());
}

export function normalizeTag(tag: string): string {
  return tag.trim().toLowerCase().replaceAll('_', '-');
}

/**
 * The best language for a `lang` value, then for the browser's languages, then English. It is at
 * hand at once if it is registered under that tag, or under its bare language; it never rejects.
 */
export function findLocale(lang: string): Locale | Promise<Locale> {
  const wanted = [lang, ...(navigator.languages ?? [])].map(normalizeTag).filter(Boolean);
  const [first = 'en'] = wanted;
  return (
    locales.get(first) ??
    // Only Chinese, Portuguese and Spanish have built-in variants that could be a closer match.
    locales.get(/^(?!zh|pt|es)(\w+)-\w\w$/.exec(first)?.[1] ?? '') ??
    load(() => import('./catalog.js'))
      .then((catalog) => catalog.loadLocale(wanted))
      .catch(() => locales.get('en')!)
  );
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
