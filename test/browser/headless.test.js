import { expect } from '@open-wc/testing';
import { fakeBrowser, AGENTS } from '../support/fake-browser.js';
import {
  answerPrompt,
  boxOf,
  click,
  engine,
  openPage,
  press,
  record,
  setPermission,
  until,
} from '../support/harness.js';
import { answer, openPanels, vienna } from './embedded/support.js';

const BLOCKED = /Blocked in your browser/;
const simulated = (states) =>
  `(${fakeBrowser})(${JSON.stringify({ userAgent: AGENTS.firefox, states })})`;

/** A page with a plain button, and nothing of the element. */
async function openOwnButton(options, { html = '<button id="own"></button>', ...more } = {}) {
  const page = await openPage({ html, entries: [], ...more });
  await page.evaluate(async (options) => {
    const { PermissionControl } = await import('/dist/browser/headless.js');
    const button = document.querySelector('#own');
    const control = (window.control = new PermissionControl(options));
    window.unsubscribe = control.subscribe(({ label }) => (button.textContent = label));
    button.onclick = () => control.activate(button);
  }, options);
  const { control } = page.window;
  const reaches = (status) => until(() => control.snapshot.status === status, status);
  const panel = () => until(() => openPanels(page)[0], 'the panel');
  return { page, control, reaches, panel, button: page.$('#own') };
}

describe("a site's own button", () => {
  it('gets a position on one click, with no Lit', async function () {
    if (!(await setPermission('geolocation', 'granted'))) this.skip();
    const { page, control, button } = await openOwnButton({ type: 'geolocation' });
    const events = record(control, 'location', 'promptaction');
    await click(button);
    expect((await until(() => control.snapshot.position)).coords.latitude).to.equal(48.2);
    expect([events.length, button.textContent]).to.eql([1, 'Use location']);
    expect(page.window.litHtmlVersions).to.equal(undefined);
  });

  it('follows the settings, shows the help beside it, and gets the focus back', async function () {
    if (!(await setPermission('geolocation', 'denied'))) this.skip();
    const { page, control, button, reaches, panel } = await openOwnButton({ type: 'geolocation' });
    await reaches('denied');
    await click(button);
    expect((await panel()).textContent).to.match(BLOCKED);
    expect(boxOf(await panel()).y - boxOf(button).y).to.be.within(10, 50);
    await press('Escape');
    await until(() => !openPanels(page).length && page.document.activeElement === button);

    await press('Enter');
    await panel();
    await setPermission('geolocation', 'granted');
    await until(() => control.snapshot.position && !openPanels(page).length);
    expect([page.window.customElements.get('permission-element'), page.errors]).to.eql([
      undefined,
      [],
    ]);
  });

  it('is refused at a real prompt, and then shows the help', async function () {
    // WebKitGTK has no settings to change, and no position to give.
    if (engine !== 'webkit') this.skip();
    const { control, button, reaches, panel } = await openOwnButton({ type: 'geolocation' });
    await click(button);
    await until(() => control.snapshot.pending);
    if (!(await answerPrompt('block', 'geolocation'))) this.skip();
    await reaches('denied');
    await click(button);
    expect((await panel()).textContent).to.match(BLOCKED);
  });

  it('starts and stops a camera', async () => {
    await setPermission('camera', 'granted');
    const { control, button } = await openOwnButton({ type: 'camera', keepStream: true });
    await click(button);
    const stream = await until(() => control.snapshot.stream);
    expect([button.textContent, stream.active]).to.eql(['Stop camera', true]);
    await click(button);
    await until(() => button.textContent === 'Use camera');
    expect(stream.getTracks()[0].readyState).to.equal('ended');
  });

  it("uses an installed engine, in the page's language", async () => {
    const { page, control, button } = await openOwnButton({ type: 'geolocation' }, { lang: 'de' });
    await page.evaluate(async (position) => {
      const { EmbeddedEngine } = await import('/dist/browser/embedded.js');
      new EmbeddedEngine({ position }).install();
    }, vienna);
    await until(
      () => button.textContent === 'Standort verwenden',
      () => button.textContent,
    );
    await click(button);
    await answer(page, 'allow-once');
    await until(() => control.snapshot.position);
  });
});

describe("a site's own button (simulated)", () => {
  const blocked = { before: simulated({ camera: 'denied' }) };

  for (const [situation, activate] of Object.entries({
    'is missing': (control) => control.activate(),
    'leaves the page': (control, button) => (control.activate(button), button.remove()),
  })) {
    it(`gets a centred panel when the anchor ${situation}`, async () => {
      const { page, control, button, reaches, panel } = await openOwnButton(
        { type: 'camera' },
        blocked,
      );
      await reaches('denied');
      activate(control, button);
      const { left, right } = (await panel()).getBoundingClientRect();
      expect((left + right) / 2).to.be.closeTo(page.window.innerWidth / 2, 10);
      page.window.unsubscribe();
      expect([openPanels(page), page.errors]).to.eql([[], []]);
    });
  }

  it('has working help inside a modal dialog, which Escape leaves open', async () => {
    const html = '<dialog id="site"><button id="own"></button></dialog>';
    const { page, button, reaches } = await openOwnButton({ type: 'camera' }, { ...blocked, html });
    page.$('#site').showModal();
    await reaches('denied');
    await click(button);
    await until(() => openPanels(page).length === 2);
    await press('Escape');
    await until(() => page.document.activeElement === button);
    expect(openPanels(page)).to.have.ordered.members([page.$('#site')]);
  });

  it('claims no answer when its first use comes before the status is known', async () => {
    const page = await openPage({ entries: [], before: simulated({ geolocation: 'granted' }) });
    const events = await page.evaluate(async () => {
      const { PermissionControl } = await import('/dist/browser/headless.js');
      const control = new PermissionControl({ type: 'geolocation' });
      const events = [];
      control.addEventListener('promptaction', ({ type }) => events.push(type));
      window.navigator.geolocation.getCurrentPosition = (resolve) => resolve({ coords: {} });
      control.activate();
      await new Promise((resolve) => control.addEventListener('location', resolve));
      return events;
    });
    expect(events).to.eql([]);
  });
});
