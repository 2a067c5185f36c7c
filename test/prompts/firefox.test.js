import { it } from 'node:test';
import { inHeaded } from './visit.js';

const captions = {
  geolocation: 'Location',
  camera: 'Camera',
  'camera microphone': 'Camera and microphone',
  notifications: 'Notifications',
};

inHeaded('firefox', (open) => {
  for (const [type, caption] of Object.entries(captions)) {
    it(`firefox: ${type} is allowed`, async (test) => {
      const visit = await open(test, `type="${type}"`);
      await visit.ask('allow', type);
      const events = `promptaction:granted${type === 'geolocation' ? ' location' : ''}`;
      await visit.shows({ events, state: 'granted', problem: '', liveTracks: 0 });
    });

    it(`firefox: ${type} is blocked, and the help closes when the block is lifted`, async (test) => {
      const visit = await open(test, `type="${type}"`);
      await visit.ask('block', type);
      const events = 'promptaction:denied';
      await visit.shows({ events, state: 'denied', problem: 'blocked-by-site', panel: '' });
      await visit.click();
      await visit.shows({ panel: `${caption} Blocked in your browser` });
      await visit.driver.clearBlocks();
      await visit.shows({ events, state: 'prompt', problem: '', panel: '', calls: 1 });
    });
  }

  it('firefox: Escape is a block', async (test) => {
    const visit = await open(test, 'type="camera"');
    await visit.ask('escape');
    await visit.shows({ events: 'promptaction:denied', problem: 'blocked-by-site' });
  });

  it('firefox: "Not now", offered while the microphone is allowed, is a dismissal', async (test) => {
    const visit = await open(test, 'type="camera"');
    await visit.driver.setPermission('microphone', 'granted');
    await visit.ask('block');
    await visit.shows({ events: 'promptdismiss', state: 'prompt', problem: 'dismissed' });
  });

  it('firefox: a second element joins the prompt instead of cancelling it', async (test) => {
    const visit = await open(test, ['type="geolocation"', 'type="geolocation"']);
    for (const index of [0, 1]) {
      await visit.click(index);
      await visit.shows({ pending: true, events: '' }, index);
    }
    await visit.driver.answerPrompt('block');
    await visit.shows({ events: 'promptaction:denied promptaction:denied', calls: 1 });
  });

  it('firefox: MIDI with no device is no answer', async (test) => {
    const visit = await open(test, 'type="midi"');
    await visit.click();
    await visit.shows({ pending: true });
    await visit.shows({ problem: 'no-device', events: '', state: 'prompt' });
  });
});
