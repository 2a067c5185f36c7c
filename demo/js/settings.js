import { $$ } from './dom.js';
import { languageOptions } from './languages.js';
import { applyTheme } from './theme.js';

/** The language and theme pickers. */
export function setUpSettings(settings) {
  const { language, theme } = settings.elements;
  language.append(...languageOptions());
  language.value = 'en';

  // The page around them stays English, so the language goes on the elements and not on the root.
  language.addEventListener('change', () => {
    for (const element of $$('permission-element')) element.lang = language.value;
  });
  theme.addEventListener('change', () => applyTheme(theme.value));
}
