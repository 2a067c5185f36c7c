// permission-element/testing in a real browser. The simulated DOMs are in test/package/.
import { expect } from '@open-wc/testing';
import { openPage, record, until } from '../../support/harness.js';

/** An element that every layout check would refuse, on a page that notes real requests. */
async function openMocked() {
  const page = await openPage({
    html: '<permission-element type="camera" keep-stream style="color: transparent"></permission-element>',
    before: () => {
      window.requests = 0;
      MediaDevices.prototype.getUserMedia = () => new Promise(() => window.requests++);
    },
  });
  const element = page.$('permission-element');
  await until(() => element.invalidReason === 'style_invalid');
  await page.evaluate(async () => {
    const { mockPermissions } = await import('/dist/browser/testing.js');
    window.mock = mockPermissions();
  });
  return { page, element, ...page.window.mock };
}

describe('mockPermissions', () => {
  it('lifts the checks and gives a synthetic stream, until restore()', async () => {
    const { page, element, restore } = await openMocked();
    expect(element.isValid).to.equal(true);
    element.click();
    expect((await until(() => element.stream)).getVideoTracks()).to.have.length(1);
    element.stop();
    restore();
    expect(Object.keys(page.window.navigator)).to.eql([]);
    const refusals = record(element, 'activationblocked');
    element.click();
    await until(() => element.invalidReason === 'style_invalid');
    expect([refusals.length, page.window.requests, ...page.errors]).to.eql([0, 0]);
  });

  it('lets no click that is under way reach the browser after restore()', async () => {
    const { page, element, restore } = await openMocked();
    const refusals = record(element, 'activationblocked');
    element.style.color = '';
    element.click();
    restore();
    await until(() => element.isValid);
    expect([refusals.length, page.window.requests]).to.eql([0, 0]);
  });
});
