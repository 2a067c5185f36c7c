import { expect } from '@open-wc/testing';
import { engine, openPage, setPermission, sleep, until } from '../support/harness.js';
import { tag } from '../support/subject.js';

const EXPLANATION = 'Not available on this page';

/** Runs in the page, which may have another origin. */
function read() {
  const element = document.querySelector('permission-element');
  const panel = [...element.shadowRoot.children]
    .map((child) => child.shadowRoot?.querySelector('dialog[open]'))
    .find(Boolean);
  const { invalidReason, problem, permissionStatus } = element;
  return { invalidReason, problem, permissionStatus, panel: panel?.textContent ?? '' };
}

async function openFrame(type, options) {
  const page = await openPage({ html: tag(`type="${type}"`), ...options });
  let last;
  const sees = (condition) =>
    until(
      async () => condition((last = await page.evaluate(read))) && last,
      () => `${condition} in ${JSON.stringify(last)}`,
    );
  return { page, sees };
}

async function expectExplanation({ page, sees }) {
  // Chromium drops input to a frame of another process until its position is known there.
  await page.evaluate(() => addEventListener('click', () => (window.clicked = true), true));
  await until(async () => {
    await page.click('permission-element');
    await sleep(500);
    return page.evaluate(() => window.clicked);
  }, 'a click to arrive');
  const { problem, panel } = await sees(({ panel }) => panel);
  expect(problem).to.equal('blocked-by-page');
  expect(panel).to.include(EXPLANATION);
  expect(panel).not.to.match(/Try again|address bar/);
  expect(page.errors).to.eql([]);
}

describe('frames and Permissions Policy', () => {
  for (const type of ['camera', 'geolocation']) {
    for (const [situation, options] of Object.entries({
      'a cross-origin frame without allow': { origin: 'other' },
      'a cross-origin frame that allows something else': {
        origin: 'other',
        frameAttributes: { allow: 'microphone' },
      },
      "a same-origin frame with allow='none'": { frameAttributes: { allow: `${type} 'none'` } },
      'a sandboxed frame': { frameAttributes: { sandbox: 'allow-scripts' } },
    })) {
      it(`refuses ${type} in ${situation}, and tells both developer and visitor`, async () => {
        const frame = await openFrame(type, options);
        await frame.sees(({ invalidReason }) => invalidReason === 'illegal_subframe');
        await expectExplanation(frame);
        expect(frame.page.warnings).to.have.length(1);
        expect(frame.page.warnings[0]).to.include(`allow="${type}"`);
      });
    }

    it(`explains a header that forbids ${type}`, async function () {
      // The others ignore the header.
      if (engine !== 'chromium') this.skip();
      const frame = await openFrame(type, { headers: { 'permissions-policy': `${type}=()` } });
      await frame.sees(({ invalidReason }) => invalidReason === 'illegal_subframe');
      await expectExplanation(frame);
    });
  }

  it('gets a grant in a cross-origin frame with allow', async () => {
    // In Firefox a frame has the permissions of its top page. WebKitGTK grants it when asked.
    await setPermission('camera', 'granted');
    const { page, sees } = await openFrame('camera', {
      origin: 'other',
      frameAttributes: { allow: 'camera' },
    });
    await sees(({ invalidReason }) => !invalidReason);
    if (engine === 'chromium') await setPermission('camera', 'granted', page.origin);
    if (engine === 'webkit') await page.click('permission-element');
    await sees(({ permissionStatus }) => permissionStatus === 'granted');
    expect(page.warnings).to.eql([]);
  });

  it("does not blame the page for a visitor's block in a frame with allow", async function () {
    if (engine !== 'firefox') this.skip();
    await setPermission('camera', 'denied');
    const { page, sees } = await openFrame('camera', {
      origin: 'other',
      frameAttributes: { allow: 'camera' },
    });
    await sees(({ invalidReason }) => !invalidReason);
    await page.click('permission-element');
    expect((await sees(({ panel }) => panel)).problem).to.equal('blocked-by-site');
  });

  it('explains that a sandbox without an origin gets no camera, even with allow', async function () {
    if (engine === 'webkit') this.skip();
    const frame = await openFrame('camera', {
      frameAttributes: { sandbox: 'allow-scripts', allow: 'camera *' },
    });
    await frame.sees(({ invalidReason }) => !invalidReason);
    await expectExplanation(frame);
  });

  it('refuses notifications in a cross-origin frame, where no allow would help', async () => {
    const frame = await openFrame('notifications', { origin: 'other' });
    await frame.sees(({ invalidReason }) => invalidReason === 'illegal_subframe');
    await expectExplanation(frame);
    expect(frame.page.warnings.join()).to.include('origin of the top page');
  });
});
