import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { EmbeddedEngine } from '../../dist/embedded.js';
import { until } from '../support/wait.js';

const names = `geolocation notifications push midi camera microphone speaker device-info
  background-sync bluetooth persistent-storage ambient-light-sensor accelerometer gyroscope
  magnetometer clipboard`.split(/\s+/);
const camera = { name: 'camera' };
const microphone = { name: 'microphone' };
const front = { name: 'camera', deviceId: 'front' };
const back = { name: 'camera', deviceId: 'back' };

const statesOf = (engine, ...descriptors) =>
  Promise.all(descriptors.map(async (each) => (await engine.permissions.query(each)).state));

/** An engine whose prompts stay open until the test answers them. */
function askingEngine(options) {
  const prompts = [];
  const prompt = (request) => new Promise((answer) => prompts.push({ ...request, answer }));
  return { engine: new EmbeddedEngine({ prompt, ...options }), prompts };
}

describe('embedded permission states', () => {
  it('knows all 16 names, and keeps them apart', async () => {
    for (const name of names) {
      const engine = new EmbeddedEngine({ states: { [name]: 'denied' } });
      assert.deepEqual(
        await statesOf(engine, ...names.map((name) => ({ name }))),
        names.map((other) => (other === name ? 'denied' : 'prompt')),
      );
    }
  });

  it('takes clipboard-read for clipboard', async () => {
    const engine = new EmbeddedEngine({ states: { clipboard: 'granted' } });
    const { name, state } = await engine.permissions.query({ name: 'clipboard-read' });
    assert.deepEqual([name, state], ['clipboard-read', 'granted']);
  });

  for (const [weak, strong] of [
    [{ name: 'midi' }, { name: 'midi', sysex: 'yes' }],
    [{ name: 'push', userVisibleOnly: true }, { name: 'push' }],
    [camera, { name: 'camera', panTiltZoom: true }],
  ]) {
    it(`orders the descriptors of ${weak.name} in both directions`, async () => {
      const engine = new EmbeddedEngine();
      for (const [descriptor, state, expected] of [
        [strong, 'granted', ['granted', 'granted']],
        [strong, 'denied', ['granted', 'denied']],
        [weak, 'denied', ['denied', 'denied']],
        [strong, 'prompt', ['prompt', 'prompt']],
        [weak, 'granted', ['granted', 'prompt']],
        [strong, 'granted', ['granted', 'granted']],
        [weak, 'prompt', ['prompt', 'prompt']],
      ]) {
        engine.setPermission(descriptor, state);
        assert.deepEqual(await statesOf(engine, weak, strong), expected);
      }
    });
  }

  it('reads prompt for a kind of device while its devices differ', async () => {
    const engine = new EmbeddedEngine({ states: { camera: 'granted' } });
    assert.deepEqual(await statesOf(engine, camera, front), ['granted', 'granted']);
    engine.setPermission(front, 'granted');
    engine.setPermission(back, 'denied');
    assert.deepEqual(await statesOf(engine, camera, front, back), ['prompt', 'granted', 'denied']);
    engine.revoke(camera);
    assert.deepEqual(await statesOf(engine, camera, front, back), ['prompt', 'prompt', 'denied']);
    engine.setPermission(camera, 'granted');
    assert.deepEqual(await statesOf(engine, front, back), ['granted', 'granted']);
  });

  it('grants device-info with a camera or a microphone only', async () => {
    for (const name of ['camera', 'microphone', 'speaker']) {
      const engine = new EmbeddedEngine({ prompt: () => 'allow-once' });
      await engine.request({ name });
      const expected = name === 'speaker' ? 'prompt' : 'granted';
      assert.deepEqual(await statesOf(engine, { name: 'device-info' }), [expected]);
    }
  });

  it('knows the names that came later, and the spelling of browsers', async () => {
    const engine = new EmbeddedEngine({
      states: { 'storage-access': 'denied', speaker: 'granted' },
    });
    const later = ['screen-wake-lock', 'storage-access', 'speaker-selection'];
    assert.deepEqual(await statesOf(engine, ...later.map((name) => ({ name }))), [
      'prompt',
      'denied',
      'granted',
    ]);
    await assert.rejects(engine.permissions.query({ name: 'constructor' }), TypeError);
  });

  it('allows four names in an insecure context (simulated)', async (t) => {
    globalThis.isSecureContext = false;
    t.after(() => delete globalThis.isSecureContext);
    const engine = new EmbeddedEngine({ prompt: () => 'allow-once' });
    const results = await Promise.all(names.map((name) => engine.request({ name })));
    assert.deepEqual(
      names.filter((_, index) => results[index] === 'granted'),
      ['geolocation', 'notifications', 'midi', 'speaker'],
    );
  });

  it('names the field of bad input', () => {
    for (const [options, message] of [
      [{ states: { camera: 'allowed' } }, /states\.camera .*"allowed"/],
      [{ states: { location: 'granted' } }, /states: "location"/],
      [{ state: {} }, /"state" is not one of the options/],
      [{ prompt: 'allow-once' }, /prompt must be a function/],
      [{ storage: 'local' }, /storage must be/],
      [{ source: {} }, /source must be/],
      [{ source: { watch() {} }, position: {} }, /position and source/],
      [null, /options must be/],
    ]) {
      assert.throws(() => new EmbeddedEngine(options), { name: 'TypeError', message });
    }
    const engine = new EmbeddedEngine();
    assert.throws(() => engine.setPermission(camera, 'yes'), /TypeError: state must/);
    assert.throws(() => engine.setPermission('camera', 'granted'), /TypeError: .* with a name/);
  });
});

describe('an embedded PermissionStatus', () => {
  it('announces every change later, and in order', async () => {
    const engine = new EmbeddedEngine();
    const status = await engine.permissions.query(camera);
    const seen = [];
    for (const state of ['granted', 'granted', 'denied']) engine.setPermission(camera, state);
    status.onchange = () => seen.push(status.state);
    assert.equal(status.state, 'prompt');
    await statesOf(engine, camera);
    assert.deepEqual(seen, ['granted', 'denied']);
  });

  it('is kept alive by a change listener, and by nothing else', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const engine = new EmbeddedEngine();
    let heard = 0;
    const listener = () => heard++;
    const controller = new AbortController();
    const track = async (use) => {
      const status = await engine.permissions.query(camera);
      use(status);
      return new WeakRef(status);
    };
    const dropped = await Promise.all(
      [
        () => {},
        (status) => status.addEventListener('other', listener),
        (status) => status.addEventListener('change', listener, { once: true }),
        (status) => status.addEventListener('change', listener, { signal: controller.signal }),
        (status) => {
          status.addEventListener('change', listener);
          status.addEventListener('change', listener);
          status.removeEventListener('change', listener);
        },
        (status) => {
          status.onchange = listener;
          status.onchange = null;
        },
      ].map(track),
    );
    await track((status) => (status.onchange = listener));
    await track((status) => status.addEventListener('change', listener));
    controller.abort();
    engine.setPermission(camera, 'granted');
    await until(() => heard === 3);

    await until(() => {
      collectGarbage();
      return dropped.every((reference) => !reference.deref());
    });
    engine.setPermission(camera, 'denied');
    await statesOf(engine, camera);
    assert.equal(heard, 5);
  });
});

describe('embedded requests', () => {
  it('applies each answer, and asks only in the prompt state', async () => {
    for (const [answer, result, state] of [
      ['allow-always', 'granted', 'granted'],
      ['allow-once', 'granted', 'granted'],
      ['deny', 'denied', 'denied'],
      ['continue-allowing', 'denied', 'prompt'],
      ['dismiss', 'denied', 'prompt'],
    ]) {
      let asked = 0;
      const engine = new EmbeddedEngine({ prompt: () => ++asked && answer });
      const status = await engine.permissions.query(camera);
      assert.equal(await engine.request(camera), result);
      assert.equal(status.state, state);
      await engine.request(camera);
      assert.equal(asked, state === 'prompt' ? 2 : 1);
    }
  });

  it('asks one question at a time, and not what was decided meanwhile', async () => {
    const { engine, prompts } = askingEngine();
    const wanted = [{ name: 'midi', sysex: true }, { name: 'midi' }, camera, camera];
    const results = Promise.all(wanted.map((each) => engine.request(each)));
    await statesOf(engine, camera);
    assert.equal(prompts.length, 1);
    prompts[0].answer('allow-once');
    await until(() => prompts[1]);
    prompts[1].answer('dismiss');
    assert.deepEqual(await results, ['granted', 'granted', 'denied', 'denied']);
    assert.deepEqual(
      prompts.map(({ descriptors }) => descriptors[0].name),
      ['midi', 'camera'],
    );
  });

  it('withdraws an open question once it is decided elsewhere', async () => {
    const { engine, prompts } = askingEngine();
    const result = engine.request(camera);
    const { signal, answer } = await until(() => prompts[0]);
    engine.setPermission(camera, 'denied');
    answer('allow-always');
    assert.equal(await result, 'denied');
    assert.ok(signal.aborted);
    assert.deepEqual(await statesOf(engine, camera), ['denied']);
  });

  it('grants nothing, and goes on, when the prompt option fails', async (t) => {
    const error = t.mock.method(console, 'error', () => {});
    const answers = [() => Promise.reject(new Error('Broken')), () => true, () => 'allow-once'];
    const engine = new EmbeddedEngine({ prompt: () => answers.shift()() });
    const results = [camera, microphone, { name: 'midi' }].map((each) => engine.request(each));
    assert.deepEqual(await Promise.all(results), ['denied', 'denied', 'granted']);
    assert.match(error.mock.calls[1].arguments[0].message, /prompt must answer one of .*"true"/);
  });

  it('refuses with a warning where no panel can be shown', async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    assert.equal(await new EmbeddedEngine().request(camera), 'denied');
    assert.match(warn.mock.calls[0].arguments[0], /no panel .*"camera"/);
  });

  it('chooses the same option from the same set', async () => {
    const engine = new EmbeddedEngine({ prompt: () => 'allow-once' });
    assert.equal(await engine.choose(camera, ['front', 'back']), 'front');
    assert.equal(await engine.choose(camera, ['side', 'back']), 'side');
    assert.equal(await engine.choose(camera, ['back', 'front']), 'front');
    assert.equal(await engine.choose(camera, []), 'denied');
    engine.setPermission(camera, 'denied');
    assert.equal(await engine.choose(camera, ['front']), 'denied');
    await assert.rejects(engine.choose(camera, 'front'), /options must be an array/);
  });

  it('lets a chooser pick or refuse', async () => {
    const engine = new EmbeddedEngine({ chooser: async (options) => options[1] });
    assert.equal(await engine.choose({ name: 'bluetooth' }, ['scale', 'watch']), 'watch');
    assert.equal(await engine.choose({ name: 'bluetooth' }, ['scale']), 'denied');
  });
});

describe('install() in Node', () => {
  it('can be undone in any order, and twice', () => {
    const before = Reflect.ownKeys(globalThis);
    const engines = [new EmbeddedEngine(), new EmbeddedEngine(), new EmbeddedEngine()];
    const [first, second, third] = engines.map((engine) => engine.install());
    second();
    second();
    assert.equal(globalThis.navigator.geolocation, engines[2].geolocation);
    third();
    assert.equal(globalThis.navigator.permissions, engines[0].permissions);
    first();
    assert.equal(globalThis.navigator?.geolocation, undefined);
    assert.deepEqual(Reflect.ownKeys(globalThis), before);
  });
});
