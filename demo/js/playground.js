import { $, create } from './dom.js';
import { showVerdict } from './verdict.js';

const PRESETS = {
  'On brand': `color: #fff;
background-color: #b4235a;
border: none;
border-radius: 2em;
padding: 0.8em 1.5em;
font-size: 20px;
font-weight: 600;`,
  'Low contrast': `color: #9db4d9;
background-color: #d9e6fd;`,
  'See-through': `color: #fff;
background-color: rgb(29 85 216 / 0.5);`,
  Tiny: 'font-size: 9px;',
  Tilted: 'rotate: -12deg;',
  Excessive: `/* Corrected, and still valid. */
padding: 10em 1em;
letter-spacing: 2em;
font-weight: 100;`,
  Disguised: `/* No effect by default. */
opacity: 0.05;
filter: blur(8px);
clip-path: circle(10%);`,
  Outlined: `/* Needs styling="free". */
color: inherit;
background: transparent;
border: 1px solid;
border-radius: 6px;
padding: 4px 12px;
font-size: 12px;
line-height: 1.5;`,
};

/** Applies what is typed to one element, and shows its verdict. */
export function setUpPlayground(section) {
  const editor = $('textarea', section);
  const follow = showVerdict(section);

  // The text becomes the declarations of this one rule, so it cannot restyle the page.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('#specimen {}');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

  const presets = Object.entries(PRESETS).map(([name, value]) =>
    create('button', { type: 'button', value, onclick: () => load(value) }, name),
  );

  function apply() {
    sheet.cssRules[0].style.cssText = editor.value;
    for (const preset of presets) {
      preset.setAttribute('aria-pressed', preset.value === editor.value);
    }
    follow();
  }

  function load(declarations) {
    editor.value = declarations;
    apply();
  }

  $('.chips', section).append(...presets);
  editor.addEventListener('input', apply);
  $('[type=checkbox]', section).addEventListener('change', ({ target }) => {
    $('#specimen', section).styling = target.checked ? 'free' : '';
    follow();
  });
  load(presets[0].value);
}
