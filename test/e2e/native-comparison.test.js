import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const situations = JSON.parse(read('../fixtures/situations.json'));

/** The pages that the manual's table of differences names. */
const documented = [
  ...read('../../docs/validity.md')
    .split('## Differences from')[1]
    .matchAll(/`([\w.-]+)`/g),
]
  .map(([, id]) => id)
  .filter((id) => situations.some((each) => each.id === id));

const AT_ONCE = 3;
const VERDICT_AFTER_MS = 1600;
/** On a busy machine a verdict may come this much later. */
const PATIENCE_MS = 5000;

describe(
  "beside Chromium's own <geolocation>",
  { skip: !selectedEngines().includes('chromium') },
  () => {
    let driver, site;
    before(async () => {
      [driver, site] = await Promise.all([launch('chromium'), startSite()]);
    });
    after(() => Promise.all([driver?.close(), site?.close()]));

    /** Each page has a window of its own, because the native element judges frames differently. */
    async function isValid({ css, html, script }, tag, expected) {
      const context = await driver.browser.createBrowserContext();
      try {
        const page = await context.newPage();
        await page.setViewport({ width: 800, height: 600 });
        const markup = html.replace('{{X}}', `<${tag} id="x" type="geolocation"></${tag}>`);
        await page.goto(site.origin + site.addPage({ css, script, html: markup }));
        await sleep(VERDICT_AFTER_MS);
        const read = () => page.evaluate(() => window.x.isValid);
        return await until(async () => (await read()) === expected, '', PATIENCE_MS).then(
          () => expected,
          () => !expected,
        );
      } finally {
        await context.close();
      }
    }

    for (let start = 0; start < situations.length; start += AT_ONCE) {
      const batch = situations.slice(start, start + AT_ONCE);
      it(`differs only where the manual says so: ${batch.map(({ id }) => id).join(', ')}`, async (test) => {
        if (!(await driver.evaluate(() => 'HTMLGeolocationElement' in window))) {
          return test.skip('this Chromium has no <geolocation>');
        }
        const compare = async (situation) => {
          const { id, valid } = situation;
          const [ours, native] = await Promise.all([
            isValid(situation, 'permission-element', valid),
            documented.includes(id) ? valid : isValid(situation, 'geolocation', valid),
          ]);
          assert.deepEqual({ id, ours, native }, { id, ours: valid, native: valid });
        };
        await Promise.all(batch.map(compare));
      });
    }
  },
);
