// Finds the browsers. `npm test` imports this before it installs, so it imports no package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../../scripts/paths.js';

export const ENGINES = ['chromium', 'firefox', 'webkit'];

export const DOWNLOADED_PATH = join(root, '.cache', 'browsers', 'chromium-path');

const below = (folders, paths) =>
  paths.flatMap((path) => folders.filter(Boolean).map((folder) => join(folder, path)));
const onPath = (...names) => below(process.env.PATH?.split(delimiter) ?? [], names);
const onMac = (...paths) => below(['/Applications', join(homedir(), 'Applications')], paths);
const onWindows = (...paths) =>
  below(
    ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) => process.env[name]),
    paths,
  );

function libraryFolders() {
  const architectures = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  const multiarch = architectures.filter((name) => name.includes('-linux-'));
  return [...below(['/usr/lib'], multiarch), '/usr/libexec', '/usr/lib'];
}

/** For each setting, the places to look when it is not set. */
const PLACES = {
  CHROME_PATH: () => [
    ...onPath(
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome.exe',
    ),
    ...onMac(
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Chromium.app/Contents/MacOS/Chromium',
      'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ),
    ...onWindows(
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ),
    ...(existsSync(DOWNLOADED_PATH) ? [readFileSync(DOWNLOADED_PATH, 'utf8')] : []),
  ],
  FIREFOX_PATH: () => [
    ...onPath('firefox', 'firefox-esr', 'firefox.exe'),
    ...onMac('Firefox.app/Contents/MacOS/firefox'),
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ],
  WEBKIT_DRIVER_PATH: () => onPath('WebKitWebDriver'),
  WEBKIT_BROWSER_PATH: () =>
    below(libraryFolders(), ['webkit2gtk-4.1/MiniBrowser', 'webkit2gtk-4.0/MiniBrowser']),
};

function locate(setting) {
  const chosen = process.env[setting];
  const path = (chosen ? [chosen] : PLACES[setting]()).find(existsSync);
  if (path) return { path };
  if (chosen) return { missing: `${setting} names no file: ${chosen}`, isMistake: true };
  return { missing: `not found; set ${setting}` };
}

export const hasCommand = (name) => onPath(name).some(existsSync);

/** `{ path }` (for WebKit also `driverPath`), or `{ missing }` with the reason. */
export function findBrowser(engine) {
  if (engine === 'chromium') return locate('CHROME_PATH');
  if (engine === 'firefox') return locate('FIREFOX_PATH');
  if (process.platform !== 'linux') return { missing: 'WebKitGTK runs on Linux only' };
  const driver = locate('WEBKIT_DRIVER_PATH');
  if (driver.missing) return driver;
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY && !hasCommand('Xvfb')) {
    return { missing: 'needs a display or Xvfb' };
  }
  return { ...locate('WEBKIT_BROWSER_PATH'), driverPath: driver.path };
}

/** The engines of this run: those that `npm test` chose, or else all that are installed. */
export function selectedEngines() {
  const chosen = process.env.TEST_ENGINES?.split(',').filter(Boolean);
  return chosen ?? ENGINES.filter((engine) => !findBrowser(engine).missing);
}
