import { expect } from '@open-wc/testing';
import { press, record, sleep, until } from '../../support/harness.js';
import { activate, answer, choicesOf, openEmbedded, openPanels, vienna } from './support.js';

const tag = (attributes) => `<p><permission-element ${attributes}></permission-element></p>`;
const typesOf = (events) => events.splice(0).map(({ type }) => type);

/** Notes any use of the browser's own APIs. */
function spyOnBrowser() {
  window.realCalls = [];
  for (const [type, method] of [
    [Geolocation, 'getCurrentPosition'],
    [Geolocation, 'watchPosition'],
    [MediaDevices, 'getUserMedia'],
  ]) {
    type.prototype[method] = () => window.realCalls.push(method);
  }
}

async function setUp(attributes, options) {
  const html = [attributes].flat().map(tag).join('');
  const page = await openEmbedded({ html, before: spyOnBrowser });
  const embedded = new page.exports.EmbeddedEngine({ position: vienna, ...options });
  embedded.install();
  const elements = page.$$('permission-element');
  const events = record(page.document, 'promptaction', 'promptdismiss', 'location', 'stream');
  return { page, embedded, events, elements, element: elements[0] };
}

describe('an element under the embedded engine', () => {
  it('goes through the three stages with real clicks', async function () {
    this.timeout(60_000);
    const { page, element, events } = await setUp('type="geolocation"');
    const offers = {
      prompt: ['allow-always', 'allow-once', 'dismiss'],
      granted: ['continue-allowing', 'stop-allowing', 'dismiss'],
      denied: ['continue-denying', 'allow-once', 'dismiss'],
    };
    for (const [choice, state, problem, expected] of [
      ['dismiss', 'prompt', 'dismissed', ['promptdismiss']],
      ['allow-always', 'granted', '', ['promptaction', 'location']],
      ['continue-allowing', 'granted', '', ['promptaction', 'location']],
      ['stop-allowing', 'denied', '', ['promptaction']],
      ['continue-denying', 'denied', 'blocked-by-site', ['promptaction']],
      ['allow-once', 'granted', '', ['promptaction', 'location']],
    ]) {
      const stage = element.permissionStatus;
      await activate(element);
      expect(choicesOf(await until(() => openPanels(page)[0]))).to.have.members(offers[stage]);
      await answer(page, choice);
      await until(() => events.length >= expected.length, `${expected} after ${choice}`);
      expect([element.permissionStatus, element.problem, typesOf(events)], choice).to.eql([
        state,
        problem,
        expected,
      ]);
    }
    expect(element.position.coords.latitude).to.equal(vienna.latitude);
    expect([page.window.realCalls.length, page.errors, page.warnings]).to.eql([0, [], []]);
  });

  it('watches without a prompt once granted, until it stops allowing', async () => {
    const { page, embedded, element, events } = await setUp('type="geolocation" autolocate watch', {
      states: { geolocation: 'granted' },
    });
    await until(() => element.position);
    embedded.setPosition({ latitude: 1, longitude: 2 });
    await until(() => element.position.coords.latitude === 1);
    await activate(element);
    await answer(page, 'stop-allowing');
    embedded.setPosition(vienna);
    await embedded.permissions.query({ name: 'geolocation' });
    expect(typesOf(events)).to.eql(['location', 'location', 'promptaction']);
    expect(element.permissionStatus).to.equal('denied');
  });

  it('keeps its question open while its watch goes on reporting', async () => {
    const { page, embedded, element } = await setUp('type="geolocation" autolocate watch', {
      states: { geolocation: 'granted' },
    });
    await until(() => element.position);
    await activate(element);
    await until(() => openPanels(page).length);
    embedded.setPosition({ latitude: 1, longitude: 2 });
    await until(() => element.position.coords.latitude === 1);
    await answer(page, 'stop-allowing');
    await until(() => element.permissionStatus === 'denied');
    expect(element.matches(':state(pending)')).to.equal(false);
  });

  it('counts a missing position after Allow as a grant', async () => {
    const options = { position: null, prompt: () => 'allow-once' };
    const { element, events } = await setUp('type="geolocation"', options);
    await activate(element);
    await until(() => element.error);
    expect([element.permissionStatus, element.problem, element.error.code]).to.eql([
      'granted',
      'unavailable',
      2,
    ]);
    expect(typesOf(events)).to.eql(['promptaction', 'location']);
  });

  it('shares one queue with script, and frees it when removed', async () => {
    const { page, embedded, element } = await setUp('type="notifications"');
    await activate(element);
    await until(() => openPanels(page).length);
    const camera = embedded.request({ name: 'camera' });
    await embedded.permissions.query({ name: 'camera' });
    expect(openPanels(page)).to.have.length(1);
    // Any sooner, and it would be a menu that the click closed.
    await sleep(600);
    element.remove();
    await until(() => /camera/i.test(openPanels(page)[0]?.textContent));
    await press('Escape');
    expect(await camera).to.equal('denied');
  });

  it('is not asked what an earlier question has decided, and claims no answer', async () => {
    const prompts = [];
    const prompt = () => new Promise((resolve) => prompts.push(resolve));
    const { embedded, element, events } = await setUp('type="geolocation"', { prompt });
    void embedded.request({ name: 'geolocation' });
    await activate(element);
    await until(() => element.matches(':state(pending)'));
    prompts[0]('allow-once');
    await until(() => element.position);
    expect([prompts.length, typesOf(events)]).to.eql([1, ['location']]);
  });

  it('closes its panel, and claims no answer, when the state is decided elsewhere', async () => {
    const { page, embedded, element, events } = await setUp('type="notifications"');
    await activate(element);
    await until(() => openPanels(page).length);
    embedded.setPermission({ name: 'notifications' }, 'denied');
    await until(() => !openPanels(page).length && !element.matches(':state(pending)'));
    expect([element.permissionStatus, typesOf(events)]).to.eql(['denied', []]);
  });

  it('keeps an allowed camera when the microphone stays refused', async () => {
    const { embedded, element, events } = await setUp('type="camera microphone"', {
      states: { camera: 'granted', microphone: 'denied' },
      prompt: () => 'continue-denying',
    });
    await activate(element);
    await until(() => events.length);
    expect(element.problem).to.equal('blocked-by-site');
    expect((await embedded.permissions.query({ name: 'camera' })).state).to.equal('granted');
  });
});

describe('synthetic streams', () => {
  async function capture(type, constraints) {
    const context = await setUp(`type="${type}" keep-stream`, { prompt: () => 'allow-once' });
    if (constraints) context.element.setConstraints(constraints);
    await activate(context.element);
    return { ...context, stream: await until(() => context.element.stream) };
  }

  it('show a moving picture of the size asked for', async () => {
    const { page, stream } = await capture('camera', {
      video: { width: { ideal: 320 }, height: 200 },
    });
    const video = page.document.body.appendChild(page.document.createElement('video'));
    Object.assign(video, { muted: true, srcObject: stream });
    await video.play();
    await until(() => video.videoWidth);
    expect([video.videoWidth, video.videoHeight]).to.eql([320, 200]);

    const canvas = page.document.createElement('canvas');
    const frames = new Set();
    await until(() => {
      canvas.getContext('2d').drawImage(video, 0, 0, canvas.width, canvas.height);
      return frames.add(canvas.toDataURL()).size > 2;
    });
    expect(page.window.realCalls).to.have.length(0);
  });

  it('end with their permission, clones included', async () => {
    const { embedded, stream } = await capture('camera microphone');
    expect(stream.getTracks().map(({ kind }) => kind)).to.have.members(['video', 'audio']);
    const copy = stream.clone();
    const [[video], [audio]] = [copy.getVideoTracks(), copy.getAudioTracks()];
    const tracks = [...stream.getVideoTracks(), video, video.clone()];
    const ended = tracks.map((track) => record(track, 'ended'));
    const handled = [];
    video.onended = (event) => handled.push(event.target);

    embedded.revoke({ name: 'camera' });
    expect(tracks.map(({ readyState }) => readyState)).to.eql(['ended', 'ended', 'ended']);
    expect(audio.readyState).to.equal('live');
    await until(() => ended.every((events) => events.length === 1));
    expect(handled).to.have.ordered.members([video]);
    embedded.setPermission({ name: 'microphone' }, 'denied');
    expect(audio.readyState).to.equal('ended');
  });
});
