import { freePort } from '../../../scripts/static-server.js';
import { startProcess } from '../processes.js';
import { sleep, until } from '../wait.js';
import { toActions } from './actions.js';
import { openDisplay } from './display.js';
import { Driver, START_TIMEOUT_MS, VIEWPORT } from './driver.js';

/** Where MiniBrowser draws a prompt's buttons: pixels from the window's right and top edges. */
const PROMPT_BUTTONS = { allow: 48, block: 140 };
const PROMPT_MIDDLE = 72;
const UNUSED_BUTTON = 10;
/** A press on the same spot within this time raises the click count, even on another page. */
const DOUBLE_CLICK_MS = 550;

/** WebKitGTK's MiniBrowser, through WebKitWebDriver. */
export class WebKitDriver extends Driver {
  engine = 'webkit';
  devices = ['mouse', 'wheel', 'keyboard'];
  #fullHeight;
  #pressedAt = -Infinity;
  #server;
  #url;
  #wheel = { x: 0, y: 0 };

  async start({ path, driverPath, watched, args = [] }) {
    this.display = await openDisplay({ watched });
    const port = await freePort();
    this.#server = startProcess(driverPath, [`--port=${port}`], { env: this.display.env });
    this.#url = `http://127.0.0.1:${port}`;
    await until(
      () => this.#send('GET', '/status').catch(() => false),
      'WebKitWebDriver',
      START_TIMEOUT_MS,
    );
    const { sessionId } = await this.#send('POST', '/session', {
      capabilities: {
        alwaysMatch: {
          'webkitgtk:browserOptions': {
            binary: path,
            args: ['--automation', '--enable-mock-capture-devices=true', ...args],
          },
        },
      },
    });
    this.#url += `/session/${sessionId}`;
    await this.#fitWindow();
    // The real pointer must not hover over the page.
    await this.display.xdotool?.('mousemove', 0, 0);
  }

  async #send(method, path, body) {
    const signal = this.#fullHeight ? undefined : AbortSignal.timeout(START_TIMEOUT_MS);
    const response = await fetch(this.#url + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async #fitWindow() {
    const [width, height] = await this.evaluate(() => [
      outerWidth - innerWidth,
      outerHeight - innerHeight,
    ]);
    await this.#send('POST', '/window/rect', {
      width: VIEWPORT.width + width,
      height: VIEWPORT.height + height,
    });
    // A small screen may not allow the full size.
    const fitted = async () => (await this.evaluate(() => innerHeight)) === VIEWPORT.height;
    await until(fitted).catch(() => {});
    this.#fullHeight = await this.evaluate(() => innerHeight);
  }

  newPage() {
    return this.goto('about:blank');
  }

  async goto(url) {
    await this.#send('POST', '/url', { url });
  }

  evaluate(fn, ...args) {
    const script = typeof fn === 'string' ? `return (${fn})` : `return (${fn})(...arguments)`;
    return this.#send('POST', '/execute/sync', { script, args });
  }

  /**
   * WebKitWebDriver takes a wheel's delta for its position: it turns by the difference from the
   * last one, and turns back in any tick where it idles. So a turn is a total, and is sent alone.
   */
  async sendInput(steps) {
    const send = async (steps) => {
      // Keys go to the frame that the window last heard has the focus. A reply comes after that news.
      if (steps.some(([name]) => name === 'keyDown')) await this.evaluate('true');
      if (steps.length > 0) await this.#send('POST', '/actions', { actions: toActions(steps) });
      if (steps.some(([name]) => name === 'mouseDown')) this.#pressedAt = performance.now();
    };
    const index = steps.findIndex(([name]) => name === 'wheel');
    if (index < 0) return send(steps);
    const [, x, y, deltaY, deltaX = 0] = steps[index];
    await send(steps.slice(0, index));
    await send([['wheel', x, y, (this.#wheel.y += deltaY), (this.#wheel.x += deltaX)]]);
    return this.sendInput(steps.slice(index + 1));
  }

  /** WebKitWebDriver drops a second press of a key that is down. */
  async holdKey() {
    return false;
  }

  async releaseInput() {
    this.#wheel = { x: 0, y: 0 };
    await this.#send('DELETE', '/actions');
  }

  /** Only location prompts, in a bar above the page that stays until it is answered. */
  async answerPrompt(answer) {
    const { xdotool } = this.display;
    const fromRight = PROMPT_BUTTONS[answer];
    if (!fromRight || !xdotool) return false;
    const before = await until(() => this.#promptHeight(), 'a prompt');
    const window = await xdotool('search', '--onlyvisible', '--class', 'MiniBrowser');
    const clickWindow = (x, y, button) =>
      xdotool('mousemove', '--window', window, x, y, 'click', button, 'mousemove', 0, 0);
    await clickWindow(VIEWPORT.width - fromRight, PROMPT_MIDDLE, 1);
    await until(async () => (await this.#promptHeight()) < before, 'the prompt to close');
    // The bar took the focus with it, and only a real press in the page brings it back.
    await this.evaluate(swallowNextPress);
    await clickWindow(VIEWPORT.width - 30, VIEWPORT.height, UNUSED_BUTTON);
    await until(() => this.evaluate(() => document.hasFocus()), 'the focus to return');
    return true;
  }

  async #promptHeight() {
    return this.#fullHeight - (await this.evaluate(() => innerHeight));
  }

  /** Prompts outlive their pages, and would pile up until no room is left. */
  async reset() {
    while ((await this.#promptHeight()) > 0 && (await this.answerPrompt('block')));
    await super.reset();
    await sleep(Math.max(0, this.#pressedAt + DOUBLE_CLICK_MS - performance.now()));
  }

  async capture(clip) {
    let png = await this.#send('GET', '/screenshot');
    if (clip) png = await this.evaluate(crop, png, clip);
    return Buffer.from(png, 'base64');
  }

  async close() {
    this.#server?.stop();
    this.display?.close();
  }
}

/** Runs in the page, since Node cannot decode a PNG. */
async function crop(png, { x, y, width, height }) {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').drawImage(await createImageBitmap(new Blob([bytes])), -x, -y);
  return canvas.toDataURL().split(',')[1];
}

/** Runs in the page, so that the press does not move its focus or reach its listeners. */
function swallowNextPress() {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'auxclick']) {
    const swallow = (event) => {
      event.stopImmediatePropagation();
      if (type === 'mousedown') event.preventDefault();
    };
    addEventListener(type, swallow, { capture: true, once: true });
  }
}
