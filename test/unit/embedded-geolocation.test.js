import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BrowserSource, EmbeddedEngine, RouteSource, SettableSource } from '../../dist/embedded.js';
import { toPositionOptions } from '../../dist/engine/embedded/position-options.js';
import { sleep, until } from '../support/wait.js';

const geolocation = { name: 'geolocation' };
const at = (latitude, more) => ({ latitude, longitude: 16, ...more });
const granted = (options) => new EmbeddedEngine({ states: { geolocation: 'granted' }, ...options });
const brief = (result) => result.coords?.latitude ?? `error ${result.code}`;
const locate = (engine, options) =>
  new Promise((resolve) => engine.geolocation.getCurrentPosition(resolve, resolve, options));

/** A query is answered after every callback that is already on its way. */
const settled = (engine) => engine.permissions.query(geolocation);

function watch(engine, options) {
  const seen = [];
  const note = (result) => seen.push(brief(result));
  return { seen, id: engine.geolocation.watchPosition(note, note, options) };
}

/** A source that sends only what the test tells it to. */
function manualSource() {
  const receivers = new Set();
  const watch = (receiver) => {
    receivers.add(receiver);
    return () => receivers.delete(receiver);
  };
  return { receivers, watch, first: () => until(() => [...receivers][0]) };
}

/** Stands in for a document, of which the engine reads only the visibility. */
function simulateDocument(t, visibilityState) {
  globalThis.document = Object.assign(new EventTarget(), { visibilityState });
  globalThis.frameElement = null;
  t.after(() => delete globalThis.document && delete globalThis.frameElement);
  return (state) => {
    globalThis.document.visibilityState = state;
    globalThis.document.dispatchEvent(new Event('visibilitychange'));
  };
}

describe('embedded position options', () => {
  it('are clamped as Web IDL says', () => {
    const max = 0xffffffff;
    const given = [undefined, null, NaN, -1, Infinity, 2 ** 40, '12', 0.5, 1.5, 2.5, 2.6, true];
    assert.deepEqual(
      given.map((timeout) => toPositionOptions({ timeout }).timeout),
      [max, 0, 0, 0, max, max, 12, 0, 2, 2, 3, 1],
    );
  });
});

describe('embedded positions', () => {
  it('names the field of an impossible position, and stays where it was', async () => {
    const engine = granted({ position: at(1) });
    for (const [position, expected] of [
      [at(90.1), /RangeError: position\.latitude/],
      [at('48'), /TypeError: position\.latitude/],
      [at(NaN), /TypeError: position\.latitude/],
      [{ latitude: 1, lng: 2 }, /TypeError: position\.longitude/],
      [at(1, { longitude: -181 }), /RangeError: position\.longitude/],
      [at(1, { accuracy: -1 }), /RangeError: position\.accuracy/],
      [at(1, { altitude: Infinity }), /TypeError: position\.altitude/],
      [at(1, { altitudeAccuracy: -1 }), /RangeError: position\.altitudeAccuracy/],
      [at(1, { heading: 360 }), /RangeError: position\.heading/],
      [at(1, { speed: -1 }), /RangeError: position\.speed/],
      [undefined, /TypeError: position must/],
    ]) {
      assert.throws(() => engine.setPosition(position), expected);
    }
    assert.equal(brief(await locate(engine)), 1);
    assert.throws(() => new RouteSource([at(1), at(91)]), /RangeError: points\[1\]\.latitude/);
    assert.throws(() => new RouteSource([]), /TypeError: points/);
    assert.throws(() => new RouteSource([at(1)], { interval: 0 }), /RangeError: interval/);
  });

  it('does not serve a cached position that is too old, or from before a revocation', async () => {
    const engine = granted({ position: at(1) });
    await locate(engine);
    engine.setPosition(at(2));
    await sleep(20);
    assert.equal(brief(await locate(engine, { maximumAge: 5 })), 2);
    engine.setPosition(at(3));
    engine.revoke(geolocation);
    engine.setPermission(geolocation, 'granted');
    assert.equal(brief(await locate(engine, { maximumAge: Infinity })), 3);
  });

  it('starts a watch with the cached position, and repeats nothing', async () => {
    const engine = granted({ position: at(1) });
    await locate(engine);
    const unmoved = watch(engine, { maximumAge: Infinity });
    await until(() => unmoved.seen.length);
    await settled(engine);
    assert.deepEqual(unmoved.seen, [1]);
    engine.geolocation.clearWatch(unmoved.id);
    engine.setPosition(at(2));
    const moved = watch(engine, { maximumAge: Infinity });
    await until(() => moved.seen.length === 2);
    assert.deepEqual(moved.seen, [1, 2]);
  });

  it('asks nobody for a watch that is cleared at once', async () => {
    let asked = 0;
    const engine = new EmbeddedEngine({ prompt: () => ++asked && 'allow-once' });
    engine.geolocation.clearWatch(watch(engine).id);
    await settled(engine);
    assert.equal(asked, 0);
  });
});

describe('the embedded timeout', () => {
  it('ends a single request and releases the source, but lets a watch go on', async () => {
    const source = manualSource();
    const engine = granted({ source });
    assert.equal(brief(await locate(engine, { timeout: 10 })), 'error 3');
    assert.equal(source.receivers.size, 0);
    const { seen } = watch(engine, { timeout: 10 });
    await until(() => seen.length);
    (await source.first()).position(at(1));
    await settled(engine);
    assert.deepEqual(seen, ['error 3', 1]);
  });

  it('does not overflow', async () => {
    const source = manualSource();
    const result = locate(granted({ source }), { timeout: 2 ** 31 });
    const receiver = await source.first();
    await sleep(20);
    receiver.position(at(1));
    assert.equal(brief(await result), 1);
  });

  it('leaves out the time at the prompt', async () => {
    const prompt = () => sleep(50).then(() => 'allow-once');
    const engine = new EmbeddedEngine({ prompt, position: at(1) });
    assert.equal(brief(await locate(engine, { timeout: 1 })), 1);
  });

  it('stands still while the page is hidden (simulated)', async (t) => {
    const setVisibility = simulateDocument(t, 'visible');
    const source = new SettableSource(at(1));
    const hideFirst = (receiver) => {
      engine.setPosition(at(2));
      queueMicrotask(() => setVisibility('hidden'));
      return () => receiver;
    };
    t.mock.method(source, 'watch', hideFirst, { times: 1 });
    const engine = granted({ source });
    const { seen } = watch(engine, { timeout: 20 });
    await sleep(80);
    assert.deepEqual(seen, []);
    setVisibility('visible');
    await settled(engine);
    assert.deepEqual(seen, [2]);
  });
});

describe('a hidden page (simulated)', () => {
  it('is not asked and gets nothing, and catches up once visible', async (t) => {
    const setVisibility = simulateDocument(t, 'hidden');
    let asked = 0;
    const engine = new EmbeddedEngine({ prompt: () => ++asked && 'allow-once', position: at(1) });
    const { seen } = watch(engine);
    await settled(engine);
    assert.equal(asked, 0);
    setVisibility('visible');
    await until(() => seen.length);

    for (const moves of [[], [2, 3]]) {
      setVisibility('hidden');
      for (const latitude of moves) engine.setPosition(at(latitude));
      await settled(engine);
      assert.deepEqual(seen, [1]);
      setVisibility('visible');
    }
    await settled(engine);
    assert.deepEqual(seen, [1, 3]);
  });
});

describe('position sources', () => {
  it('follows a route through a loss of signal, and stays at its end', async () => {
    const engine = granted({ source: new RouteSource([at(1), null, at(3)], { interval: 5 }) });
    const { seen } = watch(engine);
    await until(() => seen.length === 3);
    assert.equal(brief(await locate(engine)), 3);
    assert.deepEqual(seen, [1, 'error 2', 3]);
  });

  it('loops a route', async () => {
    const source = new RouteSource([at(1), at(2)], { interval: 5, loop: true });
    const engine = granted({ source });
    const { seen, id } = watch(engine);
    await until(() => seen.length >= 5);
    engine.geolocation.clearWatch(id);
    assert.deepEqual(seen.slice(0, 5), [1, 2, 1, 2, 1]);
  });

  it('moves along a route between single requests', async (t) => {
    let now = 0;
    t.mock.method(Date, 'now', () => now);
    const source = new RouteSource([at(1), at(2), at(3), at(4)], { interval: 60_000 });
    const engine = granted({ source });
    const seen = [];
    for (now of [0, 59_000, 61_000, 120_000, 999_000]) seen.push(brief(await locate(engine)));
    assert.deepEqual(seen, [1, 1, 2, 3, 4]);
  });

  it('lets setPosition take over from a source', async () => {
    const source = manualSource();
    const engine = granted({ source });
    const { seen } = watch(engine);
    const receiver = await source.first();
    engine.setPosition(at(2));
    receiver.position(at(1));
    await settled(engine);
    assert.deepEqual([seen, source.receivers.size], [[2], 0]);
  });

  it('turns the failures of a source into errors', async () => {
    for (const [watch, code, message] of [
      [(receiver) => receiver.position(at(200)), 2, /latitude/],
      [(receiver) => receiver.error({ code: 1, message: 'Switched off' }), 1, /Switched off/],
      [(receiver) => receiver.missing(), 2, /missing/],
      [new BrowserSource().watch, 2, /no Geolocation API/],
    ]) {
      const error = await locate(granted({ source: { watch } }));
      assert.equal(error.code, code);
      assert.match(error.message, message);
    }
  });

  it('normalises what a source reports, where an author would be refused', async () => {
    for (const [reported, delivered] of [
      [{ heading: 360 }, { heading: 0 }],
      [{ heading: 450.5 }, { heading: 90.5 }],
      [{ heading: -90 }, { heading: 270 }],
      [
        { heading: 0.1, longitude: 0.1 },
        { heading: 0.1, longitude: 0.1 },
      ],
      [
        { heading: -1, speed: -1 },
        { heading: null, speed: null },
      ],
      [
        { heading: Infinity, speed: NaN },
        { heading: null, speed: null },
      ],
      [
        { altitude: NaN, altitudeAccuracy: -1 },
        { altitude: null, altitudeAccuracy: null },
      ],
      [{ accuracy: NaN }, { accuracy: 10 }],
      [{ longitude: 181 }, { longitude: -179 }],
      [{ longitude: 180 }, { longitude: 180 }],
    ]) {
      const source = { watch: (receiver) => receiver.position(at(1, reported)) };
      const { coords } = await locate(granted({ source }));
      assert.deepEqual({ ...coords }, { ...coords, latitude: 1, ...delivered });
    }
  });

  it('uses a source only while location is granted', async () => {
    const source = manualSource();
    const engine = new EmbeddedEngine({ source, prompt: () => new Promise(() => {}) });
    watch(engine);
    await settled(engine);
    assert.equal(source.receivers.size, 0);
    engine.setPermission(geolocation, 'granted');
    await source.first();
    engine.revoke(geolocation);
    assert.equal(source.receivers.size, 0);
  });
});
