import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { canAnswerPrompts } from '../support/drivers/display.js';
import { VIEWPORT } from '../support/drivers/driver.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { until } from '../support/wait.js';

const skip = !canAnswerPrompts && 'needs Xvfb, openbox and xdotool';

function locateOnClick() {
  document.querySelector('button').onclick = () =>
    navigator.geolocation.getCurrentPosition(
      () => (window.outcome = 'allowed'),
      // Code 2 follows a grant where there is no position to give.
      ({ code }) => (window.outcome = code === 1 ? 'refused' : 'allowed'),
    );
}

for (const engine of selectedEngines()) {
  describe(`the ${engine} driver`, { skip }, () => {
    let driver;
    before(async () => {
      driver = await launch(engine, { headed: true });
    });
    after(() => driver?.close());

    async function ask(test) {
      // A new origin, because the browser remembers a real answer.
      const site = await startSite();
      test.after(site.close);
      await driver.newPage();
      const page = { entries: [], html: '<button>Locate</button>', script: locateOnClick };
      await driver.goto(site.origin + site.addPage(page));
      await driver.click('button');
    }

    for (const [answer, outcome] of Object.entries({ block: 'refused', allow: 'allowed' })) {
      it(`answers a real prompt with "${answer}" in ${engine}`, async (test) => {
        await ask(test);
        assert.equal(await driver.answerPrompt(answer, 'geolocation'), true);
        assert.equal(await until(() => driver.evaluate(() => window.outcome)), outcome);
      });
    }

    if (engine === 'webkit') {
      it('clears a prompt that was left open, which takes room from the page', async (test) => {
        const height = () => driver.evaluate(() => innerHeight);
        await ask(test);
        await until(async () => (await height()) < VIEWPORT.height);
        await driver.reset();
        assert.equal(await height(), VIEWPORT.height);
        assert.equal(await driver.evaluate(() => document.hasFocus()), true);
      });
    }
  });
}
