// A process of its own, so that a stalled download can be ended. It prints a dot as bytes arrive.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { detectBrowserPlatform, install, resolveBuildId } from '@puppeteer/browsers';
import { DOWNLOADED_PATH } from '../../test/support/browsers.js';

const { CHROME_VERSION = 'stable', CHROME_MIRROR } = process.env;
const cacheDir = dirname(DOWNLOADED_PATH);
const showLife = () => process.stdout.write('.');

try {
  // Half an archive from an earlier attempt would be taken for a whole one.
  rmSync(cacheDir, { recursive: true, force: true });
  const { executablePath } = await install({
    browser: 'chrome',
    buildId: await resolveBuildId('chrome', detectBrowserPlatform(), CHROME_VERSION),
    baseUrl: CHROME_MIRROR,
    cacheDir,
    downloadProgressCallback(bytes, total) {
      showLife();
      // Unpacking takes a while, and reports nothing.
      if (bytes === total) setInterval(showLife, 1000).unref();
    },
  });
  // A slim Linux lacks the libraries that it needs.
  if (process.platform === 'linux') execFileSync(executablePath, ['--version'], { stdio: 'pipe' });
  writeFileSync(DOWNLOADED_PATH, executablePath);
} catch (error) {
  console.error((error.message || error.code).replace('  - DefaultProvider: ', ''));
  process.exit(1);
}
