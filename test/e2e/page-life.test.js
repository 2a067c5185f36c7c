import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { until } from '../support/wait.js';

const html = '<permission-element id="x" type="geolocation"></permission-element>';

function prepare() {
  window.requests = 0;
  navigator.geolocation.getCurrentPosition = () => window.requests++;
  addEventListener('pageshow', ({ persisted }) => (window.restored = persisted));
}

for (const engine of selectedEngines()) {
  describe(`a top-level page in ${engine}`, () => {
    let driver, site;
    before(async () => {
      [driver, site] = await Promise.all([launch(engine), startSite()]);
    });
    after(() => Promise.all([driver?.close(), site?.close()]));

    const verdictIs = (reason) =>
      until(
        async () =>
          (await driver.evaluate(() => document.querySelector('#x')?.invalidReason)) === reason,
        `"${reason}"`,
      );

    async function open() {
      // Firefox's driver loses track of a tab that has come back from the cache.
      await driver.newPage();
      const headers = { 'cache-control': 'no-cache' };
      await driver.goto(site.origin + site.addPage({ html, before: prepare, headers }));
      await verdictIs('');
    }

    async function expectToWatchAndAsk() {
      await driver.evaluate(() => {
        const cover = document.body.appendChild(document.createElement('p'));
        cover.style.cssText = 'position:fixed;inset:0;background:gold;pointer-events:none';
      });
      await verdictIs('intersection_occluded_or_distorted');
      await driver.evaluate(() => document.querySelector('p').remove());
      await verdictIs('');
      await driver.click('#x');
      await until(() => driver.evaluate(() => window.requests === 1));
      assert.deepEqual(await driver.evaluate(() => window.testProbe.errors), []);
    }

    it(`works after the back/forward cache in ${engine}`, async (test) => {
      await open();
      await driver.evaluate(() => window.x.focus());
      await driver.goto(
        site.origin +
          site.addPage({ entries: [], script: 'setTimeout(() => history.back(), 500)' }),
      );
      await until(() => driver.evaluate(() => window.restored !== undefined).catch(() => false));
      if (!(await driver.evaluate(() => window.restored)))
        return test.skip('the browser did not cache the page');
      await expectToWatchAndAsk();
    });

    it(
      `works after time in a hidden tab in ${engine}`,
      { skip: engine === 'webkit' },
      async (test) => {
        await open();
        const other = await driver.browser.newPage();
        await other.bringToFront();
        const hidden = await driver.evaluate(() => document.hidden);
        await driver.evaluate(() =>
          document.body.prepend(window.x.cloneNode(), document.createElement('br')),
        );
        await verdictIs('');
        await other.close();
        await driver.page.bringToFront();
        if (!hidden) return test.skip('the browser did not hide the tab');
        await driver.evaluate(() => document.querySelectorAll('#x')[1].remove());
        await expectToWatchAndAsk();
      },
    );
  });
}
