import { panelText, type PanelText } from './panel-text.js';
import { english } from './registry.js';
import type { Locale, Messages } from './types.js';

export interface Language {
  readonly lang: string;
  readonly dir: 'ltr' | 'rtl';
}

/** The panel's texts, and the language that most of them are in. */
export interface Wording extends Language, Pick<Messages, 'labels'> {
  readonly text: PanelText;
  /**
   * The language that one of these texts is really in, if it fills a gap in the translation and so
   * is not `lang`. It also knows a step whose `{permission}` has been filled in.
   */
  readonly foreign: (text: string) => Language | undefined;
}

export function wordingOf(locale: Locale): Wording {
  const { tag, messages } = locale.messages.panel ? locale : english;
  const borrowed = new Set<string>();

  /** A page's own translation may have gaps, and a blank button is worse than an English one. */
  function withDefaults<T>(given: T | undefined, defaults: T): T {
    if (typeof defaults === 'string') {
      if (typeof given === 'string' && given) return given;
      borrowed.add(defaults);
      return defaults;
    }
    const filled: T = { ...defaults };
    for (const key in defaults) filled[key] = withDefaults(given?.[key], defaults[key]);
    return filled;
  }

  const text = withDefaults(messages.panel as PanelText | undefined, panelText);
  const spellings = (each: string): string[] =>
    Object.values(text.names).map((name) => each.split('{permission}').join(name));
  return {
    lang: tag,
    dir: messages.dir ?? 'ltr',
    labels: messages.labels,
    text,
    foreign: (shown) =>
      tag !== 'en' && [...borrowed].some((each) => spellings(each).includes(shown))
        ? { lang: 'en', dir: 'ltr' }
        : undefined,
  };
}
