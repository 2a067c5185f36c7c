import { findBrowser } from './browsers.js';
import { ChromiumDriver } from './drivers/chromium.js';
import { FirefoxDriver } from './drivers/firefox.js';
import { WebKitDriver } from './drivers/webkit.js';

const DRIVERS = { chromium: ChromiumDriver, firefox: FirefoxDriver, webkit: WebKitDriver };

/**
 * Starts a browser with a fresh profile and returns its driver.
 *
 * @param {'chromium' | 'firefox' | 'webkit'} engine
 * @param {{ headed?: boolean, args?: string[], preferences?: object }} options
 */
export async function launch(engine, options = {}) {
  const { missing, ...paths } = findBrowser(engine);
  if (missing) throw new Error(`Cannot start ${engine}: ${missing}`);
  const watched = process.env.TEST_HEADED === 'true';
  const driver = new DRIVERS[engine]();
  try {
    await driver.start({ ...paths, headed: watched, watched, ...options });
  } catch (error) {
    await driver.close();
    throw error;
  }
  return driver;
}
