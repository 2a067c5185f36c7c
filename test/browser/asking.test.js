import { expect } from '@open-wc/testing';
import {
  doubleClick,
  engine,
  record,
  setPermission,
  setPosition,
  sleep,
  until,
} from '../support/harness.js';
import { failure, HERE, live, openReal, openSimulated, REFUSED, tag } from '../support/subject.js';

describe('asking the real APIs', () => {
  /** Stands in for the prompt: the call is held until the browser's setting has been made. */
  async function askAndAnswer({ subject, spy }, type, state) {
    let release;
    if (engine !== 'webkit') spy.gate = new Promise((resolve) => (release = resolve));
    await subject.click();
    await until(
      () => spy.calls.length === 1,
      () =>
        `one call, got [${spy.calls}], events [${subject.events}], state ${subject.element.initialPermissionStatus} and panel "${subject.panelText}"`,
    );
    await setPermission(type, state);
    release?.();
  }

  // WebKitGTK cannot be told what to answer. It grants the camera and refuses notifications.
  const inWebKit = { camera: 'granted', notifications: 'denied' };

  for (const type of ['geolocation', 'camera', 'notifications']) {
    for (const [state, problem] of Object.entries({ granted: '', denied: 'blocked-by-site' })) {
      it(`reports ${type} as ${state}`, async function () {
        if (engine === 'webkit' && inWebKit[type] !== state) this.skip();
        const opened = await openReal(tag(`type="${type}"`));
        const { subject, element, spy, page } = opened;
        await askAndAnswer(opened, type, state);
        const located = type === 'geolocation' && state === 'granted';
        await subject.fired(`promptaction:${state}`, ...(located ? ['location'] : []));
        expect(element.problem).to.equal(problem);
        expect(element.initialPermissionStatus).to.equal('prompt');
        expect(element.matches(`:state(${state}):not(:state(pending))`)).to.equal(true);
        if (located) expect(element.position.coords.latitude).to.equal(48.2);
        expect(live(spy.tracks)).to.have.length(0);
        expect(page.errors).to.eql([]);
      });
    }

    it(`reports a dismissal for ${type}`, async function () {
      if (engine !== 'chromium') this.skip();
      await setPermission(type, 'prompt');
      const { subject, element } = await openReal(tag(`type="${type}"`));
      await subject.click();
      await subject.fired('promptdismiss');
      expect([element.permissionStatus, element.problem]).to.eql(['prompt', 'dismissed']);
      expect(!!subject.panel).to.equal(false);
    });

    it(`follows the browser's setting for ${type}`, async function () {
      if (engine === 'webkit') this.skip();
      const { subject, element, spy } = await openReal(tag(`type="${type}"`));
      await until(() => element.isValid);
      const changes = record(element, 'permissionstatuschange');
      for (const state of ['granted', 'denied', 'prompt']) {
        await setPermission(type, state);
        await subject.reaches(state);
      }
      expect(changes).to.have.length(3);
      expect([subject.events, spy.calls]).to.eql([[], []]);
    });
  }

  it('hands over a stream that follows the constraints, with no further device', async function () {
    // WebKitGTK keeps the grant of an earlier test.
    if (engine === 'webkit') this.skip();
    const opened = await openReal(tag('type="camera" keep-stream'));
    opened.element.setConstraints({ video: { width: 320 }, audio: true });
    await askAndAnswer(opened, 'camera', 'granted');
    await opened.subject.fired('promptaction:granted', 'stream');
    const tracks = live(opened.element.stream.getTracks());
    expect(tracks.map(({ kind }) => kind)).to.eql(['video']);
    expect(tracks[0].getConstraints().width).to.equal(320);
  });

  it('watches until the grant is revoked', async function () {
    if (!(await setPermission('geolocation', 'granted'))) this.skip();
    const { subject, element, spy } = await openReal(tag('type="geolocation" autolocate watch'));
    await until(() => element.position);
    if (engine === 'chromium') {
      await setPosition({ latitude: 10, longitude: 20 });
      await until(() => element.position?.coords.latitude === 10);
    }
    expect(spy.calls).to.eql(['watchPosition']);
    await setPermission('geolocation', 'denied');
    await subject.reaches('denied');
    expect(spy.watches.size).to.equal(0);
    expect(element.problem).not.to.equal('blocked-by-system');
  });
});

describe('asking (simulated)', () => {
  const types = [
    ['type="microphone"', 'getUserMedia', { audio: true }],
    ['type="camera microphone"', 'getUserMedia', { video: true, audio: true }],
    [
      'type="camera" type-ext="pantiltzoom"',
      'getUserMedia',
      { video: { pan: true, tilt: true, zoom: true } },
    ],
    [
      'type="camera" type-ext="deviceid:AbC"',
      'getUserMedia',
      { video: { deviceId: { exact: 'AbC' } } },
    ],
    [
      'type="microphone" type-ext="deviceid:m"',
      'getUserMedia',
      { audio: { deviceId: { exact: 'm' } } },
    ],
    ['type="geolocation"', 'getCurrentPosition', { enableHighAccuracy: false }],
    [
      'type="geolocation" type-ext="precise:true"',
      'getCurrentPosition',
      { enableHighAccuracy: true },
    ],
    ['type="geolocation" preciselocation watch', 'watchPosition', { enableHighAccuracy: true }],
    ['type="push" type-ext="uservisibleonly"', 'requestPermission'],
    ['type="midi"', 'requestMIDIAccess', { sysex: false }],
    ['type="midi" type-ext="sysex"', 'requestMIDIAccess', { sysex: true }],
    ['type="clipboard"', 'readText'],
    ['type="persistent-storage"', 'persist'],
    ['type="accelerometer"', 'requestMotion'],
    ['type="gyroscope"', 'requestMotion'],
  ];
  for (const [attributes, api, options] of types) {
    it(`${attributes} calls ${api}`, async () => {
      const { subject, fake, call } = await openSimulated(tag(attributes), { agent: 'firefox' });
      await subject.click();
      const made = await call();
      expect(made.api).to.equal(api);
      if (options) expect(JSON.stringify(made.options)).to.equal(JSON.stringify(options));
      const located = api.endsWith('Position');
      made.resolve(api === 'getUserMedia' ? fake.stream() : located ? HERE : 'granted');
      await subject.fired('promptaction:granted', ...(located ? ['location'] : []));
      expect(fake.calls).to.have.length(1);
    });
  }

  it('reports the answer before a slow position', async () => {
    const { subject, fake, call } = await openSimulated(tag('type="geolocation"'));
    await subject.click();
    const { resolve } = await call();
    fake.set('geolocation', 'granted');
    await subject.fired('promptaction:granted');
    resolve(HERE);
    await subject.fired('promptaction:granted', 'location');
  });

  it('does not take a position that outlives its grant for a new grant', async () => {
    const { subject, element, fake, call } = await openSimulated(tag('type="geolocation"'));
    await subject.click();
    const { resolve } = await call();
    fake.set('geolocation', 'granted');
    await subject.fired('promptaction:granted');
    fake.set('geolocation', 'denied');
    resolve(HERE);
    await sleep(100);
    expect([element.permissionStatus, element.position]).to.eql(['denied', null]);
  });

  it('asks once for a double click', async () => {
    const { subject, element, fake, call } = await openSimulated(tag('type="camera"'));
    await until(() => element.isValid);
    await doubleClick(element);
    (await call()).resolve(fake.stream());
    await subject.fired('promptaction:granted');
    expect(fake.calls).to.have.length(1);
    expect([subject.note, subject.panelText]).to.eql(['', '']);
  });

  it('hints at an unanswered prompt, and takes a late answer', async () => {
    const { subject, element, call } = await openSimulated(tag('type="notifications"'));
    await subject.click();
    await until(() => subject.note.includes('waiting for your answer'), 'the hint', 15_000);
    expect([subject.pending, element.problem, subject.events]).to.eql([true, '', []]);
    (await call()).resolve('granted');
    await subject.fired('promptaction:granted');
    expect([subject.pending, subject.note]).to.eql([false, '']);
  });

  it('hints at once on a second click, and does not ask again', async () => {
    const { subject, fake, call } = await openSimulated(tag('type="camera"'));
    await subject.click();
    await call();
    await sleep(500);
    await subject.click();
    await until(() => subject.note.includes('waiting for your answer'));
    expect(fake.calls).to.have.length(1);
  });

  describe('with several elements', () => {
    async function clickBoth(first, second) {
      const opened = await openSimulated(`<p>${tag(first)}</p><p>${tag(second)}</p>`);
      for (const subject of opened.subjects) {
        await subject.click();
        await until(() => subject.pending);
      }
      expect(opened.fake.calls).to.have.length(1);
      return opened;
    }

    it('shares the state, but not the answer, with one that was not clicked', async () => {
      const { subjects, call } = await openSimulated(
        tag('type="notifications"') + tag('type="push"'),
        { permissions: 'none' },
      );
      await subjects[0].click();
      (await call()).resolve('granted');
      await subjects[1].reaches('granted');
      expect(subjects[1].events).to.eql([]);
    });

    it('shares one prompt, and gives each its own stream', async () => {
      const { subjects, fake } = await clickBoth('type="camera"', 'type="camera" keep-stream');
      fake.calls[0].resolve(fake.stream());
      await subjects[0].fired('promptaction:granted');
      await subjects[1].fired('promptaction:granted', 'stream');
      expect(live(fake.tracks)).to.have.length(1);
      expect([subjects[1].element.stream.active, fake.calls.length]).to.eql([true, 1]);
    });

    it('shares a dismissal', async () => {
      const { subjects, fake } = await clickBoth('type="geolocation"', 'type="geolocation"');
      fake.calls[0].reject(REFUSED);
      for (const subject of subjects) await subject.fired('promptdismiss');
      expect(fake.calls).to.have.length(1);
    });

    it('gives each a position after an early answer', async () => {
      const { subjects, fake, call } = await clickBoth(
        'type="geolocation"',
        'type="geolocation" watch',
      );
      fake.set('geolocation', 'granted');
      for (const index of [0, 1]) (await call(index)).resolve(HERE);
      for (const subject of subjects) await subject.fired('promptaction:granted', 'location');
    });

    it('asks for camera and microphone once the camera has been answered', async () => {
      const { subjects, fake, call } = await clickBoth('type="camera"', 'type="camera microphone"');
      fake.calls[0].resolve(fake.stream());
      await subjects[0].fired('promptaction:granted');
      expect([subjects[1].element.permissionStatus, subjects[1].events]).to.eql(['prompt', []]);
      (await call(1)).reject(failure('NotAllowedError', 'Permission denied'));
      await subjects[1].fired('promptdismiss');
      fake.set('microphone', 'denied');
      await subjects[1].reaches('denied');
      expect(subjects[0].element.permissionStatus).to.equal('granted');
    });

    it('asks for the second when the first, a watch, is removed', async () => {
      const { subjects, fake, call } = await clickBoth(
        'type="geolocation" watch',
        'type="geolocation"',
      );
      subjects[0].element.remove();
      (await call(1)).resolve(HERE);
      await subjects[1].fired('promptaction:granted', 'location');
      expect(fake.watches.size).to.equal(0);
    });
  });

  for (const [name, browser] of Object.entries({
    'without navigator.permissions': { agent: 'webView', permissions: 'none' },
    'where queries always say "prompt", as in Safari': { agent: 'safari', permissions: 'silent' },
  })) {
    for (const state of ['granted', 'denied']) {
      it(`remembers "${state}" ${name}`, async () => {
        const { subject, element, page, fake, call } = await openSimulated(
          tag('type="camera"'),
          browser,
        );
        await subject.click();
        const { resolve, reject } = await call();
        if (state === 'granted') resolve(fake.stream());
        else reject(failure('NotAllowedError'));
        await subject.fired(`promptaction:${state}`);
        page.window.dispatchEvent(new Event('focus'));
        await sleep(100);
        expect([element.permissionStatus, page.errors]).to.eql([state, []]);
      });
    }
  }

  it('looks again on return to the page where no change is announced', async () => {
    const { subject, element, page, fake } = await openSimulated(tag('type="camera"'), {
      agent: 'safari',
      permissions: 'silent',
    });
    await until(() => element.isValid);
    for (const [type, state] of Object.entries({
      focus: 'granted',
      visibilitychange: 'denied',
      pageshow: 'prompt',
    })) {
      fake.set('camera', state);
      page.document.dispatchEvent(new Event(type, { bubbles: true }));
      await subject.reaches(state);
    }
  });

  it("takes old Safari's callback for notifications", async () => {
    const { subject } = await openSimulated(tag('type="notifications"'), {
      agent: 'safari',
      also: `Notification.requestPermission = (callback) => void setTimeout(callback, 0, 'granted');`,
    });
    await subject.click();
    await subject.fired('promptaction:granted');
  });

  describe('autolocate and watch', () => {
    const granted = { states: { geolocation: 'granted' } };

    it('never prompts, and locates when a grant comes', async () => {
      const { subject, element, fake, call } = await openSimulated(
        tag('type="geolocation" autolocate'),
      );
      await until(() => element.isValid);
      expect(fake.calls).to.have.length(0);
      fake.set('geolocation', 'granted');
      (await call()).resolve(HERE);
      await subject.fired('location');
    });

    it('locates once when the grant comes from its own click', async () => {
      const { subject, fake, call } = await openSimulated(tag('type="geolocation" autolocate'));
      await subject.click();
      const { resolve } = await call();
      fake.set('geolocation', 'granted');
      resolve(HERE);
      await subject.fired('promptaction:granted', 'location');
      expect(fake.calls).to.have.length(1);
    });

    it("does not prompt after Firefox's one-time grant", async () => {
      const html = tag('type="geolocation"') + tag('type="geolocation" autolocate');
      const { subjects, fake, call } = await openSimulated(html, { agent: 'firefox' });
      await subjects[0].click();
      (await call()).resolve(HERE);
      await subjects[1].reaches('granted');
      expect(fake.calls).to.have.length(1);
    });

    it('keeps one watch across a restart', async () => {
      const { subject, fake, call } = await openSimulated(
        tag('type="geolocation" autolocate watch'),
        granted,
      );
      await call();
      await subject.click();
      await subject.choose('Continue allowing');
      const { resolve } = await call(1);
      expect([...fake.watches]).to.eql([2]);
      resolve(HERE);
      resolve(HERE);
      await subject.fired('promptaction:granted', 'location', 'location');
    });

    for (const [cause, end] of Object.entries({
      revocation: ({ fake }) => fake.set('geolocation', 'prompt'),
      removal: ({ element }) => element.remove(),
      'dropping the attribute': ({ element }) => element.removeAttribute('watch'),
      'a refusal': ({ fake }) => fake.calls[0].reject(REFUSED),
    })) {
      it(`clears the watch on ${cause}`, async () => {
        const opened = await openSimulated(tag('type="geolocation" autolocate watch'), granted);
        await until(() => opened.fake.watches.size === 1);
        end(opened);
        await until(() => opened.fake.watches.size === 0);
      });
    }
  });

  describe('removal during a prompt', () => {
    it('stops a stream that comes afterwards', async () => {
      const { subject, element, fake, call } = await openSimulated(
        tag('type="camera" keep-stream'),
      );
      await subject.click();
      const { resolve } = await call();
      element.remove();
      await sleep(0);
      resolve(fake.stream());
      await until(() => live(fake.tracks).length === 0);
      expect([subject.events, element.stream]).to.eql([[], null]);
    });

    it('leaves no watch, and asks afresh after re-insertion', async () => {
      const { subject, element, page, fake, call } = await openSimulated(
        tag('type="geolocation" watch'),
      );
      await subject.click();
      await call();
      element.remove();
      await until(() => fake.watches.size === 0);
      page.document.body.append(element);
      expect(subject.pending).to.equal(false);
      await subject.click();
      (await call(1)).resolve(HERE);
      await subject.fired('promptaction:granted', 'location');
      expect(fake.watches.size).to.equal(1);
    });

    it('joins the open prompt after re-insertion', async () => {
      const { subject, element, page, fake, call } = await openSimulated(
        tag('type="camera" keep-stream'),
      );
      await subject.click();
      const { resolve } = await call();
      element.remove();
      await sleep(0);
      page.document.body.append(element);
      await subject.click();
      await until(() => subject.pending);
      resolve(fake.stream());
      await subject.fired('promptaction:granted', 'stream');
      expect([fake.calls.length, live(fake.tracks).length]).to.eql([1, 1]);
    });

    it('keeps the answer across a move', async () => {
      const { subject, element, page, fake, call } = await openSimulated(
        tag('type="camera" keep-stream'),
      );
      await subject.click();
      const { resolve } = await call();
      page.document.body.append(element);
      resolve(fake.stream());
      await subject.fired('promptaction:granted', 'stream');
    });
  });
});
