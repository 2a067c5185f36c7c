import { $$, create } from './dom.js';

const THEMES = ['solid', 'outline', 'pill'];

/** Swaps the theme's sheet. The old one stays until the new one is there, so nothing flashes. */
export function applyTheme(name) {
  const earlier = $$('link.theme');
  const removeEarlier = () => earlier.forEach((link) => link.remove());
  if (!THEMES.includes(name)) return removeEarlier();
  const href = new URL(`../../styles/${name}.css`, import.meta.url);
  document.head.append(
    create('link', { className: 'theme', rel: 'stylesheet', href, onload: removeEarlier }),
  );
}
