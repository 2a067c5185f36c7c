import { adoptStyles, type CSSResult, type ReactiveElement } from 'lit';

/**
 * An empty shadow root with the element's styles, in whichever document it is first connected.
 * A server knows neither the state nor what this browser supports, so its markup is replaced.
 */
export function createStyledRoot(host: ReactiveElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = host.constructor as typeof ReactiveElement;
  const root = host.shadowRoot ?? host.attachShadow(shadowRootOptions);
  const view = host.ownerDocument.defaultView;
  root.replaceChildren();
  if (view === window || !root.adoptedStyleSheets) {
    adoptStyles(root, elementStyles);
  } else if (view) {
    // Lit's sheets work only in the document of the window that made them.
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync((elementStyles as CSSResult[]).join(''));
    root.adoptedStyleSheets = [sheet];
  }
  return root;
}
