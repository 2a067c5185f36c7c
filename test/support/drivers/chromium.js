import { sleep, until } from '../wait.js';
import { ChromiumInput } from './chromium-input.js';
import { POSITION, VIEWPORT } from './driver.js';
import { PuppeteerDriver } from './puppeteer.js';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  // Parts of the toolbar, and a spare process, that would take a second of each start.
  '--disable-features=InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIOmniboxAimPopup,WebUIOmniboxPopup,WebUIReloadButton',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--use-fake-device-for-media-stream',
  `--window-size=${VIEWPORT.width},${VIEWPORT.height + 200}`,
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** How many times Shift+Tab leads from a prompt's first stop to each of its buttons. */
const STEPS_BACK = { allow: 3, 'allow-once': 2, block: 1 };
const TWO_BUTTON_STEPS_BACK = { allow: 1, block: 2 };

export class ChromiumDriver extends PuppeteerDriver {
  engine = 'chromium';
  devices = ['mouse', 'wheel', 'keyboard', 'touch', 'pen'];
  #input;
  #browserSession;
  #pageSession;

  start({ path, args = [], ...options }) {
    return super.start(options, { executablePath: path, args: [...FLAGS, ...args] });
  }

  async preparePage() {
    this.#browserSession ??= await this.browser.target().createCDPSession();
    this.#pageSession = await this.page.createCDPSession();
    this.#input = new ChromiumInput(this.page, this.#pageSession);
  }

  async sendInput(steps) {
    for (const [name, ...args] of steps) await this.#input[name](...args);
  }

  releaseInput() {
    return this.#input.release();
  }

  async setPermission(permission, setting, frameOrigin) {
    const { descriptor, origin, top } = this.permissionTarget(permission, frameOrigin);
    await this.#browserSession.send('Browser.setPermission', {
      permission: descriptor,
      setting,
      origin: top,
      embeddedOrigin: origin,
    });
    return true;
  }

  async resetPermissions() {
    await this.#browserSession.send('Browser.resetPermissions');
    return true;
  }

  async setPosition(coords) {
    const override = coords ? { ...POSITION, ...coords } : {};
    await this.#pageSession.send('Emulation.setGeolocationOverride', override);
    return true;
  }

  async answerPrompt(answer, type) {
    const steps = (/notifications|midi/.test(type) ? TWO_BUTTON_STEPS_BACK : STEPS_BACK)[answer];
    const xdotool = this.display?.xdotool;
    if (!xdotool || (!steps && answer !== 'dismiss')) return false;
    const hasFocus = () => this.evaluate(() => document.hasFocus());
    await until(async () => !(await hasFocus()), 'a prompt');
    // A new prompt ignores input for a moment, against accidental answers.
    await sleep(1000);
    const keys = steps ? ['Tab', ...Array(steps).fill('shift+Tab'), 'space'] : ['Escape'];
    await xdotool('key', '--delay', 100, ...keys);
    await until(hasFocus, 'the prompt to close');
    return true;
  }

  /** Answers a native element's "previously didn't allow" prompt, which `hasFocus` does not show. */
  async answerRecovery(answer) {
    await sleep(1200);
    const keys = answer === 'dismiss' ? ['Escape'] : ['Tab', 'shift+Tab', 'space'];
    await this.display.xdotool('key', '--delay', 100, ...keys);
  }

  async emulateMedia({ colorScheme, forcedColors, reducedMotion }) {
    await this.#pageSession.send('Emulation.setEmulatedMedia', {
      features: [
        { name: 'prefers-color-scheme', value: colorScheme ?? 'light' },
        { name: 'forced-colors', value: forcedColors ?? 'none' },
        { name: 'prefers-reduced-motion', value: reducedMotion ?? 'no-preference' },
      ],
    });
    return true;
  }
}
