// What happens while the help is open, and after a wait. Hardware is simulated.
import { expect } from '@open-wc/testing';
import { holdLongTimers } from '../../support/fake-browser.js';
import { engine, press, record, setPermission, sleep, until } from '../../support/harness.js';
import { failure, HERE, live, openReal, openSimulated, tag } from '../../support/subject.js';

const MISSING = 'No device found';

function setVisibility({ document }, value) {
  Object.defineProperty(document, 'visibilityState', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
}

describe('the help follows its cause', () => {
  async function fail(attributes, error, browser, constraints) {
    const opened = await openSimulated(tag(`${attributes} keep-stream`), browser);
    if (constraints) opened.element.setConstraints(constraints);
    await opened.subject.click();
    (await opened.call()).reject(failure(error));
    await opened.subject.shows(MISSING);
    return opened;
  }

  for (const [type, before, unrelated, wanted] of [
    ['camera', [], ['audiooutput'], ['videoinput']],
    ['microphone', ['videoinput'], ['videoinput', 'videoinput'], ['audioinput']],
    ['camera microphone', [], ['audioinput'], ['audioinput', 'videoinput']],
  ]) {
    it(`stays until the ${type} is there, and then delivers it once`, async () => {
      const { subject, element, fake, call } = await fail(`type="${type}"`, 'NotFoundError', {
        devices: before,
      });
      fake.plug(...unrelated);
      await sleep(50);
      expect([subject.panelText.includes(MISSING), fake.calls.length]).to.eql([true, 1]);
      fake.plug(...wanted);
      fake.plug(...wanted);
      (await call(1)).resolve(fake.stream());
      await subject.fired('promptaction:granted', 'stream');
      expect([element.problem, subject.panelText, fake.calls.length]).to.eql(['', '', 2]);
    });
  }

  for (const [type, attributes, constraints, expected] of [
    ['camera', '', { video: { deviceId: { exact: 'gone' }, width: 320 } }, { width: 320 }],
    ['camera', '', { video: { facingMode: { exact: 'environment' } } }, true],
    ['microphone', 'type-ext="deviceid:gone"', undefined, true],
  ]) {
    it(`offers the ${type} that is there for ${attributes || JSON.stringify(constraints)}`, async () => {
      const devices = ['videoinput:a', 'audioinput:b'];
      const { subject, element, fake, call } = await fail(
        `type="${type}" ${attributes}`,
        'OverconstrainedError',
        { devices },
        constraints,
      );
      fake.plug(...devices, 'audiooutput');
      await subject.choose(`Use the available ${type}`);
      const { options, resolve } = await call(1);
      expect(JSON.stringify(Object.values(options))).to.equal(JSON.stringify([expected]));
      resolve(fake.stream());
      await until(() => element.stream && !subject.panel);
    });
  }

  it('waits for the very device that was named', async () => {
    const { fake, call } = await fail(
      'type="camera" type-ext="deviceid:b"',
      'OverconstrainedError',
      {
        devices: ['videoinput:a'],
      },
    );
    fake.plug('videoinput:a', 'videoinput:c');
    await sleep(50);
    expect(fake.calls).to.have.length(1);
    fake.plug('videoinput:a', 'videoinput:b');
    expect((await call(1)).options.video.deviceId.exact).to.equal('b');
  });

  for (const [type, result] of Object.entries({ geolocation: 'location', camera: 'stream' })) {
    it(`delivers once ${type} is allowed in the browser's settings`, async function () {
      if (!(await setPermission(type, 'denied'))) this.skip();
      const { subject, element, spy } = await openReal(tag(`type="${type}" keep-stream`));
      await subject.reaches('denied');
      await subject.click();
      await subject.shows('Blocked in your browser');
      await setPermission(type, 'granted');
      await subject.fired(result);
      expect([element.problem, subject.panelText, spy.calls.length]).to.eql(['', '', 1]);
    });
  }

  it('opens no device until the page is visible', async () => {
    const { subject, page, fake, call } = await openSimulated(tag('type="camera" keep-stream'), {
      states: { camera: 'denied' },
    });
    await subject.click();
    await subject.shows('Blocked in your browser');
    setVisibility(page, 'hidden');
    fake.set('camera', 'granted');
    await until(() => !subject.panel);
    expect(fake.calls).to.have.length(0);
    setVisibility(page, 'visible');
    await call();
  });
});

describe('a click gives all that was asked for, live', () => {
  it('opens both devices again when one track has ended', async () => {
    const { subject, element, fake, call } = await openSimulated(
      tag('type="camera microphone" keep-stream'),
    );
    await subject.click();
    (await call()).resolve(fake.stream(2));
    (await until(() => element.stream)).getTracks()[0].stop();
    await subject.clickAgain();
    await subject.choose('Continue allowing');
    (await call(1)).resolve(fake.stream(2));
    await until(() => element.stream && live(element.stream.getTracks()).length === 2);
    expect(live(fake.tracks)).to.have.length(2);
  });

  it("keeps a watch's fix that follows an error at once", async () => {
    const { subject, element, call } = await openSimulated(
      tag('type="geolocation" autolocate watch'),
      {
        states: { geolocation: 'granted' },
      },
    );
    const { resolve, reject } = await call();
    reject({ code: 2 });
    resolve(HERE);
    await subject.fired('location', 'location');
    expect([element.position, element.problem]).to.eql([HERE, '']);
  });

  it('announces no stream that a listener has already stopped', async () => {
    const { subject, element, fake, call } = await openSimulated(tag('type="camera" keep-stream'));
    element.onpromptaction = () => element.stop();
    await subject.click();
    (await call()).resolve(fake.stream());
    await subject.fired('promptaction:granted');
    expect(live(fake.tracks)).to.eql([]);
  });

  for (const attributes of ['', 'watch', 'preciselocation']) {
    it(`gives a still position to a second button ${attributes}`, async function () {
      if (!(await setPermission('geolocation', 'granted'))) this.skip();
      const { subjects } = await openReal(
        `<p>${tag('type="geolocation" autolocate watch')}</p>` +
          `<p>${tag(`type="geolocation" when-granted="use" ${attributes}`)}</p>`,
      );
      await until(() => subjects[0].element.position);
      await subjects[1].click();
      const { coords } = await until(() => subjects[1].element.position);
      expect(coords.latitude).to.equal(48.2);
    });
  }
});

describe('every wait has an end', () => {
  async function startSlowly(attributes) {
    const opened = await openSimulated(tag(`${attributes} when-granted="use"`), {
      states: { camera: 'granted', geolocation: 'granted' },
      also: `(${holdLongTimers})()`,
    });
    await opened.subject.click();
    return { ...opened, made: await opened.call(), elapse: opened.page.window.elapse };
  }

  it('says that the device is slow, then offers a way out, and takes a late stream', async () => {
    const { subject, element, fake, made, elapse } = await startSlowly('type="camera" keep-stream');
    elapse(5000);
    await subject.notes('The device is starting');
    elapse(15_000);
    await subject.shows('taking too long to start');
    expect([subject.pending, element.problem, subject.note]).to.eql([false, 'device-busy', '']);
    made.resolve(fake.stream());
    await subject.fired('stream');
    expect([element.problem, subject.panelText]).to.eql(['', '']);
  });

  it('stops a stream that comes after the person has given up', async () => {
    const { subject, element, fake, made, elapse } = await startSlowly('type="camera" keep-stream');
    elapse(15_000);
    await subject.shows('Try again');
    await press('Escape');
    await subject.fired('promptdismiss');
    made.resolve(fake.stream());
    await until(() => live(fake.tracks).length === 0);
    expect(element.stream).to.equal(null);
  });

  for (const [attributes, words] of Object.entries({
    'type="camera" keep-stream': 'The device is starting',
    'type="geolocation"': 'Looking for your location',
  })) {
    it(`answers a second click with "${words}"`, async () => {
      const { subject, fake } = await startSlowly(attributes);
      await subject.clickAgain();
      await subject.notes(words);
      expect(fake.calls).to.have.length(1);
    });
  }

  it('does not count the time that the page is hidden', async () => {
    const { element, page, elapse } = await startSlowly('type="geolocation" watch');
    setVisibility(page, 'hidden');
    elapse(35_000);
    setVisibility(page, 'visible');
    expect(element.problem).to.equal('');
    elapse(35_000);
    expect(element.problem).to.equal('unavailable');
  });

  it("does not wait behind another device's prompt once it is granted", async () => {
    const { subjects, fake, call } = await openSimulated(
      `<p>${tag('type="camera"')}</p><p>${tag('type="microphone" keep-stream')}</p>`,
    );
    for (const subject of subjects) {
      await subject.click();
      await until(() => subject.pending);
    }
    fake.set('microphone', 'granted');
    (await call(1)).resolve(fake.stream());
    await subjects[1].fired('stream');
    expect(subjects[0].pending).to.equal(true);
  });

  it('gives up on a watch that gets no first fix, and still takes a later one', async () => {
    const { subject, element, made, elapse } = await startSlowly('type="geolocation" watch');
    elapse(35_000);
    await subject.shows('Not available right now');
    expect([subject.pending, element.problem, element.error.code]).to.eql([
      false,
      'unavailable',
      3,
    ]);
    made.resolve(HERE);
    await subject.fired('location', 'location');
    expect(subject.panelText).to.equal('');
  });

  for (const [type, state, permissions] of [
    ['notifications', 'granted', 'live'],
    ['notifications', 'denied', 'live'],
    ['camera', 'granted', 'silent'],
  ]) {
    it(`ends a quiet prompt for ${type} that is ${state} in the settings`, async () => {
      const { subject, element, page, fake, call } = await openSimulated(tag(`type="${type}"`), {
        permissions,
      });
      await subject.click();
      await call();
      fake.set(type, state);
      page.window.dispatchEvent(new Event('focus'));
      await subject.fired(`promptaction:${state}`);
      expect([subject.pending, element.permissionStatus]).to.eql([false, state]);
    });
  }
});

describe('problemchange', () => {
  it('fires for each change of problem, with no other event needed', async function () {
    if (engine === 'webkit') this.skip();
    await setPermission('notifications', 'denied');
    const { subject, element, page } = await openReal(tag('type="notifications"'));
    const changes = record(page.document, 'problemchange');
    const problems = [];
    element.onproblemchange = () => problems.push(element.problem);
    await subject.reaches('denied');
    await subject.click();
    await until(() => subject.panel);
    await setPermission('notifications', 'prompt');
    await until(() => changes.length === 2);
    expect([problems, subject.events]).to.eql([['blocked-by-site', ''], []]);
  });
});
