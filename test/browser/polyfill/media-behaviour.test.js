// One suite for two implementations: Chromium runs its own tags, the others ours.
// Chromium's real prompts need a window, so test/prompts/media-tags.test.js has them.
import { expect } from '@open-wc/testing';
import { click, engine, press, setPermission, sleep, until } from '../../support/harness.js';
import {
  differs,
  flagsOf,
  follow,
  native,
  openMedia,
  setDevices,
  TAGS,
  tracksOf,
  untilReady,
} from './media-support.js';
import { embed, labelOf, open, untilPanel, untilStyled } from './support.js';

/** Long enough for a capture that should not start to have started. */
const quiet = () => sleep(300);

describe('a granted media tag', () => {
  beforeEach(() => setDevices('granted'));

  it('delivers on the first click, and starts nothing before', async () => {
    const page = await open({
      html: Object.keys(TAGS)
        .map((name) => `<${name} autostart autoplay></${name}>`)
        .join(' '),
      before: () => {
        const { getUserMedia } = MediaDevices.prototype;
        MediaDevices.prototype.getUserMedia = function (constraints) {
          window.called = true;
          return getUserMedia.call(this, constraints);
        };
      },
    });
    await untilReady(page.$('usermedia'));
    for (const [name, { result, kinds }] of Object.entries(TAGS)) {
      const { tag, start } = follow(page.$(name));
      const width = tag.offsetWidth;
      let runs = 0;
      tag[`on${result}`] = () => runs++;
      expect(tag[result]).to.equal(null);
      const event = await start(() => click(tag));
      expect([flagsOf(event), event.constructor.name, runs]).to.eql([[], 'Event', 1]);
      expect(tracksOf(tag).map(({ kind, readyState }) => `${readyState} ${kind}`)).to.have.members(
        kinds.map((kind) => `live ${kind}`),
      );
      expect([tag.error, tag.offsetWidth]).to.eql([null, width]);
    }
    expect(!!page.window.called).to.equal(!native);
    expect([...page.errors, ...page.warnings]).to.eql([]);
  });

  it('works by Enter and Space, and gives a new track after stop()', async () => {
    const { page, tag, start } = await openMedia('<camera ontrack="this.ran = true"></camera>');
    await untilReady(tag);
    page.window.focus();
    await start(() => press('Tab').then(() => press('Enter')));
    const first = tag.track;
    first.stop();
    expect(tag.track === first).to.equal(true);
    await start(() => press('Space'));
    expect(tag.track !== first && tag.track.readyState).to.equal('live');
    expect(tag.ran).to.equal(differs({ native: undefined, polyfill: true }));
  });

  it('ignores a click while it is live, and keeps its track when removed', async () => {
    const { page, tag, start, fired, activate } = await openMedia(
      '<usermedia onstream="this.ran = true"></usermedia>',
    );
    await start();
    const { stream } = tag;
    await press('Enter');
    await quiet();
    tag.remove();
    await quiet();
    await fired();
    expect(tag.stream === stream && tag.ran).to.equal(true);
    for (const track of stream.getTracks()) {
      expect([track.readyState, track.enabled]).to.eql(['live', true]);
      track.stop();
    }
    // After such a click, Chromium's never starts again.
    page.document.body.append(tag);
    await activate();
    if (native) await quiet();
    await fired(...differs({ native: [], polyfill: ['stream'] }));
  });

  it('keeps the ended track when the permission is withdrawn', async () => {
    const { page, tag, start, fired } = await openMedia();
    // Only Chromium's driver can end a capture this way.
    const embedded = native ? undefined : await embed(page, { states: { camera: 'granted' } });
    await start();
    await (embedded?.setPermission.bind(embedded) ?? setPermission)({ name: 'camera' }, 'denied');
    await until(() => tag.track.readyState === 'ended');
    await fired();
  });

  it('applies constraints only where it is ours', async () => {
    const page = await open({ html: '<camera></camera> <usermedia></usermedia>' });
    const [camera, usermedia] = page.$$('body > *');
    camera.setConstraints({ width: 320 });
    usermedia.setConstraints({ video: { width: 320 } });
    for (const tag of [camera, usermedia]) {
      await follow(tag).start();
      const video = tracksOf(tag).find(({ kind }) => kind === 'video');
      // WebKitGTK's simulated camera takes the constraint, but keeps its size.
      const { width } = engine === 'webkit' ? video.getConstraints() : video.getSettings();
      expect(width === 320).to.equal(!native);
      video.stop();
    }
    expect(tracksOf(usermedia)).to.have.length(2);
  });

  it('refuses a click from script, in or out of the page', async () => {
    const { page, tag, fired, start } = await openMedia('<camera onerror="this.ran = 1"></camera>');
    await untilReady(tag);
    tag.click();
    expect(tag.error.name).to.equal('InvalidStateError');
    expect(flagsOf((await fired('error'))[0])).to.eql([]);
    expect(tag.error).to.be.instanceOf(page.window.DOMException);
    expect([tag.error.name, tag.track, tag.ran]).to.eql(['InvalidStateError', null, 1]);
    await start(() => click(tag));
    expect(tag.error === null).to.equal(!native);

    const outside = follow(page.document.createElement('microphone'));
    outside.tag.click();
    await outside.fired('error');
  });

  it('starts nothing if the click is cancelled, and is not stopped otherwise', async () => {
    const { page, tag, fired, start } = await openMedia();
    await untilReady(tag);
    page.window.focus();
    await press('Tab');
    for (const target of [tag, page.document]) {
      target.addEventListener('click', (event) => event.preventDefault(), { once: true });
      await (target === tag ? click(tag) : press('Enter'));
    }
    await quiet();
    await fired();
    tag.addEventListener('click', (event) => event.stopImmediatePropagation());
    await start(() => press('Enter'));
  });

  const invalid = {
    'has low contrast': [{ css: 'camera { color: #ddd }' }, /style|contrast/],
    'is clipped': [{ css: 'p { width: 120px; overflow: hidden } camera { width: 180px }' }, /./],
    'is forbidden by policy': [{ frameAttributes: { allow: "camera 'none'" } }, /./],
  };
  for (const [name, [options, reason]] of Object.entries(invalid)) {
    it(`gives an error for a click while it ${name}`, async () => {
      const { page, tag, fired } = await openMedia('<p><camera></camera></p>', options);
      await (native ? untilReady(tag) : until(() => tag.matches('[data-permission-invalid]')));
      await click(tag);
      await fired('error');
      expect([tag.error.name, tag.track]).to.eql(['InvalidStateError', null]);
      expect(tag.error.message).to.match(reason);
      expect(page.errors).to.eql([]);
    });
  }

  it('gives an error for a click just after it was inserted', async () => {
    const { page, tag, fired } = await openMedia();
    // Between press and release, so that a slow machine cannot outlast the cool-down.
    tag.addEventListener('keydown', () => {
      page.document.body.append(tag);
      tag.focus();
    });
    await untilReady(tag);
    page.window.focus();
    await press('Tab');
    await press('Space');
    await fired('error');
    expect(tag.error.name).to.equal('InvalidStateError');
  });

  it('matches :granted in a sheet, and never :invalid', async () => {
    const { tag, start } = await openMedia(undefined, {
      css: 'camera:granted { order: 1 } camera:invalid { order: 2 }',
    });
    await start();
    await untilStyled(tag, 'order', '1');
    tag.style.color = '#ddd';
    await (native ? quiet() : until(() => tag.matches('[data-permission-invalid]')));
    await untilStyled(tag, 'order', '1');
    const matches = () => tag.matches(':granted');
    if (native) expect(matches()).to.equal(true);
    else expect(matches).to.throw().with.property('name', 'SyntaxError');
    expect(tag.matches(':is(:granted, [data-permission-granted])')).to.equal(true);
  });

  it('is one of three at most', async () => {
    const page = await open({ html: '<p><camera></camera></p>'.repeat(4) });
    const tags = page.$$('camera').map(follow);
    await (native ? untilReady() : untilReady(tags[0].tag));
    for (const { tag } of tags) await click(tag);
    await until(() => tags.every(({ tag }) => tag.track ?? tag.error));
    expect(tags.flatMap(({ tag }) => tag.error?.name ?? [])).to.eql(['InvalidStateError']);
    // Chromium's warning does not go through `console.warn`.
    if (!native) expect(page.warnings.join()).to.include('the limit is 3');
  });
});

describe('a polyfilled media tag', () => {
  before(function () {
    if (native) this.skip();
  });

  it('fires the native events for each answer, from any state', async () => {
    const { page, tag, fired } = await openMedia();
    const embedded = await embed(page);
    async function answer(choice) {
      await untilReady(tag);
      await press('Enter');
      const panel = await untilPanel(tag);
      expect(tag.role).to.equal('group');
      const button = panel.querySelector(`[data-choice="${choice}"]`);
      await (choice ? click(button) : press('Escape'));
      await until(() => tag.role === 'button' && tag.matches(':focus'), 'the focus to return');
    }
    page.window.focus();
    await press('Tab');
    await answer();
    const dismissal = await fired('promptdismiss', 'cancel');
    expect(dismissal.map(flagsOf)).to.eql([['bubbles', 'cancelable'], []]);
    expect(tag.error).to.include({ name: 'NotAllowedError', message: 'Permission dismissed' });
    embedded.setPermission({ name: 'camera' }, 'denied');
    await answer('continue-denying');
    await fired('promptdismiss', 'cancel');
    await answer('allow-once');
    const grant = await fired('promptaction', 'track');
    expect(grant.map(flagsOf)).to.eql([['bubbles', 'cancelable'], []]);
    expect([tag.track.readyState, tag.error, labelOf(tag)]).to.eql(['live', null, 'Use camera']);
  });

  it('helps out of a block, and counts closing the help as a cancel', async function () {
    if (!(await setDevices('denied'))) this.skip();
    const { tag, fired, activate } = await openMedia();
    await until(() => tag.matches('[data-permission-denied]'));
    await activate();
    await untilPanel(tag);
    await press('Escape');
    await fired('promptdismiss', 'cancel');
  });

  it("gives the browser's error and help each time that a device fails (simulated)", async () => {
    await setDevices('granted');
    const { tag, fired } = await openMedia(undefined, {
      before: () => {
        Permissions.prototype.query = async () =>
          Object.assign(new EventTarget(), { state: 'granted' });
        MediaDevices.prototype.getUserMedia = async () => {
          throw new DOMException('None', 'NotFoundError');
        };
      },
    });
    for (const how of [() => click(tag), () => press('Enter')]) {
      await untilReady(tag);
      await how();
      await untilPanel(tag);
      await press('Escape');
      await until(() => tag.role === 'button');
      await fired('error');
      expect(tag.error.name).to.equal('NotFoundError');
    }
  });
});
