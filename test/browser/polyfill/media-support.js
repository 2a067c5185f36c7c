// The media tags under test: Chromium's own, and ours in the other engines.
import { expect } from '@open-wc/testing';
import { click, engine, setPermission, sleep, until } from '../../support/harness.js';
import { faceOf, open, untilValid } from './support.js';

export const native = engine === 'chromium';

/** Marks a difference that docs/polyfill.md lists. */
export const differs = (outcomes) => (native ? outcomes.native : outcomes.polyfill);

export const TAGS = {
  camera: { name: 'HTMLCameraElement', result: 'track', kinds: ['video'] },
  microphone: { name: 'HTMLMicrophoneElement', result: 'track', kinds: ['audio'] },
  usermedia: { name: 'HTMLUserMediaElement', result: 'stream', kinds: ['audio', 'video'] },
};

const EVENTS = `promptaction promptdismiss track stream error cancel
  permissionstatuschange problemchange activationblocked`.split(/\s+/);

export const tracksOf = (tag) => tag.stream?.getTracks() ?? [tag.track];

export const flagsOf = ({ bubbles, cancelable, composed }) =>
  Object.entries({ bubbles, cancelable, composed }).flatMap(([flag, on]) => (on ? flag : []));

/** WebKitGTK cannot be told, and grants both devices on request. */
export async function setDevices(state) {
  return (await setPermission('camera', state)) && setPermission('microphone', state);
}

/** The tags do not say when their cool-down is over, but ours has a core that does. */
export async function untilReady(tag) {
  if (native) return sleep(750);
  await untilValid(await until(() => faceOf(tag)));
}

/** Opens a page, and follows the events of its first media tag. */
export async function openMedia(html = '<camera></camera>', options) {
  const page = await open({ html, ...options });
  return { page, ...follow(page.$(Object.keys(TAGS).join())) };
}

export function follow(tag) {
  const events = [];
  for (const name of EVENTS) tag.addEventListener(name, (event) => events.push(event));
  const names = () => events.map(({ type }) => type);
  /** Waits until the events since the last call are these, and gives them. */
  async function fired(...expected) {
    await until(
      () => events.length >= expected.length,
      () => `[${expected}], got [${names()}] ${tag.error?.message}`,
    );
    expect(names(), tag.error?.message).to.eql(expected);
    return events.splice(0);
  }
  async function activate() {
    await untilReady(tag);
    await click(tag);
  }
  /** Clicks, and waits for the result. Only WebKitGTK has to ask first. */
  async function start(how = activate) {
    const { result } = TAGS[tag.localName];
    await how();
    await until(
      () => names().includes(result),
      () => `${result}, got [${names()}] ${tag.error?.message}`,
    );
    if (engine === 'webkit' && names()[0] === 'promptaction') events.shift();
    return (await fired(result))[0];
  }
  return { tag, fired, activate, start };
}
