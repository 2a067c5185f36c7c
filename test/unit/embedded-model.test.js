// Random sequences of commands, checked against a model that knows only the ordering rules.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { EmbeddedEngine } from '../../dist/embedded.js';

const seed = Number(process.env.TEST_SEED ?? 20_240_612);
const geolocation = { name: 'geolocation' };
const state = fc.constantFrom('granted', 'denied', 'prompt');

describe('random changes of permission', () => {
  const cameras = [{}, { deviceId: 'front' }, { deviceId: 'back' }].map((device) =>
    [false, true].map((panTiltZoom) => ({ name: 'camera', panTiltZoom, ...device })),
  );
  const pairs = [
    [{ name: 'midi' }, { name: 'midi', sysex: true }],
    [{ name: 'push', userVisibleOnly: true }, { name: 'push' }],
    ...cameras,
  ];
  const descriptors = pairs.flat();
  const command = fc.record({
    kind: fc.constantFrom('set', 'revoke', 'allow-always', 'allow-once', 'deny', 'dismiss'),
    descriptor: fc.constantFrom(...descriptors),
    state,
  });

  function assertOrdered(states) {
    for (const [weak, strong] of pairs) {
      if (states.get(strong) === 'granted') assert.equal(states.get(weak), 'granted');
      if (states.get(weak) === 'denied') assert.equal(states.get(strong), 'denied');
    }
    const [kinds, ...devices] = cameras;
    kinds.forEach((kind, strength) => {
      if (states.get(kind) === 'prompt') return;
      for (const device of devices) assert.equal(states.get(device[strength]), states.get(kind));
    });
  }

  function expectedAfter({ kind, state }, before) {
    if (kind === 'set') return state;
    if (kind === 'revoke') return before === 'denied' ? before : 'prompt';
    if (before !== 'prompt' || kind === 'dismiss') return before;
    return kind === 'deny' ? 'denied' : 'granted';
  }

  async function statesOf(engine) {
    const statuses = await Promise.all(descriptors.map((each) => engine.permissions.query(each)));
    return new Map(descriptors.map((each, index) => [each, statuses[index].state]));
  }

  async function run(commands) {
    let answer;
    let saved = null;
    const storage = {
      getItem: () => saved,
      setItem: (_, text) => (saved = text),
      removeItem: () => (saved = null),
    };
    const engine = new EmbeddedEngine({ storage, prompt: () => answer });
    const statuses = await Promise.all(descriptors.map((each) => engine.permissions.query(each)));
    const events = [];
    statuses.forEach((status, index) => (status.onchange = () => events.push(descriptors[index])));

    let before = await statesOf(engine);
    for (const { kind, descriptor, state } of commands) {
      answer = kind;
      if (kind === 'set') engine.setPermission(descriptor, state);
      else if (kind === 'revoke') engine.revoke(descriptor);
      else await engine.request(descriptor);

      const after = await statesOf(engine);
      const changed = descriptors.filter((each) => after.get(each) !== before.get(each));
      assert.equal(after.get(descriptor), expectedAfter({ kind, state }, before.get(descriptor)));
      assertOrdered(after);
      assert.ok(changed.every(({ name }) => name === descriptor.name));
      assert.deepEqual(events.splice(0), changed, 'one event for each change');
      assert.deepEqual(
        statuses.map((status) => status.state),
        [...after.values()],
      );

      const nextVisit = await statesOf(new EmbeddedEngine({ storage }));
      assertOrdered(nextVisit);
      for (const [each, state] of nextVisit) {
        if (state === 'granted') assert.equal(after.get(each), 'granted', 'saved, yet not held');
      }
      if (kind === 'allow-always' && before.get(descriptor) === 'prompt') {
        assert.equal(nextVisit.get(descriptor), 'granted');
      }
      before = after;
    }
  }

  it('keep the stronger-than order, live statuses and storage in step', () =>
    fc.assert(fc.asyncProperty(fc.array(command, { maxLength: 20, size: 'max' }), run), {
      seed,
      numRuns: 150,
    }));
});

describe('random watches', () => {
  const command = fc.oneof(
    fc.record({ kind: fc.constant('set'), state }),
    fc.record({
      kind: fc.constant('watch'),
      answer: fc.constantFrom('allow-once', 'deny', 'dismiss'),
    }),
    fc.record({ kind: fc.constant('clear'), which: fc.nat() }),
    fc.record({ kind: fc.constantFrom('move', 'move', 'lose signal', 'revoke', 'wait') }),
  );

  async function run(commands) {
    let answer;
    const position = { latitude: 0, longitude: 0 };
    const engine = new EmbeddedEngine({ position, prompt: () => answer });
    const model = { state: 'prompt', reading: 0, moves: 0 };
    /** `due` is what is on its way to the callbacks, `expected` what must have reached them. */
    const watches = [];

    const setState = (state) => {
      model.state = state;
      if (state === 'granted') return;
      for (const watch of watches.filter(({ live }) => live)) {
        Object.assign(watch, { live: false, due: ['error 1'] });
      }
    };
    const move = (latitude) => {
      engine.setPosition(latitude === null ? null : { latitude, longitude: 0 });
      model.reading = latitude ?? 'error 2';
      for (const watch of watches) if (watch.live) watch.due.push(model.reading);
    };
    const wait = async () => {
      // The first round starts a new watch, the second delivers to it.
      await engine.permissions.query(geolocation);
      await engine.permissions.query(geolocation);
      assert.equal((await engine.permissions.query(geolocation)).state, model.state);
      for (const watch of watches) {
        watch.expected.push(...watch.due.splice(0));
        assert.deepEqual(watch.seen, watch.expected);
      }
    };

    for (const command of commands) {
      if (command.kind === 'set') {
        engine.setPermission(geolocation, command.state);
        setState(command.state);
      } else if (command.kind === 'revoke') {
        engine.revoke(geolocation);
        if (model.state === 'granted') setState('prompt');
      } else if (command.kind === 'watch') {
        ({ answer } = command);
        if (model.state === 'prompt' && answer !== 'dismiss') {
          setState(answer === 'deny' ? 'denied' : 'granted');
        }
        const seen = [];
        const note = (result) => seen.push(result.coords?.latitude ?? `error ${result.code}`);
        const id = engine.geolocation.watchPosition(note, note);
        assert.ok(id > 0 && watches.every((watch) => watch.id !== id));
        const live = model.state === 'granted';
        watches.push({ id, live, seen, expected: [], due: [live ? model.reading : 'error 1'] });
        await wait();
      } else if (command.kind === 'clear' && watches.length) {
        const watch = watches[command.which % watches.length];
        engine.geolocation.clearWatch(watch.id);
        Object.assign(watch, { live: false, due: [] });
      } else if (command.kind === 'move') move(++model.moves);
      else if (command.kind === 'lose signal') move(null);
      else await wait();
    }
    await wait();
  }

  it('get positions in order, one error on revocation, and nothing after their end', () =>
    fc.assert(fc.asyncProperty(fc.array(command, { maxLength: 30, size: 'max' }), run), {
      seed,
      numRuns: 150,
    }));
});
