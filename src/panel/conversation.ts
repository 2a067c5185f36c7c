import type { Engine, Outcome } from '../engine/engine.js';
import type { Problem } from '../permission/types.js';
import { features, type Access, type PermissionType } from '../permission/features.js';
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
  let left = false;
  const recover = (): void => {
    if (retrying) return;
    left = true;
    panel.close();
  };
  const unobserve = onLeave(topic, (state) => state !== 'denied' && recover());
  const handleDeviceChange = (): void => {
    if (topic.problem !== 'no-device' || features[types[0]].api !== 'media') return;
    void missingDevices(types).then((missing) => missing.length || recover());
  };
  navigator.mediaDevices?.addEventListener?.('devicechange', handleDeviceChange);

  let choice: PanelChoice | undefined;
  let retried = false;
  let alone: PermissionType | undefined;
  do {
    const { problem, error } = topic;
    // After "use the other alone", a failure is that device's.
    const failedType = alone ?? (await findFailedDevice(types, problem, error));
    if (left || !topic.access || (retried && !panel.open)) break;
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
    const access = choice === 'retry' ? topic.access : withoutDevice(topic.access, failedType);
    alone = access === topic.access ? undefined : access.types[0];
    const outcome = await topic.ask(access);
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

async function missingDevices(types: Access['types']): Promise<PermissionType[]> {
  const devices = (await navigator.mediaDevices.enumerateDevices?.().catch(() => [])) ?? [];
  return types.filter(
    (type) =>
      !devices.some(({ kind }) => kind === (type === 'camera' ? 'videoinput' : 'audioinput')),
  );
}

/** Which half of a camera and microphone request failed, without opening either again. */
async function findFailedDevice(
  types: Access['types'],
  problem: Problem,
  error: Topic['error'],
): Promise<PermissionType | undefined> {
  if (!types[1] || !error || !/device|system/.test(problem)) return undefined;
  const missing = await missingDevices(types);
  if (missing.length === 1) return missing[0];
  if (/video|camera/i.test(error.message)) return 'camera';
  return /audio|microphone/i.test(error.message) ? 'microphone' : undefined;
}
