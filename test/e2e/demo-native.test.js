// Chromium runs this page on its own tags, and like the others on the polyfill's.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { listen, sendFile } from '../../scripts/static-server.js';
import { launch } from '../support/launch.js';
import { describeInEachEngine } from '../support/visit.js';
import { sleep, until } from '../support/wait.js';

const FEATURES = 'CameraAndMicrophoneElements,UserMediaElement,GeolocationElement';

async function useEachDevice(test, driver, hasNativeTags) {
  const { port, close } = await listen((request, response) => sendFile(request, response));
  test.after(close);
  await driver.goto(`http://localhost:${port}/demo/native.html`);
  const shows = (selector, text) =>
    until(
      async () =>
        text.test(await driver.evaluate((css) => document.querySelector(css)?.value, selector)),
      `${text} in ${selector}`,
    );
  await shows('#supplied', hasNativeTags ? /^none$/ : /<camera>.*<geolocation>/);
  const results = {
    camera: /video/,
    microphone: /audio/,
    usermedia: /audio and video|video and audio/,
  };
  for (const name of ['camera', 'microphone']) await driver.setPermission(name, 'granted');
  if (await driver.setPermission('geolocation', 'granted')) results.geolocation = /48\.20, 16\.40/;
  // The tags do not say when their cool-down is over.
  await sleep(1000);
  for (const [tag, text] of Object.entries(results)) {
    await driver.click(tag);
    await shows(`${tag} ~ output`, text);
  }
  await driver.screenshot('demo-native');
  await driver.click('camera ~ button');
  await shows('camera ~ output', /Stopped/);
  assert.equal(
    await driver.evaluate(() => document.querySelector('camera').track.readyState),
    'ended',
  );
}

describeInEachEngine('the demo of native markup', (visit, engine) => {
  it(`starts and stops each device in ${engine}`, (test) =>
    useEachDevice(test, visit.driver, engine === 'chromium'));

  if (engine !== 'chromium') return;
  it('does the same in a Chromium whose own tags are switched off', async (test) => {
    const driver = await launch(engine, { args: [`--disable-blink-features=${FEATURES}`] });
    test.after(() => driver.close());
    await useEachDevice(test, driver, false);
  });
});
