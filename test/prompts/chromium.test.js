import assert from 'node:assert/strict';
import { it } from 'node:test';
import { sleep } from '../support/wait.js';
import { inHeaded } from './visit.js';

const args = ['--host-resolver-rules=MAP insecure.test 127.0.0.1', '--no-proxy-server'];

/** Clicks the native element that stands in for a blocked one. */
async function openRecovery(visit) {
  await visit.shows({ native: true, valid: true });
  await visit.forgetEvents();
  // It refuses clicks for half a second, and the media elements do not say when that is over.
  await sleep(1000);
  await visit.driver.evaluate(() => {
    const native = document.querySelector('#e0').shadowRoot.lastElementChild;
    native.addEventListener('track', () => window.spy.tracks.push(native.track));
    native.addEventListener('stream', () => window.spy.tracks.push(...native.stream.getTracks()));
  });
  await visit.click();
  await visit.shows({ pending: true, panel: '' });
}

async function recover(visit, answer = 'allow-once') {
  await openRecovery(visit);
  await visit.driver.answerRecovery(answer);
}

inHeaded(
  'chromium',
  (open) => {
    for (const type of ['geolocation', 'camera', 'microphone', 'camera microphone']) {
      it(`chromium: ${type} is dismissed, blocked, then recovered in one click`, async (test) => {
        const visit = await open(test, `type="${type}"`);
        await visit.ask('dismiss', type);
        await visit.shows({ events: 'promptdismiss', state: 'prompt', problem: 'dismissed' });
        await visit.forgetEvents();
        await visit.ask('block', type);
        await visit.shows({ events: 'promptaction:denied', problem: 'blocked-by-site', panel: '' });
        await recover(visit);
        await visit.shows({
          events: `promptaction:granted${type === 'geolocation' ? ' location' : ''}`,
          state: 'granted',
          problem: '',
          native: false,
          focused: true,
          liveTracks: 0,
        });
      });
    }

    for (const [type, attributes, result] of [
      [
        'geolocation',
        'watch autolocate',
        { events: /^promptaction:granted( location)+$/, watches: 1, calls: 4 },
      ],
      ['camera', 'keep-stream', { events: 'promptaction:granted stream', liveTracks: 1 }],
    ]) {
      it(`chromium: ${type} ${attributes} is recovered after three dismissals`, async (test) => {
        const visit = await open(test, `type="${type}" ${attributes}`);
        await visit.driver.evaluate(() =>
          document.querySelector('#e0').setConstraints({ video: { width: 320 } }),
        );
        for (let count = 0; count < 3; count++) await visit.ask('dismiss', type);
        const events = 'promptdismiss promptdismiss promptdismiss';
        await visit.shows({ events, state: 'denied', watches: 0 });
        await recover(visit);
        await visit.shows({ ...result, state: 'granted', native: false });
        if (type !== 'camera') return;
        const width = () => document.querySelector('#e0').stream.getTracks()[0].getSettings().width;
        assert.equal(await visit.driver.evaluate(width), 320);
      });
    }

    it('chromium: a dismissed recovery prompt leaves the block, and can be opened again', async (test) => {
      const visit = await open(test, 'type="camera"');
      await visit.ask('block', 'camera');
      await recover(visit, 'dismiss');
      await visit.shows({ events: 'promptdismiss', state: 'denied', pending: false, panel: '' });
      await recover(visit);
      await visit.shows({ events: 'promptaction:granted', native: false, liveTracks: 0 });
    });

    it('chromium: removal during the recovery prompt leaves no track', async (test) => {
      const visit = await open(test, ['type="camera" keep-stream', 'type="camera"']);
      await visit.ask('block', 'camera');
      await openRecovery(visit);
      await sleep(500);
      await visit.driver.evaluate(() => document.querySelector('#e0').remove());
      await visit.driver.answerRecovery('allow-once');
      await sleep(1000);
      await visit.shows({ events: '', liveTracks: 0 }, 1);
    });

    it('chromium: a click beside the prompt leaves it pending, and allowing still counts', async (test) => {
      const visit = await open(test, 'type="camera" keep-stream');
      await visit.click();
      await visit.shows({ pending: true });
      await visit.driver.clickAt(900, 700);
      await visit.shows({ pending: true, events: '' });
      await visit.driver.answerPrompt('allow', 'camera');
      await visit.shows({ events: 'promptaction:granted stream', liveTracks: 1 });
    });

    it('chromium: an error after allowing location is a grant', async (test) => {
      const visit = await open(test, 'type="geolocation"');
      await visit.driver.setPosition(null);
      await visit.ask('allow', 'geolocation');
      await visit.shows({ events: 'promptaction:granted location', problem: 'unavailable' });
    });

    for (const attributes of [
      'type="notifications"',
      'type="midi"',
      'type="midi" type-ext="sysex"',
    ]) {
      const type = /"(\w+)"/.exec(attributes)[1];
      it(`chromium: ${attributes} is dismissed, then blocked`, async (test) => {
        const visit = await open(test, attributes);
        await visit.ask('dismiss', type);
        await visit.shows({ events: 'promptdismiss', state: 'prompt' });
        await visit.ask('block', type);
        await visit.shows({ events: 'promptdismiss promptaction:denied', native: false });
      });

      if (attributes.includes('sysex')) continue;
      it(`chromium: ${attributes} is allowed`, async (test) => {
        const visit = await open(test, attributes);
        await visit.ask('allow', type);
        await visit.shows({ events: 'promptaction:granted', state: 'granted' });
      });
    }

    it('chromium: an insecure page explains itself', async (test) => {
      const visit = await open(test, 'type="geolocation"', { host: 'insecure.test' });
      await visit.click();
      const panel = 'Location This page is not secure';
      await visit.shows({ problem: 'insecure-context', panel, calls: 0, native: false });
    });
  },
  { args },
);
