import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';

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

const TAGS = ['permission-element', 'geolocation'];
const AT_ONCE = 3;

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
    async function isValid({ css, html, script }, tag) {
      const context = await driver.browser.createBrowserContext();
      try {
        const page = await context.newPage();
        await page.setViewport({ width: 800, height: 600 });
        const markup = html.replace('{{X}}', `<${tag} id="x" type="geolocation"></${tag}>`);
        await page.goto(site.origin + site.addPage({ css, script, html: markup }));
        return await page.evaluate(
          () => new Promise((resolve) => setTimeout(() => resolve(window.x.isValid), 1600)),
        );
      } finally {
        await context.close();
      }
    }

    it('gives the expected verdicts, and differs only where the manual says so', async (test) => {
      if (!(await driver.evaluate(() => 'HTMLGeolocationElement' in window))) {
        return test.skip('this Chromium has no <geolocation>');
      }
      const [wrong, different] = [[], []];
      const queue = [...situations];
      const work = async () => {
        for (let situation; (situation = queue.shift());) {
          const [ours, native] = await Promise.all(TAGS.map((tag) => isValid(situation, tag)));
          if (ours !== situation.valid) wrong.push(situation.id);
          if (ours !== native) different.push(situation.id);
        }
      };
      await Promise.all(Array.from({ length: AT_ONCE }, work));
      test.diagnostic(`Native differs on: ${different.sort().join(', ')}`);
      assert.deepEqual(wrong, []);
      assert.deepEqual(
        different.filter((id) => !documented.includes(id)),
        [],
      );
    });
  },
);
