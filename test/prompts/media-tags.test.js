// Real prompts for <camera>: Chromium's own tag, and the polyfill's in Firefox.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { canAnswerPrompts } from '../support/drivers/display.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const skip = !canAnswerPrompts && process.env.CI !== 'true' && 'needs Xvfb, openbox and xdotool';

function recordEvents() {
  window.events = [];
  const tag = document.querySelector('camera');
  for (const name of ['promptaction', 'promptdismiss', 'track', 'cancel', 'error']) {
    tag.addEventListener(name, ({ bubbles, cancelable, composed }) => {
      const flags = Object.entries({ bubbles, cancelable, composed }).filter(([, on]) => on);
      const detail = { track: tag.track?.readyState, cancel: String(tag.error) }[name];
      window.events.push([name, ...flags.map(([flag]) => flag), detail].join(' ').trim());
    });
  }
}

const ALLOWED = ['promptaction bubbles cancelable', 'track live'];
const CANCELLED = [
  'promptdismiss bubbles cancelable',
  'cancel NotAllowedError: Permission dismissed',
];

// WebKitGTK grants its simulated devices without a prompt.
for (const engine of selectedEngines().filter((name) => name !== 'webkit')) {
  describe(`<camera> with real prompts in ${engine}`, { skip }, () => {
    let driver;
    before(async () => (driver = await launch(engine, { headed: true })));
    after(() => driver?.close());

    async function open(test) {
      const site = await startSite();
      test.after(site.close);
      await driver.newPage();
      const page = { entries: ['polyfill'], html: '<camera></camera>', script: recordEvents };
      await driver.goto(site.origin + site.addPage(page));
    }

    async function answer(choice, expected) {
      // The tag does not say when its cool-down is over.
      await sleep(1000);
      await driver.click('camera');
      const allows = choice === 'allow';
      if (engine === 'chromium') await driver.answerRecovery(allows ? 'allow-once' : 'dismiss');
      else await driver.answerPrompt(choice, 'camera');
      await until(() => driver.evaluate(() => window.events.length >= 2));
      assert.deepEqual(await driver.evaluate(() => window.events.splice(0)), expected);
    }

    it(`gives a track when allowed in ${engine}`, async (test) => {
      await open(test);
      await answer('allow', ALLOWED);
    });

    it(`is cancelled when refused in ${engine}`, async (test) => {
      await open(test);
      await answer('block', CANCELLED);
    });

    // In Firefox this is our help, which test/browser/polyfill/media-behaviour.test.js covers.
    if (engine === 'chromium') {
      it('asks again when denied in chromium', async (test) => {
        await open(test);
        // The tag's own prompt has no way to block, and no prompt undoes a driver's denial.
        await driver.evaluate(() => {
          navigator.mediaDevices.getUserMedia({ video: true }).catch(() => {});
        });
        await driver.answerPrompt('block', 'camera');
        await answer('block', CANCELLED);
        await answer('allow', ALLOWED);
      });
    }
  });
}
