import { site } from '../../support/commands.js';
import { openPage, until } from '../../support/harness.js';

export const CAMERA = '<permission type="camera"></permission>';

export const STRICT = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};

export const open = (options) => openPage({ entries: ['polyfill'], ...options });

export const serve = (name, body) => site('addFile', name, body);

export const faceOf = (tag) => tag.querySelector('permission-element-face');

export const labelOf = (tag) => faceOf(tag)?.shadowRoot?.querySelector('#text')?.textContent;

export const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);

export const isShown = (element) => element.getClientRects().length > 0;

export const untilValid = (tag) =>
  until(() => tag.isValid).catch(() => {
    throw new Error(`Still invalid: ${tag.invalidReason} ${tag.invalidDetail}`);
  });

export const untilStyled = (tag, property, value) =>
  until(() => styleOf(tag)[property] === value).catch(() => {
    throw new Error(`${property} is ${styleOf(tag)[property]}, not ${value}`);
  });

/** Gives the page an engine whose states a test can set in any browser. */
export async function embed(page, options = {}) {
  await page.evaluate(async (options) => {
    const { EmbeddedEngine } = await import('/dist/browser/embedded.js');
    window.engine = new EmbeddedEngine(options);
    window.engine.install();
  }, options);
  return page.window.engine;
}

/** The open panel of a tag. */
export const untilPanel = (tag) =>
  until(() => {
    const roots = [faceOf(tag).shadowRoot];
    for (const root of roots) {
      for (const node of root.querySelectorAll('*')) {
        if (node.matches('dialog[open]')) return node;
        if (node.shadowRoot) roots.push(node.shadowRoot);
      }
    }
    return undefined;
  }, 'the panel');
