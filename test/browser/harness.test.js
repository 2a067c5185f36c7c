import { expect } from '@open-wc/testing';
import {
  answerPrompt,
  axe,
  breakChunks,
  click,
  emulateMedia,
  engine,
  openPage,
  press,
  record,
  screenshot,
  setPermission,
  setPosition,
  until,
} from '../support/harness.js';

const openPlain = (options) => openPage({ entries: [], html: '<button>Go</button>', ...options });

const locate = (page) =>
  new Promise((resolve) =>
    page.window.navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve([coords.latitude, coords.longitude]),
      ({ code }) => resolve(code),
    ),
  );

describe('the test harness', () => {
  it('clicks with a trusted mouse in each cell of the grid', async () => {
    for (const cell of [0, 1, 2, 3]) {
      const css = 'button { position: fixed; right: 0; bottom: 0 }';
      const page = await openPlain({ cell, css });
      const clicks = record(page.$('button'), 'click');
      await click(page.$('button'));
      await until(() => clicks.length === 1);
      expect(clicks[0].isTrusted).to.equal(true);
      expect([page.window.innerWidth, page.window.innerHeight]).to.eql([800, 600]);
    }
  });

  it('presses trusted keys', async () => {
    const page = await openPlain({ html: '<button id="a">A</button><button id="b">B</button>' });
    const clicks = record(page.document, 'click');
    page.$('#a').focus();
    for (const key of ['Enter', 'Tab', 'Space', 'Shift+Tab', 'Space']) await press(key);
    await until(() => clicks.length === 3);
    expect(clicks.map((event) => event.isTrusted && event.target.id)).to.eql(['a', 'b', 'a']);
  });

  for (const origin of ['same', 'other']) {
    it(`drives a page of the ${origin} origin under a strict CSP, and notes its faults`, async () => {
      const page = await openPlain({
        origin,
        headers: {
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        },
        before: () => console.warn('first'),
        script: () => {
          document.querySelector('button').onclick = ({ isTrusted }) => {
            throw new Error(`trusted: ${isTrusted}`);
          };
        },
      });
      expect(await page.evaluate(() => location.origin)).to.equal(page.origin);
      await page.click('button');
      await until(() => page.errors.length > 0);
      expect(page.errors.join()).to.match(/^[^,]*trusted: true$/);
      expect(page.warnings.join()).to.equal('first');
    });
  }

  it('breaks and heals the files of the bundle', async () => {
    const get = () => fetch('/dist/browser/LICENSES.txt');
    await breakChunks(/LICENSES/, 'fail');
    expect((await get()).ok).to.equal(false);
    await breakChunks(/LICENSES/, 'hang');
    const hanging = get();
    await breakChunks(/LICENSES/, 'heal');
    expect((await hanging).ok).to.equal(true);
  });

  it('finds accessibility violations', async () => {
    const page = await openPlain({
      html: '<button></button>',
      headers: { 'content-security-policy': "default-src 'self'" },
    });
    expect((await axe(page)).map(({ id }) => id)).to.eql(['button-name']);
  });

  it('takes screenshots', async () => {
    const page = await openPlain({ cell: 3 });
    expect(await screenshot('harness', page.$('button'))).to.contain(`harness-${engine}.png`);
  });

  it('has a fake camera', async () => {
    await setPermission('camera', 'granted');
    const page = await openPlain();
    const stream = await page.window.navigator.mediaDevices.getUserMedia({ video: true });
    expect(stream.getVideoTracks()).to.have.length(1);
    stream.getTracks().forEach((track) => track.stop());
  });

  it("answers WebKit's location prompt, and leaves the focus where it was", async function () {
    if (engine !== 'webkit') this.skip();
    const page = await openPlain();
    page.$('button').focus();
    const outcome = locate(page);
    if (!(await answerPrompt('block'))) this.skip();
    expect(await outcome).to.equal(1);
    const clicks = record(page.$('button'), 'click');
    await press('Enter');
    await until(() => clicks.length === 1);
  });

  describe('where the engine allows it', () => {
    before(function () {
      if (engine === 'webkit') this.skip();
    });

    for (const name of ['camera', 'geolocation', 'notifications']) {
      it(`sets the ${name} permission`, async () => {
        const page = await openPlain();
        const status = await page.window.navigator.permissions.query({ name });
        expect(status.state).to.equal('prompt');
        for (const state of ['denied', 'prompt', 'granted']) {
          expect(await setPermission(name, state)).to.equal(true);
          await until(() => status.state === state, state);
        }
      });
    }

    it('sets the position', async () => {
      await setPermission('geolocation', 'granted');
      expect(await locate(await openPlain())).to.eql([48.2, 16.4]);
      await setPosition({ latitude: 1, longitude: 2 });
      expect(await locate(await openPlain())).to.eql([1, 2]);
      if (await setPosition(null)) expect(await locate(await openPlain())).to.equal(2);
    });

    it('emulates media', async () => {
      const page = await openPlain();
      await emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
      await until(() => page.window.matchMedia('(prefers-color-scheme: dark)').matches);
      await emulateMedia({ forcedColors: 'active' });
      await until(() => page.window.matchMedia('(forced-colors: active)').matches);
    });
  });
});
