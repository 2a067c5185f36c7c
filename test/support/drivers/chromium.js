import { POSITION, VIEWPORT } from './driver.js';
import { PuppeteerDriver } from './puppeteer.js';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--use-fake-device-for-media-stream',
  `--window-size=${VIEWPORT.width},${VIEWPORT.height + 200}`,
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export class ChromiumDriver extends PuppeteerDriver {
  engine = 'chromium';
  #browserSession;
  #pageSession;

  start({ path, args = [], ...options }) {
    return super.start(options, { executablePath: path, args: [...FLAGS, ...args] });
  }

  async preparePage() {
    this.#browserSession ??= await this.browser.target().createCDPSession();
    this.#pageSession = await this.page.createCDPSession();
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
