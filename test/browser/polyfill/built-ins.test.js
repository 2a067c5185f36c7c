// The embedded engine's objects, beside the browser's interfaces.
import { expect } from '@open-wc/testing';
import { openPage } from '../../support/harness.js';
import { embed } from './support.js';

const OPTIONS = { states: { geolocation: 'granted' }, position: { latitude: 1, longitude: 2 } };

const locate = (geolocation, options) =>
  new Promise((resolve) => geolocation.getCurrentPosition(resolve, resolve, options));

describe("the embedded engine's objects", () => {
  it('pass for the real ones', async () => {
    const page = await openPage({ entries: [] });
    const { permissions, geolocation } = await embed(page, OPTIONS);
    const position = await locate(geolocation);
    const objects = {
      Permissions: permissions,
      PermissionStatus: await permissions.query({ name: 'screen-wake-lock' }),
      Geolocation: geolocation,
      GeolocationPosition: position,
      GeolocationCoordinates: position.coords,
      GeolocationPositionError: await locate(geolocation, { timeout: 0 }),
    };
    for (const [name, object] of Object.entries(objects)) {
      expect(object instanceof page.window[name], name).to.equal(true);
      expect(object.constructor === page.window[name], name).to.equal(true);
      expect(Object.prototype.toString.call(object)).to.equal(`[object ${name}]`);
      for (const key of Object.keys(page.window[name].prototype)) {
        expect(() => object[key], `${name}.${key}`).not.to.throw();
      }
    }
    expect(JSON.parse(JSON.stringify(position)).coords).to.include(OPTIONS.position);
  });

  it("give the specifications' errors once their frame is removed", async () => {
    const page = await openPage({ entries: [] });
    const { permissions, geolocation } = await embed(page, OPTIONS);
    const { DOMException } = page.window;
    page.close();
    const refusal = await new Promise((resolve) => {
      permissions.query({ name: 'anything' }).then(resolve, resolve);
    });
    expect(refusal instanceof DOMException && refusal.name).to.equal('InvalidStateError');
    expect((await locate(geolocation)).code).to.equal(2);
    const codes = [];
    expect(geolocation.watchPosition(expect.fail, ({ code }) => codes.push(code))).to.equal(0);
    expect(codes).to.eql([2]);
  });
});
