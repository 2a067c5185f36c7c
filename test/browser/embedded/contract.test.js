// One suite for the embedded engine and for Chromium's own `navigator.permissions` and
// `navigator.geolocation`. docs/embedded-engine.md gives the reason for each difference.
import { expect } from '@open-wc/testing';
import {
  engine,
  openPage,
  resetPermissions,
  setPermission,
  setPosition,
  sleep,
  until,
} from '../../support/harness.js';

const at = (latitude, more) => ({ latitude, longitude: 16.4, accuracy: 20, ...more });
const brief = (result) => result.coords?.latitude ?? `error ${result.code}`;
const geolocation = { name: 'geolocation' };
const midi = { name: 'midi' };
const sysex = { name: 'midi', sysex: true };

const implementations = {
  async embedded(options) {
    const page = await openPage({ entries: [], ...options });
    await page.evaluate(async () => {
      const { EmbeddedEngine } = await import('/dist/browser/embedded.js');
      window.embedded = new EmbeddedEngine({ prompt: () => 'dismiss' });
      window.embedded.install();
    });
    const { embedded } = page.window;
    return {
      page,
      set: (descriptor, state) => embedded.setPermission(descriptor, state),
      move: (position) => embedded.setPosition(position),
    };
  },
  async chromium(options) {
    const page = await openPage({ entries: [], ...options });
    return { page, set: setPermission, move: setPosition };
  },
};

function nameOfThrown(action) {
  try {
    action();
    return 'nothing';
  } catch (error) {
    return error.name;
  }
}

for (const [name, open] of Object.entries(implementations)) {
  const differs = (outcomes) => outcomes[name];
  if (name === 'chromium' && engine !== 'chromium') continue;

  describe(`the contract, on ${name}`, () => {
    let page, set, move, permissions, api;

    async function start(options) {
      ({ page, set, move } = await open(options));
      ({ permissions, geolocation: api } = page.window.navigator);
      await set(geolocation, 'granted');
      await move(at(1));
    }

    const stateOf = (descriptor) =>
      permissions.query(descriptor).then(
        ({ state }) => state,
        (error) => error.name,
      );
    const locate = (options) =>
      new Promise((resolve) => api.getCurrentPosition(resolve, resolve, options));

    /** Chromium's emulation sends an error between two positions, so errors are kept apart. */
    function watch(options) {
      const [places, codes] = [[], []];
      const onPosition = ({ coords }) => places.push(coords.latitude);
      const id = api.watchPosition(onPosition, ({ code }) => codes.push(code), options);
      return { id, places, codes, reaches: (latitude) => until(() => places.includes(latitude)) };
    }

    beforeEach(() => start());

    describe('permissions', () => {
      it('reads each state', async () => {
        const names = `geolocation notifications camera microphone midi background-sync
          persistent-storage accelerometer gyroscope magnetometer clipboard-read
          screen-wake-lock clipboard-write idle-detection local-fonts`.split(/\s+/);
        for (const name of names) {
          for (const state of ['granted', 'denied', 'prompt']) {
            await set({ name }, state);
            expect(await stateOf({ name }), name).to.equal(state);
          }
        }
      });

      it('rejects what is not a descriptor, and never throws', async () => {
        for (const descriptor of [undefined, null, 'camera', {}, { name: 'Camera' }, { name: 1 }]) {
          expect(await stateOf(descriptor), JSON.stringify(descriptor)).to.equal('TypeError');
        }
        const hostile = {
          get name() {
            throw new RangeError('From the getter');
          },
        };
        expect(await stateOf(hostile)).to.equal('RangeError');
      });

      it('converts the name, and ignores foreign members', async () => {
        const descriptor = { name: { toString: () => 'geolocation' }, sysex: true, deviceId: 'a' };
        expect(await stateOf(descriptor)).to.equal('granted');
      });

      it('gives a new, read-only event target each time', async () => {
        const status = await permissions.query(geolocation);
        expect(status).to.not.equal(await permissions.query(geolocation));
        expect(status).to.be.instanceOf(page.window.EventTarget);
        expect(Reflect.set(status, 'state', 'denied')).to.equal(false);
        expect([status.name, status.state, status.onchange, String(status)]).to.eql([
          'geolocation',
          'granted',
          null,
          '[object PermissionStatus]',
        ]);
      });

      it('fires one plain change event for each change', async () => {
        const status = await permissions.query(geolocation);
        const seen = [];
        status.addEventListener('change', ({ bubbles, cancelable }) =>
          seen.push(bubbles || cancelable),
        );
        status.onchange = function () {
          seen.push(this.state);
        };
        for (const state of ['granted', 'denied', 'prompt']) {
          await set(geolocation, state);
          await until(() => status.state === state);
        }
        expect(seen).to.eql([false, 'denied', false, 'prompt']);
      });

      it('keeps a status current that nobody listens to', async () => {
        const status = await permissions.query(geolocation);
        await set(geolocation, 'denied');
        await stateOf(geolocation);
        await sleep(200);
        expect(status.state).to.equal('denied');
      });

      it('grants MIDI with sysex, and denies sysex with MIDI', async () => {
        await set(sysex, 'granted');
        expect(await stateOf(midi)).to.equal('granted');
        await set(midi, 'denied');
        expect(await stateOf(sysex)).to.equal('denied');
      });

      it('denies what Permissions Policy forbids', async function () {
        // Only Chromium lets a page read a policy that comes from a header.
        if (engine !== 'chromium') this.skip();
        await start({ headers: { 'permissions-policy': 'geolocation=()' } });
        // In Chromium a state set by a test outranks the policy.
        await resetPermissions();
        expect(await stateOf(geolocation)).to.equal('denied');
        expect(brief(await locate())).to.equal('error 1');
      });

      it('denies what the frame forbids', async () => {
        await start({ frameAttributes: { allow: "geolocation 'none'" } });
        await resetPermissions();
        expect(await stateOf(geolocation)).to.equal('denied');
        expect(brief(await locate())).to.equal('error 1');
      });
    });

    describe('geolocation', () => {
      it('calls back later, with a read-only position', async () => {
        let position;
        const before = Date.now();
        expect(api.getCurrentPosition((result) => (position = result))).to.equal(undefined);
        await Promise.resolve();
        expect(position).to.equal(undefined);
        const { coords, timestamp } = await until(() => position);
        expect(timestamp).to.be.within(before - 20_000, Date.now());
        expect(Reflect.set(coords, 'latitude', 0) || Reflect.set(position, 'coords', 0)).to.equal(
          false,
        );
        expect(`${position}${coords}`).to.equal(
          '[object GeolocationPosition][object GeolocationCoordinates]',
        );
        const unknown = { altitude: null, altitudeAccuracy: null, heading: null, speed: null };
        expect(JSON.stringify(position)).to.equal(
          JSON.stringify({ timestamp, coords: { accuracy: 20, ...at(1), ...unknown } }),
        );
        expect(coords.toJSON()).to.eql({ ...at(1), ...unknown });
      });

      it('passes on every member of the coordinates', async () => {
        const place = at(-90, { altitude: -3, altitudeAccuracy: 2, heading: 359.5, speed: 4 });
        await move(place);
        expect((await locate()).coords.toJSON()).to.eql(place);
      });

      it('checks its arguments at once', () => {
        const callback = () => {};
        for (const method of ['getCurrentPosition', 'watchPosition']) {
          for (const values of [
            [],
            [null],
            [{ handleEvent: callback }],
            [callback, 4],
            [callback, {}],
            [callback, null, 4],
            [callback, null, { timeout: 1n }],
            [callback, null, { maximumAge: Symbol() }],
          ]) {
            expect(nameOfThrown(() => api[method](...values))).to.equal('TypeError');
          }
          expect(nameOfThrown(() => api[method](callback, null, null))).to.equal('nothing');
        }
        expect(nameOfThrown(() => api.clearWatch())).to.equal('TypeError');
        for (const id of [NaN, -1, 0, 2 ** 31, Infinity, 'x', undefined]) {
          expect(nameOfThrown(() => api.clearWatch(id))).to.equal('nothing');
        }
      });

      it('reads each option once, in alphabetical order', async () => {
        const read = [];
        await locate(new Proxy({}, { get: (_, key) => void read.push(key) }));
        expect(read).to.eql(['enableHighAccuracy', 'maximumAge', 'timeout']);
      });

      it('gives code 1 when denied or dismissed', async () => {
        for (const state of ['denied', 'prompt']) {
          await set(geolocation, state);
          const error = await locate();
          expect([
            error.code,
            error.PERMISSION_DENIED,
            error.POSITION_UNAVAILABLE,
            error.TIMEOUT,
          ]).to.eql([1, 1, 2, 3]);
          expect(error.message).to.be.a('string').and.not.equal('');
          expect(String(error)).to.equal('[object GeolocationPositionError]');
          expect(await stateOf(geolocation)).to.equal(state);
        }
      });

      it('gives code 2 without a position', async () => {
        await move(null);
        expect(brief(await locate())).to.equal('error 2');
      });

      it('gives code 3 for a timeout that clamps to zero', async () => {
        for (const timeout of [0, -1, NaN, null, 0.4]) {
          // In Chromium a position that is at hand now and then beats the timer.
          await until(async () => (await locate({ timeout })).code === 3, String(timeout));
        }
      });

      it('waits for a timeout that clamps to the maximum', async () => {
        for (const timeout of [Infinity, 2 ** 32, '9000']) {
          // Chromium's emulation answers one request for each position that it is given.
          await move(at(1));
          expect(brief(await locate({ timeout })), String(timeout)).to.equal(1);
        }
      });

      it('serves the cached position only if maximumAge allows', async () => {
        const first = await locate();
        await move(at(2));
        const cached = await locate({ maximumAge: Infinity, timeout: 0 });
        expect([brief(cached), cached.timestamp]).to.eql([1, first.timestamp]);
        expect(brief(await locate({ maximumAge: -1 }))).to.equal(2);
      });

      it('serves no cached position once denied', async () => {
        await locate();
        await set(geolocation, 'denied');
        expect(brief(await locate({ maximumAge: Infinity }))).to.equal('error 1');
      });

      it('follows moves until the watch is cleared', async () => {
        const [one, two] = [watch(), watch()];
        expect(one.id).to.be.above(0).and.not.equal(two.id);
        await two.reaches(1);
        await move(at(2));
        await two.reaches(2);
        api.clearWatch(String(one.id));
        await move(at(3));
        await two.reaches(3);
        expect([one.places, two.places]).to.eql([
          [1, 2],
          [1, 2, 3],
        ]);
      });

      it('never calls a watch that is cleared at once', async () => {
        const { id, places, codes } = watch();
        api.clearWatch(id);
        await watch().reaches(1);
        expect([places, codes]).to.eql([[], []]);
      });

      it('keeps a watch through a timeout and a loss of signal', async () => {
        const { codes, reaches } = await until(async () => {
          const attempt = watch({ timeout: 0 });
          await until(() => attempt.codes.length + attempt.places.length);
          return attempt.codes[0] === 3 ? attempt : api.clearWatch(attempt.id);
        });
        await move(null);
        await until(() => codes.includes(2));
        await move(at(2));
        await reaches(2);
        expect(codes).to.not.include(1);
      });

      it('lets a callback throw without harm to any watch', async () => {
        await page.evaluate(() => {
          navigator.geolocation.watchPosition(({ coords }) => {
            throw new Error(`At ${coords.latitude}`);
          });
        });
        const { reaches } = watch();
        await reaches(1);
        await move(at(2));
        await reaches(2);
        await until(() => page.errors.length === 2);
        expect(page.errors.join()).to.match(/At 1.*At 2/);
      });

      it('ends a watch with code 1 on revocation', async () => {
        const { places, codes, reaches } = watch();
        await reaches(1);
        await set(geolocation, 'denied');
        await until(() => codes.includes(1));
        await set(geolocation, 'granted');
        await move(at(2));
        await watch().reaches(2);
        expect([places, codes]).to.eql([[1], [1]]);
      });
    });

    describe('differences', () => {
      it('in the names known', async () => {
        for (const name of [
          'speaker',
          'device-info',
          'bluetooth',
          'clipboard',
          'ambient-light-sensor',
        ]) {
          expect(await stateOf({ name }), name).to.equal(
            differs({ embedded: 'prompt', chromium: 'TypeError' }),
          );
        }
      });

      it('in push without userVisibleOnly', async () => {
        expect(await stateOf({ name: 'push' })).to.equal(
          differs({ embedded: 'prompt', chromium: 'NotSupportedError' }),
        );
      });

      it('in the name of a status', async () => {
        expect((await permissions.query({ name: 'camera' })).name).to.equal(
          differs({ embedded: 'camera', chromium: 'video_capture' }),
        );
      });

      it('in a state for each device', async () => {
        await set({ name: 'camera' }, 'granted');
        await set({ name: 'camera', deviceId: 'back' }, 'denied');
        expect(await stateOf({ name: 'camera' })).to.equal(
          differs({ embedded: 'prompt', chromium: 'denied' }),
        );
      });

      it('in a cached position of another accuracy', async () => {
        await locate();
        await move(at(2));
        const position = await locate({ maximumAge: Infinity, enableHighAccuracy: true });
        expect(brief(position)).to.equal(differs({ embedded: 2, chromium: 1 }));
      });

      it('in a zero timeout without permission', async () => {
        await set(geolocation, 'denied');
        expect((await locate({ timeout: 0 })).code).to.equal(differs({ embedded: 1, chromium: 3 }));
      });

      it('in the heading of a device that stands still', async () => {
        await move(at(2, { speed: 0 }));
        expect((await locate()).coords.heading).to.eql(differs({ embedded: NaN, chromium: null }));
      });
    });
  });
}
