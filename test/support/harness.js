// What browser tests import. docs/testing.md describes it.
import { driver, site } from './commands.js';
import './turns.js';
import { until } from './wait.js';

export { sleep, until } from './wait.js';

const FRAME = { width: 800, height: 600, gap: 20 };
const pages = new Set();

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = await driver('engine');

afterEach(async () => {
  for (const page of pages) page.close();
  await Promise.all([site('healChunks'), driver('reset')]);
});

/** Opens a served document in a new frame, and resolves once it has loaded. */
export async function openPage({ origin, frameAttributes = {}, cell = 0, ...content } = {}) {
  for (const key of ['before', 'script']) {
    if (typeof content[key] === 'function') content[key] = `(${content[key]})();`;
  }
  const base = origin === 'other' ? await site('otherOrigin') : location.origin;
  const frame = document.createElement('iframe');
  frame.title = 'Test page';
  frame.src = base + (await site('addPage', content));
  frame.style.cssText = `position: fixed; border: 0; background: white;
    width: ${FRAME.width}px; height: ${FRAME.height}px;
    left: ${(cell % 2) * (FRAME.width + FRAME.gap)}px;
    top: ${Math.floor(cell / 2) * (FRAME.height + FRAME.gap)}px`;
  for (const [name, value] of Object.entries(frameAttributes)) frame.setAttribute(name, value);

  const page = new Page(frame, base);
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    document.body.append(frame);
  });
  if (frame.contentDocument) Object.assign(page, frame.contentWindow.testProbe);
  return page;
}

class Page {
  warnings = [];
  errors = [];

  constructor(frame, origin) {
    this.frame = frame;
    this.origin = origin;
    pages.add(this);
    addEventListener('message', this.#takeNote);
  }

  get window() {
    return this.frame.contentWindow;
  }

  get document() {
    return this.frame.contentDocument;
  }

  $ = (selector) => this.document.querySelector(selector);

  $$ = (selector) => [...this.document.querySelectorAll(selector)];

  /** Runs a function in the page, whatever its origin. Arguments and result are cloned. */
  evaluate = async (fn, ...args) => {
    const path = await site('addFile', 'evaluate.js', `export default ${fn}`);
    const { port1, port2 } = new MessageChannel();
    this.window.postMessage({ probe: 'evaluate', path, args }, '*', [port2]);
    const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
    port1.close();
    if ('error' in data) throw new Error(data.error);
    return data.value;
  };

  /** Clicks an element that the test cannot reach, because the page has another origin. */
  click = async (selector) => {
    const box = await this.evaluate(
      (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
      selector,
    );
    await clickAt(...centre(toViewport(box, this.frame)));
  };

  close = () => {
    pages.delete(this);
    removeEventListener('message', this.#takeNote);
    this.frame.remove();
  };

  #takeNote = ({ data, source }) => {
    if (source === this.window && data?.probe) this[data.probe].push(data.text);
  };
}

/** Converts a rectangle in `frame`'s viewport to the top-level one. */
function toViewport({ x, y, width, height }, frame) {
  if (!frame) return { x, y, width, height };
  const outer = boxOf(frame);
  const scale = outer.width / frame.offsetWidth;
  return {
    x: outer.x + (frame.clientLeft + x) * scale,
    y: outer.y + (frame.clientTop + y) * scale,
    width: width * scale,
    height: height * scale,
  };
}

/** An element's rectangle in the top-level viewport, which is what `clickAt` takes. */
export function boxOf(element) {
  const { frameElement } = element.ownerDocument.defaultView;
  const { x, y, width, height } = element.getBoundingClientRect();
  // WebKit measures in zoomed pixels.
  let zoom = 1;
  for (let each = element; each && !element.currentCSSZoom; each = each.parentElement) {
    zoom *= parseFloat(getComputedStyle(each).zoom) || 1;
  }
  const box = { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
  return toViewport(box, frameElement);
}

export const middleOf = (element) => centre(boxOf(element));
const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** The devices that this engine has, of `mouse`, `wheel`, `keyboard`, `touch` and `pen`. */
export const devices = await driver('devices');

/** Sends steps such as `['clickAt', x, y]` in one command. A function runs between two steps. */
export function perform(...steps) {
  window.runStep = (index) => void steps[index]();
  const send = (step, index) =>
    typeof step === 'function' ? ['evaluate', `runStep(${index})`] : step;
  return driver('perform', steps.map(send));
}

export const mouseMove = (x, y, options) => driver('mouseMove', x, y, options);
export const mouseDown = (button) => driver('mouseDown', button);
export const mouseUp = (button) => driver('mouseUp', button);
export const clickAt = (x, y) => driver('clickAt', x, y);
export const wheel = (x, y, deltaY, deltaX) => driver('wheel', x, y, deltaY, deltaX);
export const type = (text, options) => driver('type', text, options);
export const hover = (element, options) => mouseMove(...middleOf(element), options);
export const click = (element) => clickAt(...middleOf(element));
export const doubleClick = (element) => driver('doubleClickAt', ...middleOf(element));
export const keyDown = (key) => driver('keyDown', key);
export const keyUp = (key) => driver('keyUp', key);
export const press = (chord) => driver('press', chord);

// These resolve to `false` where the engine cannot do it.
export const holdKey = (key, options) => driver('holdKey', key, options);
export const tapAt = (x, y) => driver('tapAt', x, y);
export const tap = (element) => tapAt(...middleOf(element));
export const touchStart = (x, y) => driver('touchStart', x, y);
export const touchMove = (x, y) => driver('touchMove', x, y);
export const touchEnd = () => driver('touchEnd');
export const swipe = (x, y, toX, toY, options) => driver('swipe', x, y, toX, toY, options);
export const penTap = (element) => driver('penTapAt', ...middleOf(element));
export const setPermission = (permission, state, origin) =>
  driver('setPermission', permission, state, origin);
export const resetPermissions = () => driver('resetPermissions');
export const setPosition = (coords) => driver('setPosition', coords);
export const answerPrompt = (answer, type) => driver('answerPrompt', answer, type);

export async function emulateMedia(media) {
  if (!(await driver('emulateMedia', media))) return false;
  const { colorScheme = 'light', forcedColors = 'none', reducedMotion = 'no-preference' } = media;
  const query = `(forced-colors: ${forcedColors}) and (prefers-reduced-motion: ${reducedMotion})`;
  // Forced colours bring their own scheme.
  const scheme = forcedColors === 'none' ? ` and (prefers-color-scheme: ${colorScheme})` : '';
  return until(() => matchMedia(query + scheme).matches, query + scheme);
}

/** Makes the files of dist/browser/ that match `fail` or `hang`, or lets them `heal`. */
export const breakChunks = (pattern, mode) => site('breakChunks', pattern.source ?? pattern, mode);

/** Saves a picture of an element with its surroundings, or of the open pages. Returns its path. */
export function screenshot(name, element) {
  const margin = element && element.localName !== 'iframe' ? 16 : 0;
  const boxes = (element ? [element] : [...pages].map((page) => page.frame)).map(boxOf);
  if (boxes.length === 0) return driver('screenshot', name);
  const x = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.x)) - margin));
  const y = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.y)) - margin));
  const width = Math.ceil(Math.max(...boxes.map((box) => box.x + box.width)) + margin) - x;
  const height = Math.ceil(Math.max(...boxes.map((box) => box.y + box.height)) + margin) - y;
  return driver('screenshot', name, { x, y, width, height });
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** An array that fills with the named events. */
export function record(target, ...eventNames) {
  const events = [];
  for (const name of eventNames) target.addEventListener(name, (event) => events.push(event));
  return events;
}

/** The page's accessibility violations. A fixture need not have landmarks or a heading. */
export function axe(page) {
  return page.evaluate(async (path) => {
    await import(path);
    // Text that is still fading in would fail the contrast rule.
    const animationsIn = (root) => [
      ...root.getAnimations(),
      ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
        shadowRoot ? animationsIn(shadowRoot) : [],
      ),
    ];
    for (const animation of animationsIn(document)) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
    }
    const off = { enabled: false };
    const { violations } = await window.axe.run(document, {
      rules: { region: off, 'landmark-one-main': off, 'page-has-heading-one': off },
    });
    return violations.map(({ id, help, nodes }) => ({
      id,
      help,
      nodes: nodes.map((node) => `${node.target}: ${node.failureSummary}`),
    }));
  }, '/node_modules/axe-core/axe.min.js');
}
