import { expect } from '@open-wc/testing';
import { axe, press, screenshot, setPermission, sleep, until } from '../../support/harness.js';
import { live, openReal, openSimulated, tag } from '../../support/subject.js';

const CAMERA = tag('type="camera" preview="me" when-granted="use"');
const VIDEO = '<video id="me" width="160" height="120"></video>';
const granted = { states: { camera: 'granted', microphone: 'granted' } };

async function goLive(html, browser) {
  const opened = await openSimulated(html, { ...granted, ...browser });
  await opened.subject.click();
  (await opened.call()).resolve(opened.fake.stream());
  await opened.subject.fired('stream');
  return opened;
}

describe('a camera with a preview and no script', () => {
  it('shows frames on one click, and ends the tracks on the next', async () => {
    // WebKitGTK cannot be told, and grants when asked.
    await setPermission('camera', 'granted');
    const { subject, element, page, spy } = await openReal(`${CAMERA} ${VIDEO}`);
    const video = page.$('video');
    const announced = () => element.shadowRoot.querySelector('[role=status]').textContent;
    await subject.says('Use camera');
    await subject.click();
    await until(() => video.videoWidth && video.currentTime > 0, 'frames');
    await subject.says('Stop camera');
    await screenshot('preview');
    expect([video.muted, video.playsInline, video.paused]).to.eql([true, true, false]);
    expect([element.matches(':state(live)'), announced()]).to.eql([true, 'Stop camera']);
    // The new label is no move.
    expect(element.invalidReason).to.equal('');

    await subject.clickAgain();
    await subject.says('Use camera');
    expect([live(spy.tracks), video.srcObject, element.stream]).to.eql([[], null, null]);
    expect([element.matches(':state(live)'), announced()]).to.eql([false, 'Use camera']);
    expect([subject.panelText, page.errors, page.warnings]).to.eql(['', [], []]);
  });

  for (const [cause, end] of Object.entries({
    'stop()': ({ element }) => element.stop(),
    Enter: () => press('Enter'),
    revocation: ({ fake }) => fake.set('camera', 'prompt'),
    removal: ({ element }) => element.remove(),
    'dropping the attribute': ({ element }) => element.removeAttribute('preview'),
    "the page's own track.stop()": ({ fake }) => fake.tracks[0].stop(),
  })) {
    it(`goes off on ${cause}`, async () => {
      const opened = await goLive(CAMERA + VIDEO);
      const video = opened.page.$('video');
      await until(() => video.srcObject);
      await end(opened);
      await until(() => !live(opened.fake.tracks).length && !video.srcObject);
      expect([opened.element.matches(':state(live)'), opened.page.errors]).to.eql([false, []]);
    });
  }

  it('survives a move, follows a target that is replaced, and passes axe', async () => {
    const { element, page, fake } = await goLive(CAMERA + VIDEO);
    await until(() => page.$('video').srcObject);
    page.document.body.append(element);
    page.$('video').replaceWith(page.$('video').cloneNode());
    await sleep(300);
    expect(page.$('video').srcObject === element.stream).to.equal(true);
    expect([live(fake.tracks).length, await axe(page)]).to.eql([1, []]);
  });

  it('plays a microphone muted, and takes a rejected play() quietly', async () => {
    const { page } = await goLive(
      `${tag('type="microphone" preview=" me " when-granted=" USE "')}<audio id="me"></audio>`,
      { also: 'HTMLMediaElement.prototype.play = () => Promise.reject(new Error("No"))' },
    );
    await until(() => page.$('audio').srcObject);
    await sleep(20);
    expect([page.$('audio').muted, page.errors, page.warnings]).to.eql([true, [], []]);
  });

  it('is fetched only by a page that has one', async () => {
    const { page } = await goLive(tag('type="camera" keep-stream when-granted="use"'));
    const fetched = page.window.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.join()).to.include('permission-element.js').and.not.include('chunks/preview');
  });
});

describe('an attribute that does not fit', () => {
  for (const [attributes, words] of [
    ['type="camera" when-granted="skip"', 'when-granted "skip" is unknown'],
    ['type="camera" preview="nobody"', 'preview "nobody" names nothing'],
    ['type="camera" preview="text"', 'preview "text" names a <p>'],
    ['type="geolocation" preview="me"', 'geolocation gives no stream'],
    ['type="camera" name="photo"', 'camera gives no position'],
  ]) {
    it(`${attributes} warns once, and still asks`, async () => {
      const { subject, page, call } = await openSimulated(
        `${tag(attributes)}<p id="text"></p>${VIDEO}`,
      );
      await subject.click();
      await call();
      await until(() => page.warnings.length);
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.include(words);
    });
  }
});
