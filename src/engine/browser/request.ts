import { stopTracks, type Attempt, type Outcome } from '../engine.js';
import { features, type Access, type Feature } from '../../permission/features.js';
import { apis, type Reply } from './apis.js';
import { conclude } from './conclude.js';
import { stateOf, trackersOf } from './tracker.js';

type Asker = readonly [Access, Attempt];

/** Who waits behind each API's open prompt. Firefox would cancel it for a second request. */
const queues = new Map<Feature['api'], Asker[]>();

/** Calls the browser, or waits for the answer to the prompt that is already open. */
export function ask(access: Access, attempt: Attempt): void {
  if (attempt.signal.aborted) return;
  const { api } = features[access.types[0]];
  const trackers = trackersOf(access);
  const before = stateOf(trackers);
  const granted = before === 'granted';
  if (!granted && queues.get(api)?.push([access, attempt])) return;

  const started = performance.now();
  const queue: Asker[] = [];
  let prompting = false;

  function setPrompting(open: boolean): void {
    if (open === prompting) return;
    prompting = open;
    if (open) queues.set(api, queue);
    else queues.delete(api);
    for (const tracker of trackers) {
      tracker.asking = open;
      if (api === 'location') tracker.listeners[open ? 'add' : 'delete'](handleStateChange);
    }
  }

  /** Gives the outcome to all who asked the same question. Whoever needs more asks next. */
  function deliver(outcome: Outcome): void {
    setPrompting(false);
    const { answer, problem, position, stream } = outcome;
    const waiting = queue.splice(0).map(([theirs, other]) => {
      const same = keyOf(theirs) === keyOf(access);
      const served =
        same &&
        (stateOf(trackers) !== 'granted' ||
          (wishOf(theirs, other) === wishOf(access, attempt) &&
            (api !== 'location' || (!other.watch && (position ?? problem)))));
      // Cloned before anyone can stop it: opening the device again would prompt in Firefox.
      const share = served
        ? { ...outcome, stream: stream?.clone() }
        : { answer, problem: '' as const };
      return () => {
        if (same) report(other, share);
        if (!served) ask(theirs, other);
      };
    });
    report(attempt, outcome);
    for (const serve of waiting) serve();
  }

  /** A position can take long after the grant, and the answer should not wait for it. */
  function handleStateChange(): void {
    // After the tracker's other listeners, so that every element's state is current.
    queueMicrotask(() => {
      if (prompting && stateOf(trackers) === 'granted') {
        deliver({ answer: before === 'prompt' ? 'action' : undefined, problem: '' });
      }
    });
  }

  async function settle(reply: Reply): Promise<void> {
    const asked = prompting;
    setPrompting(false);
    deliver(await conclude(access, reply, asked ? before : 'granted', started));
  }

  setPrompting(!granted);
  if (api === 'location' && attempt.watch) {
    // A cleared watch never calls back, so those who wait must ask for themselves.
    attempt.signal.addEventListener('abort', () => {
      setPrompting(false);
      for (const asker of queue.splice(0)) ask(...asker);
    });
  }
  new Promise<void>((resolve) => {
    resolve(apis[api].call({ access, attempt, granted, reply: (reply) => void settle(reply) }));
  }).catch((error: Error) => settle({ error }));
}

function keyOf(access: Access): string {
  return trackersOf(access)
    .map(({ key }) => key)
    .join();
}

function wishOf(access: Access, { constraints }: Attempt): string {
  return JSON.stringify([access, constraints]);
}

function report(attempt: Attempt, outcome: Outcome): void {
  if (attempt.signal.aborted) stopTracks(outcome.stream);
  else attempt.report(outcome);
}
