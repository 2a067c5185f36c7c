import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EmbeddedEngine } from '../../dist/embedded.js';

const KEY = 'permission-element.grants';

/** Written by the first release. Every later one must open it, so it is never edited. */
const FORMAT_1 =
  '{"version":1,"granted":[{"name":"geolocation"},{"name":"midi","sysex":false},' +
  '{"name":"push","userVisibleOnly":true},' +
  '{"name":"camera","panTiltZoom":false,"deviceId":"front"}]}';

const geolocation = { name: 'geolocation' };
const notifications = { name: 'notifications' };
const midi = { name: 'midi' };
const sysex = { name: 'midi', sysex: true };
const front = { name: 'camera', deviceId: 'front' };

function storageWith(text) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

const visit = (storage, answer = 'allow-always', states = {}) =>
  new EmbeddedEngine({ storage, states, prompt: () => answer });

const statesOf = (engine, ...descriptors) =>
  Promise.all(descriptors.map(async (each) => (await engine.permissions.query(each)).state));

function fail(name) {
  return () => {
    throw new DOMException(name, name);
  };
}

describe('embedded storage', () => {
  it('opens format 1', async () => {
    const engine = visit(storageWith(FORMAT_1));
    const quiet = { name: 'push', userVisibleOnly: true };
    const granted = await statesOf(engine, geolocation, midi, quiet, front);
    assert.deepEqual(granted, Array(4).fill('granted'));
    const others = await statesOf(engine, sysex, { name: 'push' }, { name: 'camera' });
    assert.deepEqual(others, Array(3).fill('prompt'));
  });

  it('writes format 1, under one key', async () => {
    const storage = storageWith();
    const engine = visit(storage);
    for (const each of [geolocation, midi, { name: 'push', userVisibleOnly: true }, front]) {
      await engine.request(each);
    }
    assert.deepEqual([...storage.items], [[KEY, FORMAT_1]]);
  });

  it('keeps nothing but "every visit"', async () => {
    const storage = storageWith();
    const engine = visit(storage, 'allow-once', { camera: 'granted' });
    await engine.request(geolocation);
    engine.setPermission(midi, 'granted');
    engine.setPermission(notifications, 'denied');
    assert.equal(storage.items.size, 0);
  });

  it('forgets what is revoked, and keeps what is weaker', async () => {
    const storage = storageWith();
    const engine = visit(storage);
    await engine.request(sysex);
    engine.revoke(sysex);
    assert.deepEqual(await statesOf(visit(storage), midi, sysex), ['granted', 'prompt']);
    engine.setPermission(midi, 'denied');
    assert.equal(storage.items.size, 0);
  });

  it('puts a saved grant above an initial prompt, and below an initial denial', async () => {
    const states = { geolocation: 'prompt', midi: 'denied' };
    const engine = visit(storageWith(FORMAT_1), 'dismiss', states);
    assert.deepEqual(await statesOf(engine, geolocation, midi), ['granted', 'denied']);
  });

  it('loses nothing when two tabs write in turn', async () => {
    const storage = storageWith();
    const [one, two] = [visit(storage), visit(storage)];
    await one.request(geolocation);
    await two.request(midi);
    assert.deepEqual(await statesOf(visit(storage), geolocation, midi), ['granted', 'granted']);
  });

  for (const [kind, text] of Object.entries({
    'broken JSON': FORMAT_1.slice(0, -2),
    'not an object': 'null',
    'without a version': '{"granted":[{"name":"geolocation"}]}',
    'partly wrong': '{"version":1,"granted":[{"name":"geolocation"},{"name":"__proto__"}]}',
    newer: FORMAT_1.replace('"version":1', '"version":2'),
  })) {
    it(`leaves data that is ${kind} alone, grants nothing and warns once`, async (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      const storage = storageWith(text);
      const engine = visit(storage);
      assert.deepEqual(await statesOf(engine, geolocation), ['prompt']);
      assert.equal(await engine.request(midi), 'granted');
      engine.setPermission(geolocation, 'denied');
      assert.deepEqual(await statesOf(engine, midi), ['granted']);
      assert.equal(storage.getItem(KEY), text);
      assert.equal(warn.mock.callCount(), 1);
    });
  }

  for (const [kind, storage] of Object.entries({
    full: { ...storageWith(), setItem: fail('QuotaExceededError') },
    unreadable: { ...storageWith(), getItem: fail('SecurityError') },
    'out of reach': fail('SecurityError'),
  })) {
    it(`falls back to memory with one warning when storage is ${kind}`, async (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      const engine = visit(storage);
      await engine.request(geolocation);
      await engine.request(midi);
      assert.deepEqual(await statesOf(engine, geolocation, midi), ['granted', 'granted']);
      assert.equal(warn.mock.callCount(), 1);
      assert.match(warn.mock.calls[0].arguments[0], /(QuotaExceeded|Security)Error/);
    });
  }

  it('keeps old grants when storage is full, but never a revoked one', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const storage = { ...storageWith(FORMAT_1), setItem: fail('QuotaExceededError') };
    const engine = visit(storage);
    await engine.request(notifications);
    assert.equal(storage.getItem(KEY), FORMAT_1);
    engine.revoke(geolocation);
    assert.deepEqual(await statesOf(engine, geolocation, midi), ['prompt', 'granted']);
    assert.deepEqual(await statesOf(visit(storage), geolocation), ['prompt']);
  });
});
