import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/paths.js';
import { selectedEngines } from '../support/browsers.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { until } from '../support/wait.js';

/** Each defines `show(items)`, and counts the validity events that its listeners get. */
const apps = {
  React: `
    import { createElement as h } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    const ref = (node) => void node?.addEventListener('validationstatuschange', window.hear);
    window.show = (items) => flushSync(() => root.render(items.map(({ tag, id, text, heading, ...props }) =>
      h(tag, { key: id, id, ref, ...props }, heading ? [text, h('h3', { key: 1 }, heading)] : text))));`,
  Vue: `
    import { createApp, h, shallowRef } from 'vue';
    const items = shallowRef([]);
    createApp(() => h('div', items.value.map(({ tag, id, text, heading, ...props }) =>
      h(tag, { key: id, id, onValidationstatuschange: window.hear, ...props },
        heading ? [text, h('h3', heading)] : text)))).mount('main');
    window.show = (next) => { items.value = next; };`,
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

function listen() {
  window.heard = 0;
  window.hear = () => window.heard++;
  console.error = (error) => window.testProbe.errors.push(String(error));
}

function describeTags() {
  return [...document.querySelectorAll('permission, geolocation')]
    .map((tag) => {
      const shown = /Old|New/.test(tag.innerText);
      const watching = tag.watch ? ' watch' : '';
      return `${tag.id} ${tag.isValid && !shown ? 'button' : tag.invalidReason}${watching}`;
    })
    .join(', ');
}

const camera = { tag: 'permission', id: 'a', type: 'camera', text: 'Old' };
const place = { tag: 'geolocation', id: 'b', text: 'Old' };
const microphone = { tag: 'permission', id: 'c', type: 'microphone', text: 'Old', heading: 'Old' };
const unknown = { tag: 'permission', id: 'd', type: 'teapot', text: 'Old' };

for (const engine of selectedEngines()) {
  describe(`literal tags in ${engine}`, () => {
    let driver;
    let site;
    before(async () => {
      [driver, site] = await Promise.all([launch(engine), startSite()]);
    });
    after(() => Promise.all([driver?.close(), site?.close()]));

    async function show(items, expected) {
      await driver.evaluate((items) => window.show(items), items);
      let found;
      await until(async () => (found = await driver.evaluate(describeTags)) === expected).catch(
        () => assert.equal(found, expected),
      );
    }

    for (const [name, source] of Object.entries(apps)) {
      it(`${name} mounts, updates, reorders and unmounts them in ${engine}`, async () => {
        const script = await bundle(source);
        const page = { entries: ['polyfill'], html: '<main></main>', before: listen, script };
        await driver.goto(site.origin + site.addPage(page));
        const text = () => driver.evaluate(() => document.querySelector('main').innerText.trim());

        await show([camera, place, microphone], 'a button, b button, c button');
        await driver.evaluate(() => void (document.getElementById('a').original = true));
        const updated = [
          { ...camera, text: 'New' },
          { ...place, text: 'New', heading: 'New', watch: '' },
          { ...microphone, text: 'New', heading: '' },
        ];
        await show(updated, 'a button, b button watch, c button');
        await show([microphone, place, camera], 'c button, b button, a button');
        assert.equal(await driver.evaluate(() => document.getElementById('a').original), true);
        await show([unknown], 'd type_invalid');
        await until(async () => (await text()) === 'Old');
        await show([{ ...unknown, text: 'New' }], 'd type_invalid');
        await until(async () => (await text()) === 'New');
        await show([], '');
        assert.equal(await text(), '');

        const { heard, errors, warnings } = await driver.evaluate(() => ({
          heard: window.heard,
          ...window.testProbe,
        }));
        assert.ok(heard >= 3);
        assert.deepEqual(errors, []);
        assert.deepEqual(
          warnings.filter((warning) => !warning.includes('teapot')),
          [],
        );
      });
    }
  });
}
