import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { root } from '../../scripts/paths.js';
import { listen, send, sendFile } from '../../scripts/static-server.js';
import { selectedEngines } from '../support/browsers.js';
import { canAnswerPrompts } from '../support/drivers/display.js';
import { VIEWPORT } from '../support/drivers/driver.js';
import { launch } from '../support/launch.js';
import { until } from '../support/wait.js';

const FRAME = '#blocked iframe >> ';
const PANEL = ' >> dialog[open]';

/** Runs in the page. In a selector, `>>` leads into a frame or through any shadow roots. */
function installFinder() {
  const search = (scope, selector) =>
    scope.querySelector(selector) ??
    [...scope.querySelectorAll('*')]
      .map(({ shadowRoot }) => shadowRoot && search(shadowRoot, selector))
      .find(Boolean);
  window.testFind = (path) =>
    path.split(' >> ').reduce((node, selector) => {
      const scope = node && (node.contentDocument ?? node.shadowRoot ?? node);
      return scope && search(scope, selector);
    }, document);
}

/** Serves the project as `npm start` does, with the probe added to each page. */
async function serveDemo() {
  const missing = [];
  const { port, close } = await listen(async (request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    response.on('finish', () => response.statusCode >= 400 && missing.push(path));
    if (path === '/finder.js') return send(response, path, `(${installFinder})()`);
    if (path === '/favicon.ico') return response.writeHead(204).end();
    if (!/^\/demo\/(\w+\/)?index\.html$/.test(path)) return sendFile(request, response);
    const scripts =
      '<script src="/test/support/probe.js"></script><script src="/finder.js"></script>';
    const page = await readFile(join(root, path), 'utf8');
    send(response, path, page.replace('<title>', `${scripts}<title>`));
  });
  return { origin: `http://localhost:${port}`, missing, close };
}

/** A visitor to the demo, with a real mouse and keyboard. */
class Visitor {
  constructor(driver, site) {
    Object.assign(this, { driver, site });
  }

  async open() {
    await this.driver.goto(`${this.site.origin}/demo/`);
    await this.sees('#markup pre', /permission-element/);
    await this.sees(`${FRAME}output`, /""/);
  }

  read(path, property = 'textContent') {
    return this.driver.evaluate(
      (path, key) => window.testFind(path)?.[key] ?? null,
      path,
      property,
    );
  }

  async sees(path, pattern, property) {
    let value;
    await until(
      async () => (value = await this.read(path, property)) !== null && pattern.test(value),
      () => `${path} to match ${pattern}, and not ${value}`,
    ).catch(async (error) => {
      throw new Error(`${error.message}. Events: ${await this.read('#log ol')}`);
    });
  }

  scrollTo(path) {
    return this.driver.evaluate(
      (path) => window.testFind(path).scrollIntoView({ block: 'center' }),
      path,
    );
  }

  middleOf(path) {
    return this.driver.evaluate((path) => {
      const element = window.testFind(path);
      const { x, y, width, height } = element.getBoundingClientRect();
      const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
      return [x + width / 2 + (frame?.x ?? 0), y + height / 2 + (frame?.y ?? 0)];
    }, path);
  }

  async click(path) {
    await this.sees(path, /./, 'localName');
    if (!path.includes('dialog')) await this.scrollTo(path);
    await this.driver.clickAt(...(await this.middleOf(path)));
  }

  /** Presses a permission element once it is ready, and then perhaps a button of its panel. */
  async ask(path, choice) {
    await this.sees(`${path} >> #text`, /./);
    await this.scrollTo(path);
    // A scroll is a move. The page's own timer runs after the element's, which notices in 300 ms.
    await this.driver.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++)
        await new Promise((next) => requestAnimationFrame(next));
      await new Promise((resolve) => setTimeout(resolve, 350));
    });
    await this.sees(path, /^(illegal_subframe)?$/, 'invalidReason');
    await this.driver.clickAt(...(await this.middleOf(path)));
    if (choice) await this.click(`${path}${PANEL} [data-choice=${choice}]`);
  }

  /** The list of a `select` is drawn by the browser, out of a driver's reach. */
  select(name, value) {
    return this.driver.evaluate(
      (name, value) => {
        const select = document.querySelector(`select[name=${name}]`);
        select.value = value;
        select.dispatchEvent(new Event('change', { bubbles: true }));
      },
      name,
      value,
    );
  }

  async seesPicture(example) {
    await this.sees(`${example} video`, /^[1-9]/, 'videoWidth');
    await this.sees(`${example} video`, /[1-9]/, 'currentTime');
  }

  /** The pages' own policy turns any outside request into an error that the probe notes. */
  async assertNothingWentWrong() {
    const faults = await this.driver.evaluate(() =>
      [window, document.querySelector('iframe').contentWindow].flatMap((view) => [
        ...(view.testProbe?.errors ?? []),
        ...(view.testProbe?.warnings ?? []).filter(
          (text) => !/A frame needs allow=|its style disables it/.test(text),
        ),
        ...view.performance
          .getEntriesByType('resource')
          .map(({ name }) => name)
          .filter((url) => new URL(url).origin !== location.origin),
      ]),
    );
    assert.deepEqual([...faults, ...this.site.missing.splice(0)], []);
  }

  violations() {
    return this.driver.evaluate(async (path) => {
      const frame = document.querySelector('iframe').contentWindow;
      const load = ({ document }) =>
        new Promise((onload) => {
          const policy = document.defaultView.trustedTypes?.createPolicy('axe', {
            createScriptURL: String,
          });
          const src = policy?.createScriptURL(path) ?? path;
          document.head.append(Object.assign(document.createElement('script'), { src, onload }));
        });
      await Promise.all([window, frame].filter((view) => !view.axe).map(load));
      const { violations } = await window.axe.run(document, { preload: false });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
      );
    }, '/node_modules/axe-core/axe.min.js');
  }
}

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
      for (const key of 'zoom') await driver.press(key);
      await driver.press('Shift+:');
      await driver.press('4');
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
        await visitor.ask(`${FRAME}permission-element`);
        await visitor.sees(`${FRAME}permission-element${PANEL}`, /\w/);
        await visitor.sees('#log ol', /validationstatuschange/);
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

const skip = !canAnswerPrompts && 'needs Xvfb, openbox and xdotool';

if (selectedEngines().includes('chromium')) {
  it('the demo shows the camera after a real prompt in chromium', { skip }, async (test) => {
    const site = await serveDemo();
    test.after(site.close);
    const driver = await launch('chromium', { headed: true });
    test.after(() => driver.close());
    const visitor = new Visitor(driver, site);
    await visitor.open();
    await visitor.ask('#camera permission-element');
    assert.equal(await driver.answerPrompt('allow', 'camera'), true);
    await visitor.seesPicture('#camera');
    await visitor.sees('#camera permission-element >> #text', /Camera allowed/);
    await visitor.sees('#log ol', /promptaction.*camera: granted/);
    await driver.screenshot('demo-camera');
    await visitor.assertNothingWentWrong();
  });
}
