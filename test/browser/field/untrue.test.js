// Nothing is reported that did not happen, and nothing is refused that is allowed.
import { expect } from '@open-wc/testing';
import { click, engine, openPage, setPermission, sleep, until } from '../../support/harness.js';
import { failure, HERE, openReal, openSimulated, REFUSED, tag } from '../../support/subject.js';

describe('pan, tilt and zoom', () => {
  it('has the status of the full descriptor after a plain grant', async function () {
    if (engine !== 'chromium') this.skip();
    await setPermission('camera', 'granted');
    const { subject, element, page } = await openReal(
      tag('type="camera" type-ext="pantiltzoom" keep-stream'),
    );
    await subject.click();
    await until(() => element.stream || element.problem);
    const descriptor = { name: 'camera', panTiltZoom: true };
    const { state } = await page.window.navigator.permissions.query(descriptor);
    expect([element.permissionStatus, subject.events.at(-1)]).to.eql([state, 'stream']);
    expect(state).not.to.equal('granted');
  });
});

describe('what Chromium decides without a prompt', () => {
  for (const [type, problem, words] of [
    ['persistent-storage', 'unavailable', 'install or bookmark this site'],
    ['gyroscope', 'no-device', 'no readings from a gyroscope'],
  ]) {
    it(`is explained for ${type}, and is no answer`, async function () {
      if (engine !== 'chromium') this.skip();
      // Sensors are allowed by default.
      if (type === 'gyroscope') await setPermission(type, 'prompt');
      const { subject, element } = await openReal(tag(`type="${type}"`));
      await subject.click();
      await subject.shows(words);
      expect([element.problem, subject.events]).to.eql([problem, []]);
      expect(element.permissionStatus).to.equal(element.initialPermissionStatus);
    });
  }
});

describe('a query that a change overtakes (simulated)', () => {
  it('does not bring the old state back', async () => {
    const { subject, element, page, fake } = await openSimulated(tag('type="camera"'));
    await until(() => element.isValid);
    let answer;
    page.window.navigator.permissions.query = () => new Promise((resolve) => (answer = resolve));
    page.window.dispatchEvent(new Event('focus'));
    fake.set('camera', 'granted');
    await subject.reaches('granted');
    answer({ state: 'prompt' });
    await sleep(0);
    expect(element.permissionStatus).to.equal('granted');
  });
});

describe('motion sensors (simulated)', () => {
  const acceleration = { accelerationIncludingGravity: { x: 1 }, rotationRate: null };
  const rotation = { accelerationIncludingGravity: null, rotationRate: { alpha: 0 } };

  for (const [type, answer, reading, status, words] of [
    ['accelerometer', 'prompt', undefined, 'prompt', 'from an accelerometer'],
    ['gyroscope', 'prompt', acceleration, 'prompt', 'from a gyroscope'],
    ['gyroscope', 'granted', acceleration, 'granted', 'from a gyroscope'],
    ['gyroscope', 'prompt', rotation, 'granted'],
  ]) {
    it(`${type}, "${answer}" and ${JSON.stringify(reading)} give ${status}`, async () => {
      const { subject, element, page, call } = await openSimulated(tag(`type="${type}"`));
      await subject.click();
      (await call()).resolve(answer);
      await sleep(0);
      if (reading) page.window.dispatchEvent(Object.assign(new Event('devicemotion'), reading));
      await (words ? subject.shows(words) : subject.reaches(status));
      expect([element.permissionStatus, element.problem]).to.eql([
        status,
        words ? 'no-device' : '',
      ]);
      expect(subject.events).to.eql(answer === 'granted' ? ['promptaction:granted'] : []);
    });
  }

  it('needs both sensors in a frame, and says so', async () => {
    const page = await openPage({
      html: tag('type="accelerometer"'),
      before: 'window.DeviceMotionEvent ??= class {}',
      frameAttributes: { allow: "accelerometer; gyroscope 'none'" },
    });
    await until(() => page.$('permission-element').invalidReason === 'illegal_subframe');
    expect(page.warnings.join()).to.include('allow="accelerometer; gyroscope"');
  });
});

describe('the clipboard where each read is allowed alone', () => {
  it('is no grant when the page reads what it copied itself', async function () {
    if (engine !== 'firefox') this.skip();
    const html = `<button>Copy</button> ${tag('type="clipboard-read"')}`;
    const { subject, element, page } = await openReal(html, {
      script: () => {
        const { readText, writeText } = Clipboard.prototype;
        Clipboard.prototype.readText = async function () {
          return (window.read = await readText.call(this));
        };
        document.querySelector('button').onclick = async () => {
          await writeText.call(navigator.clipboard, 'own');
          window.copied = true;
        };
      },
    });
    await click(page.$('button'));
    await until(() => page.window.copied);
    await subject.click();
    await until(() => page.window.read === 'own');
    await until(() => !subject.pending);
    expect([element.permissionStatus, subject.events]).to.eql(['prompt', []]);
  });

  it('is an answer, and no lasting grant, when the person chooses "Paste" (simulated)', async () => {
    const { subject, call } = await openSimulated(tag('type="clipboard-read"'), {
      agent: 'firefox',
      permissions: 'none',
    });
    await subject.click();
    const { resolve } = await call();
    await sleep(1050);
    resolve('text');
    await subject.fired('promptaction:prompt');
    await subject.says('Use clipboard');
  });
});

describe("a same-origin frame's allow list", () => {
  it('refuses when it names only other origins', async () => {
    const lists = ['https://a.example', `https://a.example ${location.origin}`, "'self'", '*'];
    const pages = await Promise.all(
      lists.map((list, cell) =>
        openPage({
          cell,
          html: tag('type="geolocation"'),
          frameAttributes: { allow: `camera; geolocation ${list}` },
        }),
      ),
    );
    const reasons = () => pages.map((page) => page.$('permission-element').invalidReason).join();
    await until(() => reasons() === 'illegal_subframe,,,', reasons);
  });
});

describe('causes that look alike (simulated)', () => {
  it('takes Firefox\'s "Not now" for a dismissal', async () => {
    const { subject, element, call } = await openSimulated(tag('type="camera"'), {
      agent: 'firefox',
      states: { microphone: 'granted' },
    });
    await subject.click();
    (await call()).reject(failure('NotAllowedError'));
    await subject.fired('promptdismiss');
    expect([element.permissionStatus, element.problem]).to.eql(['prompt', 'dismissed']);
  });

  it('takes a refusal in Firefox for an answer, although the state was granted', async () => {
    const { subject, fake, call } = await openSimulated(
      tag('type="camera" keep-stream when-granted="use"'),
      { agent: 'firefox', states: { camera: 'granted' } },
    );
    await subject.click();
    const { reject } = await call();
    await sleep(300);
    reject(failure('NotAllowedError'));
    setTimeout(() => fake.set('camera', 'denied'), 3);
    await subject.fired('promptaction:denied');
    expect(subject.panelText).to.equal('');
  });

  it('says that Firefox is asking again after a one-time grant of location', async () => {
    const { subject, fake, call } = await openSimulated(
      tag('type="geolocation" when-granted="use"'),
      { agent: 'firefox' },
    );
    await subject.click();
    (await call()).resolve(HERE);
    await subject.clickAgain();
    const { reject } = await call(1);
    await subject.clickAgain();
    await subject.notes('waiting for your answer');
    fake.set('geolocation', 'denied');
    reject(REFUSED);
    await subject.fired('promptaction:granted', 'location', 'promptaction:denied');
  });

  it('calls location precise on Android only once a fix is', async () => {
    const { subject, call } = await openSimulated(
      tag('type="geolocation" preciselocation autolocate watch'),
      { agent: 'chromeAndroid', states: { geolocation: 'granted' } },
    );
    await subject.says('Location allowed');
    const { resolve } = await call();
    resolve({ coords: { accuracy: 12 } });
    await subject.says('Precise location allowed');
    resolve({ coords: { accuracy: 2000 } });
    await subject.says('Location allowed');
  });

  for (const name of ['SecurityError', 'NotAllowedError']) {
    it(`names both causes of Firefox's ${name} for MIDI`, async () => {
      const { subject, call } = await openSimulated(tag('type="midi"'), { agent: 'firefox' });
      await subject.click();
      (await call()).reject(failure(name));
      await subject.shows('Either no device is connected, or your browser blocks');
      expect(subject.events).to.eql([]);
    });
  }

  it('says what would bring persistent storage, and offers no retry', async () => {
    const { subject, call } = await openSimulated(tag('type="persistent-storage"'));
    await subject.click();
    (await call()).resolve(false);
    await subject.shows('install or bookmark this site');
    expect(subject.panelText).not.to.include('Try again');
  });

  for (const [type, words] of Object.entries({
    geolocation: 'or your system settings do',
    notifications: 'private window',
  })) {
    it(`names the other cause of blocked ${type} in Chromium`, async () => {
      const { subject } = await openSimulated(tag(`type="${type}"`), {
        agent: 'chromeWindows',
        states: { [type]: 'denied' },
      });
      await subject.click();
      await subject.shows(words);
    });
  }
});
