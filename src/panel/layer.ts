import { styles } from './styles.js';
import type { PanelContext } from './types.js';

/** A constructed sheet can only be adopted in the document that made it. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Appends a wrapper that takes no space, and returns its styled shadow root. */
export function createLayer(parent: PanelContext['parent']): ShadowRoot {
  const document = parent.ownerDocument;
  let sheet = sheets.get(document);
  if (!sheet) {
    sheet = new (document.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(document, sheet);
  }
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  parent.append(root.host);
  return root;
}
