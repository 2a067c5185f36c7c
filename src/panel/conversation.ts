import type { Engine, Outcome, Problem } from '../engine/engine.js';
import type { Access, PermissionType } from '../engine/features.js';
import type { Panel } from './panel.js';
import type { PanelChoice } from './types.js';

/** Safari announces no change, so the state is read again while the help is open. */
const POLL_MS = 1000;

/** The permission that the panel talks about, under the browser engine. */
export interface Topic {
  readonly engine?: Engine;
  readonly access?: Access;
  readonly state: PermissionState;
  readonly problem: Problem;
  readonly error: Error | GeolocationPositionError | null;
  readonly failedType?: PermissionType;
  ask(access?: Access): Promise<Outcome | undefined>;
  resume(): Promise<Outcome | undefined>;
  stop(): void;
}

/** Tells the page what the person did with the panel. */
export type Announce = (answer: 'action' | 'dismiss') => void;

/** Calls back when the state leaves the one that the panel was opened for. */
function onLeave(
  { engine, access, state }: Topic,
  left: (state: PermissionState) => void,
): () => void {
  const poll = setInterval(() => engine!.refresh?.(access!), POLL_MS);
  let last = state;
  const unobserve = engine!.observe(access!, (next) => {
    if (next !== last) left((last = next));
  });
  return () => {
    clearInterval(poll);
    unobserve();
  };
}

/** The granted stage. Gives the outcome if the person went on to use the grant. */
export async function manageGrant(
  panel: Panel,
  topic: Topic,
  announce: Announce,
): Promise<Outcome | undefined> {
  const unobserve = onLeave(topic, () => panel.close());
  const choice = await panel.show({ kind: 'prompt', state: 'granted', revocable: false });
  if (choice === 'stop-allowing') {
    topic.stop();
    const shown = panel.show({ kind: 'withdraw' });
    announce('action');
    await shown;
  }
  unobserve();
  panel.close();
  if (choice === 'dismiss') announce('dismiss');
  if (choice !== 'continue-allowing') return undefined;
  announce('action');
  return topic.access && topic.resume();
}

/** Explains the problem until it is gone, or the person leaves. */
export async function offerHelp(panel: Panel, topic: Topic, announce: Announce): Promise<void> {
  const { types } = topic.access!;
  let retrying = false;
  const recover = (): void => {
    if (!retrying) panel.close();
  };
  const unobserve = onLeave(topic, (state) => state !== 'denied' && recover());
  const handleDeviceChange = (): void => {
    if (topic.problem === 'no-device') void hasDevices(types).then((has) => has && recover());
  };
  navigator.mediaDevices?.addEventListener?.('devicechange', handleDeviceChange);

  let choice: PanelChoice | undefined;
  let retried = false;
  do {
    const { problem, error, failedType } = topic;
    choice = await panel.show({
      kind: 'help',
      problem: problem || 'blocked-by-site',
      error,
      failedType,
      retried,
    });
    // One panel gives one event, however many tries it sees.
    if (choice && !retried) announce(choice === 'dismiss' ? 'dismiss' : 'action');
    if (!topic.access || (choice !== 'retry' && choice !== 'use-other')) break;
    retried = retrying = true;
    const outcome = await topic.ask(
      choice === 'retry' ? undefined : withoutDevice(topic.access, failedType),
    );
    retrying = false;
    // Whoever has just refused at the browser's prompt needs no help.
    if (!outcome?.problem || (outcome.answer && topic.state !== 'granted')) break;
  } while (panel.open);

  navigator.mediaDevices?.removeEventListener?.('devicechange', handleDeviceChange);
  unobserve();
  panel.close();
}

function withoutDevice(access: Access, failed?: PermissionType): Access {
  // The extensions of a combined request are the camera's.
  return failed === 'camera' ? { types: ['microphone'] } : { ...access, types: ['camera'] };
}

async function hasDevices(types: Access['types']): Promise<boolean> {
  const devices = await navigator.mediaDevices.enumerateDevices().catch(() => []);
  return types.every((type) =>
    devices.some(({ kind }) => kind === (type === 'camera' ? 'videoinput' : 'audioinput')),
  );
}
