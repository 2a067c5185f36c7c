// A <permission-element> under test, as a visitor and a page see it.
import { AGENTS, fakeBrowser, spyOnBrowser } from './fake-browser.js';
import { click, openPage, sleep, until } from './harness.js';

const EVENTS = ['promptaction', 'promptdismiss', 'location', 'stream', 'activationblocked'];

export const tag = (attributes, children = '') =>
  `<permission-element ${attributes}>${children}</permission-element>`;

export const HERE = { coords: { latitude: 1, longitude: 2 } };
export const REFUSED = { code: 1, message: 'User denied Geolocation' };
export const failure = (name, message = '') => new DOMException(message, name);

export class Subject {
  /** The names of its events. An answer comes with the state at that moment. */
  events = [];
  #clickedAt = 0;

  constructor(element) {
    this.element = element;
    for (const name of EVENTS) {
      element.addEventListener(name, () =>
        this.events.push(name === 'promptaction' ? `${name}:${element.permissionStatus}` : name),
      );
    }
  }

  get button() {
    return this.element.shadowRoot.querySelector('button');
  }

  get native() {
    return this.element.shadowRoot.querySelector('geolocation, camera, microphone, usermedia');
  }

  get panel() {
    return this.#inLayers('dialog[open]');
  }

  get panelText() {
    return this.panel?.textContent.replace(/\s+/g, ' ') ?? '';
  }

  get note() {
    return this.#inLayers('.note')?.textContent ?? '';
  }

  get pending() {
    return this.element.matches(':state(pending)');
  }

  async click() {
    await until(
      () => this.element.isValid,
      () => this.element.invalidDetail,
    );
    await click(this.element);
    this.#clickedAt = performance.now();
  }

  /** Late enough not to be the second half of a double click. */
  async clickAgain() {
    await sleep(this.#clickedAt + 450 - performance.now());
    await this.click();
  }

  says(label) {
    const text = () => this.button?.textContent.trim();
    return until(
      () => text() === label,
      () => `the label "${label}", not "${text()}"`,
    );
  }

  notes(text) {
    return until(
      () => this.note.includes(text),
      () => `"${text}" in the note "${this.note}"`,
    );
  }

  async choose(label) {
    const find = () =>
      [...(this.panel?.querySelectorAll('button') ?? [])].find(
        (button) => button.textContent.trim() === label,
      );
    const button = await until(find, () => `"${label}" in "${this.panelText}"`);
    await Promise.allSettled(this.panel.getAnimations().map(({ finished }) => finished));
    await click(button);
  }

  shows(text) {
    return until(
      () => this.panelText.includes(text),
      () => `"${text}" in "${this.panelText}"`,
    );
  }

  reaches(state) {
    return until(() => this.element.permissionStatus === state, `the state ${state}`);
  }

  /** Waits until the events so far are exactly these. */
  fired(...names) {
    return until(
      () => this.events.join() === names.join(),
      () => `[${names}], got [${this.events}] and problem "${this.element.problem}"`,
    );
  }

  #inLayers(selector) {
    return [...this.element.shadowRoot.children]
      .map((child) => child.shadowRoot?.querySelector(selector))
      .find(Boolean);
  }
}

async function open(html, options) {
  const page = await openPage({ html, ...options });
  const subjects = page.$$('permission-element').map((element) => new Subject(element));
  return { page, subjects, subject: subjects[0], element: subjects[0].element };
}

/** A page on the browser's own APIs. */
export async function openReal(html, options) {
  const opened = await open(html, { before: spyOnBrowser, ...options });
  return { ...opened, spy: opened.page.window.spy };
}

/** A page on scripted APIs. `call(n)` waits for the nth call, counted from 0. */
export async function openSimulated(html, { agent = 'chrome', also = '', ...browser } = {}) {
  const settings = JSON.stringify({ userAgent: AGENTS[agent], ...browser });
  const opened = await open(html, { before: `(${fakeBrowser})(${settings}); ${also}` });
  const { fake } = opened.page.window;
  return { ...opened, fake, call: (index = 0) => until(() => fake.calls[index], `call ${index}`) };
}

export const live = (tracks) => tracks.filter(({ readyState }) => readyState === 'live');
