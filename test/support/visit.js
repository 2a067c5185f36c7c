import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { selectedEngines } from './browsers.js';
import { launch } from './launch.js';
import { startSite } from './site.js';
import { until } from './wait.js';

/** A person on a top-level page with one element. */
class Visit {
  async open(page) {
    await this.driver.mouseMove(1, 1);
    await this.driver.goto(this.site.origin + this.site.addPage(page));
  }

  /** Waits until `fn`, run in the page, gives `expected`. */
  async sees(fn, expected, ...args) {
    let actual;
    const matches = async () => {
      actual = JSON.stringify(await this.driver.evaluate(fn, ...args));
      return actual === JSON.stringify(expected);
    };
    await until(matches, () => `${actual} to be ${JSON.stringify(expected)}, from ${fn}`);
  }

  has(property, expected, selector = 'permission-element') {
    const read = (selector, property) => document.querySelector(selector)?.[property];
    return this.sees(read, expected, selector, property);
  }

  isValid(selector = 'permission-element') {
    const verdict = (selector) => {
      const element = document.querySelector(selector);
      return element?.isValid || `${selector}: ${element?.invalidReason} ${element?.invalidDetail}`;
    };
    return this.sees(verdict, true, selector);
  }

  showsLabel(text) {
    const label = () =>
      document
        .querySelector('permission-element')
        ?.shadowRoot?.querySelector('button')
        ?.textContent.trim();
    return this.sees(label, text);
  }

  /** The middle of the open panel's button for a choice, once that has come to rest. */
  findChoice(choice) {
    const middle = (choice) => {
      const layers = document.querySelector('permission-element').shadowRoot.children;
      const root = [...layers].find((layer) =>
        layer.shadowRoot?.querySelector('dialog[open]'),
      )?.shadowRoot;
      const button = root?.querySelector(`[data-choice="${choice}"]`);
      if (!button || root.querySelector('dialog').getAnimations().length > 0) return null;
      const { x, y, width, height } = button.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    return until(() => this.driver.evaluate(middle, choice), `a panel with "${choice}"`);
  }

  async openPanel() {
    await this.isValid();
    await this.driver.click('permission-element');
    await this.findChoice('dismiss');
  }

  /** Clicks the element, and allows in the embedded engine's panel. */
  async allow() {
    await this.openPanel();
    await this.driver.clickAt(...(await this.findChoice('allow-once')));
    await this.has('permissionStatus', 'granted');
  }

  async assertQuiet() {
    const { warnings, errors } = await this.driver.evaluate(() => window.testProbe);
    assert.deepEqual([...warnings, ...errors], []);
  }
}

/** For a page's `before`: frameworks report their faults with `console.error`. */
export function noteConsoleErrors() {
  console.error = (...values) => window.testProbe.errors.push(values.join(' '));
}

/** A suite for each engine of the run, with a browser and a site of its own. */
export function describeInEachEngine(title, suite) {
  for (const engine of selectedEngines()) {
    describe(`${title} in ${engine}`, () => {
      const visit = new Visit();
      before(async () => {
        visit.site = await startSite();
        visit.driver = await launch(engine);
      });
      after(() => Promise.all([visit.driver?.close(), visit.site?.close()]));
      suite(visit, engine);
    });
  }
}
