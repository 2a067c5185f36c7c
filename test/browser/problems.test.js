import { expect } from '@open-wc/testing';
import { click, sleep, until } from '../support/harness.js';
import { failure, openSimulated, REFUSED, tag } from '../support/subject.js';

const DOUBLE_CLICK_MS = 500;
const SYSTEM = 'Blocked in your system settings';
const BUSY = 'The device could not start';
const MISSING = 'No device found';

/** Type, browser, the site's state when the error comes, the error, `problem`, and words of the help. */
const signatures = [
  [
    'camera',
    'chromeMac',
    'granted',
    failure('NotAllowedError', 'Permission denied by system'),
    'blocked-by-system',
    SYSTEM,
    'Privacy & Security',
  ],
  [
    'microphone',
    'chromeWindows',
    'prompt',
    failure('NotAllowedError', 'Permission denied by system'),
    'blocked-by-system',
    SYSTEM,
    'desktop apps',
  ],
  [
    'geolocation',
    'chromeMac',
    'prompt',
    { code: 1, message: 'User denied access to system location' },
    'blocked-by-system',
    SYSTEM,
  ],
  [
    'geolocation',
    'chromeWindows',
    'granted',
    REFUSED,
    'blocked-by-system',
    SYSTEM,
    'Windows Settings',
  ],
  [
    'camera',
    'firefoxMac',
    'granted',
    failure('NotFoundError'),
    'blocked-by-system',
    'Either no device is connected',
  ],
  [
    'camera',
    'chromeWindows',
    'granted',
    failure('NotReadableError', 'Could not start video source'),
    'blocked-by-system',
    'Either another app',
  ],
  [
    'camera',
    'chromeWindows',
    'granted',
    failure('NotReadableError', 'Device in use'),
    'device-busy',
    BUSY,
  ],
  [
    'camera',
    'chrome',
    'granted',
    failure('NotReadableError'),
    'device-busy',
    BUSY,
    'Close other apps',
  ],
  [
    'camera',
    'firefox',
    'granted',
    failure('AbortError', 'Starting videoinput failed'),
    'device-busy',
    BUSY,
  ],
  ['camera', 'chrome', 'prompt', failure('NotFoundError'), 'no-device', MISSING, 'connected'],
  ['camera', 'safari', 'prompt', failure('OverconstrainedError'), 'no-device', MISSING],
  ['midi', 'firefox', 'prompt', failure('SecurityError'), 'no-device', MISSING],
  [
    'midi',
    'chrome',
    'granted',
    failure('InvalidStateError'),
    'unavailable',
    'Not available right now',
  ],
  [
    'geolocation',
    'chrome',
    'granted',
    { code: 2, message: '' },
    'unavailable',
    'location and Wi-Fi',
  ],
  [
    'geolocation',
    'chrome',
    'granted',
    { code: 3, message: 'Timeout expired' },
    'unavailable',
    'Try again',
  ],
  [
    'geolocation',
    'chrome',
    'prompt',
    { code: 1, message: 'Disabled by permissions policy.' },
    'blocked-by-page',
    'Only the site’s owner',
  ],
];

describe('problems (simulated)', () => {
  for (const [type, agent, state, error, problem, ...words] of signatures) {
    it(`${type} in ${agent}: ${error.name ?? error.code} "${error.message}" is ${problem}`, async () => {
      const { subject, element, fake, call } = await openSimulated(tag(`type="${type}"`), {
        agent,
      });
      await subject.click();
      const { reject } = await call();
      fake.set(type, state);
      reject(error);
      for (const text of words) await subject.shows(text);
      expect([element.problem, element.permissionStatus]).to.eql([problem, state]);
      expect(element.error).to.equal(error);
      const answers = subject.events.filter((name) => name.startsWith('prompt'));
      expect(answers).to.eql(state === 'granted' ? ['promptaction:granted'] : []);
      expect(fake.calls).to.have.length(1);
    });
  }

  it('names both causes of a refused location in Safari', async () => {
    const { subject, element, call } = await openSimulated(tag('type="geolocation"'), {
      agent: 'safari',
      permissions: 'silent',
    });
    await subject.click();
    (await call()).reject(REFUSED);
    await subject.fired('promptaction:denied');
    await sleep(DOUBLE_CLICK_MS);
    await subject.click();
    await subject.shows('Either your browser blocks this');
    expect(element.problem).to.equal('blocked-by-site');
  });

  it('sends a visitor from a web view to the browser', async () => {
    const { subject, call } = await openSimulated(tag('type="camera"'), {
      agent: 'webView',
      permissions: 'none',
    });
    await subject.click();
    (await call()).reject(failure('NotAllowedError', 'Permission denied'));
    await subject.reaches('denied');
    await sleep(DOUBLE_CLICK_MS);
    await subject.click();
    await subject.shows('open the page in your browser');
  });

  describe('of one device in a combined request', () => {
    const both = tag('type="camera microphone" keep-stream');
    for (const [devices, error, failed, offer, options] of [
      [['audioinput'], failure('NotFoundError'), 'camera', 'Use microphone only', ['audio']],
      [['videoinput'], failure('NotFoundError'), 'microphone', 'Use camera only', ['video']],
      [
        undefined,
        failure('NotReadableError', 'Could not start video source'),
        'camera',
        'Use microphone only',
        ['audio'],
      ],
    ]) {
      it(`names the ${failed} after ${error.name}, and offers the other`, async () => {
        const { subject, element, fake, call } = await openSimulated(both, { devices });
        await subject.click();
        (await call()).reject(error);
        await subject.shows(`The problem is with the ${failed}`);
        await subject.choose(offer);
        const second = await call(1);
        expect(Object.keys(second.options)).to.eql(options);
        second.resolve(fake.stream());
        await until(() => element.stream && !subject.panel);
        expect(element.permissionStatus).to.equal('prompt');
      });
    }
  });

  it('closes the help, and asks again, when the missing device is plugged in', async () => {
    const { subject, page, fake, call } = await openSimulated(tag('type="camera"'), {
      devices: [],
    });
    await subject.click();
    (await call()).reject(failure('NotFoundError'));
    await subject.shows(MISSING);
    fake.devices = ['videoinput'];
    page.window.navigator.mediaDevices.dispatchEvent(new Event('devicechange'));
    await call(1);
    expect([subject.panelText, fake.calls.length]).to.eql(['', 2]);
  });

  for (const [problem, type, browser, words] of [
    [
      'needs-install',
      'notifications',
      { agent: 'iPhone', also: 'delete window.Notification' },
      'Add to Home Screen',
    ],
    [
      'needs-install',
      'push',
      { agent: 'iPhone', also: 'delete window.Notification; delete window.PushManager' },
      'Add to Home Screen',
    ],
    [
      'insecure-context',
      'camera',
      {
        also: `Object.defineProperty(window, 'isSecureContext', { value: false }); navigator.mediaDevices = undefined`,
      },
      'This page is not secure',
    ],
  ]) {
    it(`shows the ${type} button and explains ${problem}`, async () => {
      const { subject, element, page, fake } = await openSimulated(tag(`type="${type}"`), browser);
      await until(() => element.isValid);
      await click(element);
      await subject.shows(words);
      expect(subject.panelText).not.to.include('Try again');
      expect([element.problem, fake.calls, page.errors]).to.eql([problem, [], []]);
    });
  }
});
