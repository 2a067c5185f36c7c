import assert from 'node:assert/strict';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { root } from '../../scripts/paths.js';
import { listen, send, sendFile } from '../../scripts/static-server.js';
import { selectedEngines } from '../support/browsers.js';
import { FRAME, PANEL, serveDemo, Visitor } from '../support/demo.js';
import { VIEWPORT } from '../support/drivers/driver.js';
import { launch } from '../support/launch.js';
import { until } from '../support/wait.js';

for (const engine of selectedEngines()) {
  describe(`the demo in ${engine}`, () => {
    let driver, site, visitor;
    before(async () => {
      site = await serveDemo();
      driver = await launch(engine);
      visitor = new Visitor(driver, site);
    });
    afterEach(async () => {
      await driver.page?.setViewport(VIEWPORT);
      await driver.reset();
      await visitor.assertNothingWentWrong();
    });
    after(() => Promise.all([driver?.close(), site?.close()]));

    it('shows a button or fallback content for every type', async () => {
      await visitor.open();
      const examples = await driver.evaluate(() =>
        [...document.querySelectorAll('[data-example] permission-element')].map((element) => ({
          type: element.type,
          supported: element.constructor.isTypeSupported(element.type),
          button: !!element.shadowRoot.querySelector('button'),
          fallback: element.querySelector('.fallback').getClientRects().length > 0,
        })),
      );
      assert.equal(new Set(examples.map(({ type }) => type)).size, 11);
      for (const { type, supported, button, fallback } of examples) {
        assert.deepEqual({ button, fallback }, { button: supported, fallback: !supported }, type);
      }
    });

    it('previews the browser’s camera, and stops it', async () => {
      await visitor.open();
      const camera = '#camera permission-element';
      if (engine === 'chromium') {
        await driver.setPermission('camera', 'granted');
        await visitor.sees('#camera .status', /granted/);
      }
      await visitor.ask(camera, engine === 'chromium' && 'continue-allowing');
      if (engine === 'firefox') await driver.answerPrompt('allow', 'camera');
      await visitor.seesPicture('#camera');
      await visitor.sees('#log ol', /stream.*camera: video/);
      await visitor.click('#camera .stop');
      await visitor.sees('#camera video', /true/, 'hidden');
      assert.equal(await driver.evaluate((s) => window.testFind(s).stream.active, camera), false);
    });

    it('shows the browser’s position, and keeps it out of the log', async (test) => {
      await visitor.open();
      if (!(await driver.setPermission('geolocation', 'granted'))) return test.skip('no position');
      await visitor.sees('#location .status', /granted/);
      await visitor.ask('#location permission-element', 'continue-allowing');
      await visitor.sees('#location dl', /48\.2000° N.*16\.4000° E/s);
      await visitor.sees('#log ol', /geolocation: a position/);
      assert.doesNotMatch(await visitor.read('#log ol'), /48\.2|16\.4/);
    });

    it('runs on the embedded engine, and forgets its results on the way back', async () => {
      await visitor.open();
      await visitor.click('[value=embedded]');
      await visitor.ask('#location permission-element', 'allow-once');
      await visitor.sees('#location dl', /51\.4779° N/);
      await visitor.ask('#call permission-element', 'allow-once');
      await visitor.seesPicture('#call');
      await visitor.ask('#microphone permission-element', 'continue-allowing');
      await visitor.sees('#microphone .stop', /false/, 'hidden');
      // The others have no running audio clock on a machine without a sound device.
      if (engine === 'chromium') await visitor.sees('#microphone .meter', /^[1-9]/, 'ariaValueNow');
      await visitor.ask('#microphone permission-element', 'stop-allowing');
      await visitor.sees('#microphone .stop', /true/, 'hidden');
      await visitor.ask('[type=midi]', 'allow-always');
      await visitor.sees('[type=midi] >> #text', /MIDI devices allowed/);

      await visitor.click('[value=browser]');
      await visitor.sees('#call video', /true/, 'hidden');
      assert.doesNotMatch(await visitor.read('#location dl'), /\d/);
      await visitor.click('[value=embedded]');
      await visitor.click('[value=denied]');
      await visitor.sees('#camera .status', /denied/);
    });

    it('does the everyday jobs', async () => {
      await visitor.open();
      await visitor.click('[value=embedded]');
      await visitor.click('[value=granted]');
      await visitor.ask('#preview permission-element');
      await visitor.seesPicture('#preview');
      await visitor.ask('#nearby permission-element');
      await visitor.sees('#log ol', /a position/);
      await visitor.click('#nearby button');
      await visitor.sees('#nearby output', /^place=.*51\.4779/);
      await visitor.click('#own button');
      await visitor.sees('#own button', /Stop using location/);
      await driver.screenshot('demo-jobs');
      await visitor.ask('#preview permission-element');
      await visitor.sees('#preview permission-element >> #text', /Use camera/);
    });

    it('offers every language, and applies the language and the theme', async () => {
      await visitor.open();
      const files = await readdir(join(root, 'src/locale/messages'));
      const offered = await driver.evaluate(() =>
        [...document.querySelector('[name=language]').options].map(({ value }) => `${value}.ts`),
      );
      assert.deepEqual(offered.sort(), files.sort());
      await visitor.sees('option[value=de]', /German · Deutsch/);
      await visitor.select('language', 'de');
      await visitor.select('theme', 'pill');
      for (const path of ['#camera permission-element', `${FRAME}permission-element`]) {
        await visitor.sees(`${path} >> #text`, /Kamera/);
        const weight = (path) => getComputedStyle(window.testFind(path)).fontWeight;
        await until(async () => (await driver.evaluate(weight, path)) === '600', 'the theme');
      }
      await visitor.sees('#markup pre', /styles\/pill\.css.*lang="de"/s);
    });

    it('explains each problem (simulated)', async () => {
      await visitor.open();
      const element = `${FRAME}permission-element`;
      const problems = await driver.evaluate(() =>
        [...document.querySelectorAll('[name=problem]')].map(({ value }) => value),
      );
      const titles = new Set();
      for (const problem of problems) {
        await visitor.click(`[value=${problem}]`);
        await visitor.sees(`${FRAME}html`, new RegExp(problem), 'baseURI');
        await visitor.ask(element);
        await visitor.sees(`${FRAME}output`, new RegExp(`"${problem}"`));
        if (problem === 'dismissed') continue;
        await visitor.sees(`${element}${PANEL} h2`, /\w/);
        titles.add(await visitor.read(`${element}${PANEL} h2`));
        await visitor.assertNothingWentWrong();
      }
      assert.equal(titles.size, 8);

      await visitor.click('[value=blocked-by-system]');
      await visitor.select('platform', 'Chrome on Windows');
      await visitor.ask(element);
      await visitor.sees(element + PANEL, /desktop apps/i);
    });

    it('judges each preset, and what is typed', async () => {
      await visitor.open();
      const verdict = '#styling .verdict';
      const valid = /^Valid/;
      const verdicts = [valid, /contrast/, /alpha/, /is 9px/, /rotate/, valid, valid];
      for (const [index, pattern] of verdicts.entries()) {
        await visitor.click(`.editor button:nth-child(${index + 1})`);
        await visitor.sees(verdict, pattern);
      }
      await visitor.click('.editor textarea');
      await driver.press('Control+End');
      await driver.type('zoom');
      await driver.press('Shift+:');
      await driver.press('4');
      await visitor.sees('.editor textarea', /;zoom:4$/, 'value');
      await visitor.sees(verdict, /^Invalidstyle_invalid.*is 64px/);
      await driver.press('Backspace');
      await driver.press('5');
      await visitor.sees(verdict, /is 80px/);
      await visitor.click('.editor button:last-child');
      await visitor.sees(verdict, /alpha/);
      await visitor.click('.editor [type=checkbox]');
      await visitor.sees(verdict, valid);
      await driver.screenshot('demo-playground');
      await visitor.click('.editor button:nth-child(2)');
      await visitor.sees(verdict, /the colour behind it/);
    });

    it('notices the cover, moved by pointer or by keyboard', async () => {
      await visitor.open();
      const verdict = '#covering .verdict';
      const covered = /^Invalidintersection_occluded_or_distorted.*painted over it/;
      await visitor.scrollTo('#cover');
      await visitor.sees(verdict, /^Valid/);
      await driver.mouseMove(...(await visitor.middleOf('#cover')));
      await driver.mouseDown();
      await driver.mouseMove(...(await visitor.middleOf('#covered')));
      await driver.mouseUp();
      await visitor.sees(verdict, covered);
      for (let step = 0; step < 10; step++) await driver.press('ArrowRight');
      await visitor.sees(verdict, /^Valid/);
      await driver.press('Enter');
      await driver.press('Enter');
      await visitor.sees(verdict, covered);
    });

    it('gives markup that works when pasted', async (test) => {
      await visitor.open();
      await visitor.select('type', 'geolocation');
      await visitor.click('[name=precise]');
      await visitor.click('.copy button');
      await visitor.sees('.copy [role=status]', /Copied/);
      const markup = await visitor.read('#markup pre');
      const pasted = await listen((request, response) =>
        request.url === '/'
          ? send(response, 'index.html', `<!doctype html>${markup}`)
          : sendFile(request, response),
      );
      test.after(pasted.close);
      await driver.goto(`http://localhost:${pasted.port}/`);
      const label = () =>
        document.querySelector('permission-element').shadowRoot?.querySelector('#text')?.innerText;
      await until(async () => (await driver.evaluate(label)) === 'Use precise location');
      await visitor.open();
    });

    for (const colorScheme of ['light', 'dark']) {
      it(`passes axe in ${colorScheme} mode`, async (test) => {
        if (!(await driver.emulateMedia({ colorScheme })) && colorScheme === 'dark') {
          return test.skip('cannot emulate media');
        }
        await visitor.open();
        await visitor.click('#log input');
        await visitor.sees('#log input', /true/, 'checked');
        // Coming into view changes its validity, which fills the log.
        await visitor.scrollTo('#camera permission-element');
        await visitor.sees('#log ol', /validationstatuschange/);
        await visitor.ask(`${FRAME}permission-element`);
        await visitor.sees(`${FRAME}permission-element${PANEL}`, /\w/);
        await driver.evaluate(
          (path) =>
            Promise.all(
              window
                .testFind(path)
                .getAnimations()
                .map(({ finished }) => finished.then(() => {})),
            ),
          `${FRAME}permission-element${PANEL}`,
        );
        assert.deepEqual(await visitor.violations(), []);
      });
    }

    it('fits a phone, with the camera above the fold and every button valid', async (test) => {
      if (!driver.page) return test.skip('the window cannot be that narrow');
      await driver.page.setViewport({ width: 360, height: 640 });
      await visitor.open();
      await visitor.sees('#camera permission-element', /true/, 'isValid');
      await visitor.select('language', 'de');
      await visitor.sees('#call permission-element >> #text', /Mikrofon/);
      for (const path of ['#call permission-element', '[type=push]', '#specimen', '#covered']) {
        await visitor.scrollTo(path);
        await visitor.sees(path, /^$/, 'invalidDetail');
      }
      const [scrollWidth, clientWidth] = await Promise.all(
        ['scrollWidth', 'clientWidth'].map((property) => visitor.read('html', property)),
      );
      assert.equal(scrollWidth, clientWidth);
    });
  });
}
