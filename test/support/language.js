import { labelOf } from './element.js';
import { click, openPage, until } from './harness.js';

export const CAMERA = {
  en: 'Use camera',
  de: 'Kamera verwenden',
  es: 'Usar cámara',
  fr: 'Utiliser la caméra',
  ja: 'カメラを使用',
};

export const tag = (attributes = '', type = 'camera') =>
  `<permission-element type="${type}" ${attributes}></permission-element>`;
export const shows = (element, text) =>
  until(() => labelOf(element) === text, `the label "${text}"`);

/** Runs in the page: simulates the browser's languages, and notes every label that is rendered. */
function prepare(languages) {
  window.languages = languages;
  Object.defineProperty(navigator, 'languages', { get: () => window.languages });
  window.labels = [];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    new MutationObserver(() => {
      const label = root.querySelector('#text')?.textContent;
      if (label && label !== window.labels.at(-1)) window.labels.push(label);
    }).observe(root, { subtree: true, childList: true, characterData: true });
    return root;
  };
}

/** With the embedded engine, so that every browser starts at `prompt` and opens the panel. */
export async function open({ html = tag(), languages = ['en-US'], ...options } = {}) {
  const page = await openPage({
    html: `<permission-provider engine="embedded">${html}</permission-provider>`,
    entries: ['embedded', 'permission-element'],
    before: `(${prepare})(${JSON.stringify(languages)});`,
    ...options,
  });
  const register = (...args) =>
    page.evaluate(
      async (path, args) => (await import(path)).registerLocale(...args),
      '/dist/browser/permission-element.js',
      args,
    );
  return { page, element: page.$('permission-element'), register };
}

export async function openPanel(element) {
  await until(() => labelOf(element) && element.isValid);
  await click(element);
  const dialog = await until(() =>
    [...element.shadowRoot.children]
      .map((child) => child.shadowRoot?.querySelector('dialog[open]'))
      .find(Boolean),
  );
  return {
    dialog,
    title: dialog.querySelector('h2').textContent.trim(),
    choices: [...dialog.querySelectorAll('.actions button')].map((each) => each.textContent.trim()),
  };
}
