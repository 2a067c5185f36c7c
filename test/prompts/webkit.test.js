import { it } from 'node:test';
import { inHeaded } from './visit.js';

inHeaded('webkit', (open) => {
  for (const [answer, expected] of Object.entries({
    block: { events: 'promptaction:denied', state: 'denied', problem: 'blocked-by-site' },
    // There is no position to give here, and the error that follows is no refusal.
    allow: { events: 'promptaction:granted location', state: 'granted' },
  })) {
    it(`webkit: location is pending while its prompt is open, then "${answer}" counts`, async (test) => {
      const visit = await open(test, 'type="geolocation"');
      await visit.click();
      await visit.shows({ pending: true });
      // The state is read again on focus, and WebKitGTK says "denied" until the answer.
      await visit.driver.evaluate(() => void dispatchEvent(new Event('focus')));
      await visit.shows({ pending: true, state: 'prompt' });
      await visit.driver.answerPrompt(answer, 'geolocation');
      await visit.shows(expected);
    });
  }
});
