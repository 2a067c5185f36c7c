import { click, engine, mouseMove, openPage, sleep, until } from '../../support/harness.js';

export const vienna = { latitude: 48.2, longitude: 16.4 };

/** A page with the embedded entry's exports on `page.exports`. */
export async function openEmbedded(options) {
  const page = await openPage(options);
  await page.evaluate(async () => {
    window.embedded = await import('/dist/browser/embedded.js');
  });
  return Object.assign(page, { exports: page.window.embedded });
}

function deepQuery(root, selector) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deepQuery(element.shadowRoot, selector) : []),
  ]);
}

export const openPanels = (page) => deepQuery(page.document, 'dialog[open]');

export const choicesOf = (panel) =>
  [...panel.querySelectorAll('[data-choice]')].map((button) => button.dataset.choice);

const WEBKIT_DOUBLE_CLICK_MS = 550;
let clickedAt = -Infinity;

/** The second half of a double click is ignored. A move prevents one, except in WebKit. */
async function singleClick(element) {
  await mouseMove(0, 0);
  if (engine === 'webkit')
    await sleep(Math.max(0, clickedAt + WEBKIT_DOUBLE_CLICK_MS - Date.now()));
  await click(element);
  clickedAt = Date.now();
}

/** Waits for a panel that offers the choice, clicks it, and waits for the panel to go. */
export async function answer(page, choice) {
  const button = await until(
    () => openPanels(page)[0]?.querySelector(`[data-choice="${choice}"]`),
    `a panel with ${choice}`,
  );
  const animations = button.closest('dialog').getAnimations();
  await Promise.allSettled(animations.map(({ finished }) => finished));
  await singleClick(button);
  await until(() => !button.isConnected || !button.closest('dialog').open, 'the panel to close');
}

export async function activate(element) {
  await until(
    () => element.isValid,
    () => `a valid element: ${element.invalidReason}`,
  );
  await singleClick(element);
}

export const locate = (geolocation, options) =>
  new Promise((resolve) => geolocation.getCurrentPosition(resolve, resolve, options));
