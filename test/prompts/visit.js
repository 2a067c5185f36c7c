import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { inspect } from 'node:util';
import { selectedEngines } from '../support/browsers.js';
import { canAnswerPrompts } from '../support/drivers/display.js';
import { spyOnBrowser } from '../support/fake-browser.js';
import { launch } from '../support/launch.js';
import { startSite } from '../support/site.js';
import { until } from '../support/wait.js';

/** A suite in one headed browser. `define` gets a function that opens a page for a test. */
export function inHeaded(engine, define, options) {
  if (!selectedEngines().includes(engine)) return;
  const skip = !canAnswerPrompts && process.env.CI !== 'true' && 'needs Xvfb, openbox and xdotool';
  describe(`real prompts in ${engine}`, { skip }, () => {
    let driver;
    before(async () => (driver = await launch(engine, { headed: true, ...options })));
    after(() => driver?.close());
    define(async (test, attributes, { host = 'localhost' } = {}) => {
      // A new origin and a new tab, because browsers remember a real answer for both.
      const site = await startSite();
      test.after(site.close);
      await driver.newPage();
      const html = [attributes]
        .flat()
        .map((each, index) => `<p><permission-element id="e${index}" ${each}></permission-element>`)
        .join('');
      const path = site.addPage({ html, before: spyOnBrowser, script: recordEvents });
      await driver.goto(site.origin.replace('localhost', host) + path);
      // WebKit's driver can return before the page has loaded.
      await until(() => driver.evaluate(() => !!document.querySelector('#e0')?.shadowRoot));
      return new Visit(driver);
    });
  });
}

function recordEvents() {
  window.events = [];
  for (const name of ['promptaction', 'promptdismiss', 'location', 'stream', 'activationblocked']) {
    addEventListener(name, ({ target }) =>
      window.events.push(name === 'promptaction' ? `${name}:${target.permissionStatus}` : name),
    );
  }
}

function read(index) {
  const element = document.getElementById(`e${index}`);
  const root = element.shadowRoot;
  const panel = [...root.children].map((child) => child.shadowRoot?.querySelector('dialog[open]'));
  return {
    events: window.events.join(' '),
    state: element.permissionStatus,
    problem: element.problem,
    valid: element.isValid,
    pending: element.matches(':state(pending)'),
    focused: document.activeElement === element,
    native: !!root.querySelector('geolocation, camera, microphone, usermedia'),
    panel: panel.find(Boolean)?.querySelector('h2').textContent.replace(/\s+/g, ' ').trim() ?? '',
    calls: window.spy.calls.length,
    watches: window.spy.watches.size,
    liveTracks: window.spy.tracks.filter(({ readyState }) => readyState === 'live').length,
    errors: window.testProbe.errors.join(),
  };
}

class Visit {
  constructor(driver) {
    this.driver = driver;
  }

  /** Waits until the element is as described, with no error in the page. */
  async shows(expected, index = 0) {
    const wanted = { errors: '', ...expected };
    let found;
    const matches = async () => {
      const all = await this.driver.evaluate(read, index);
      found = Object.fromEntries(Object.keys(wanted).map((key) => [key, all[key]]));
      return Object.entries(wanted).every(([key, value]) =>
        value instanceof RegExp ? value.test(found[key]) : value === found[key],
      );
    };
    await until(matches, () => `${inspect(wanted)}, found ${inspect(found)}`, 15_000);
  }

  async click(index = 0) {
    await this.shows({ valid: true }, index);
    await this.driver.click(`#e${index}`);
  }

  async ask(answer, type) {
    await this.click();
    assert.equal(await this.driver.answerPrompt(answer, type), true);
  }

  forgetEvents() {
    return this.driver.evaluate(() => void (window.events.length = 0));
  }
}
