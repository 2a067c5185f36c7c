import { apiOf, type Access, type Feature } from '../../permission/features.js';
import { clock } from '../../support/clock.js';
import { stopTracks, type Attempt, type Outcome } from '../engine.js';
import { apis, isFirefox, toError, type Reply } from './apis.js';
import { conclude, type Circumstances } from './conclude.js';
import { stateOf, trackersOf } from './tracker.js';

type Asker = readonly [Access, Attempt];

/** A change of state comes just before the call's own result, unless the call never settles. */
const SETTLE_MS = 1000;

/** Who waits behind each API's open prompt. Firefox would cancel it for a second request. */
const queues = new Map<Feature['api'], Asker[]>();

/** Calls the browser, or waits for the answer to the prompt that is already open. */
export function ask(access: Access, attempt: Attempt): void {
  if (attempt.signal.aborted) return;
  const api = apiOf(access);
  const trackers = trackersOf(access);
  const before = stateOf(trackers);
  const granted = before === 'granted';
  if (!granted && queues.has(api)) return waitIn(queues.get(api)!, [access, attempt]);

  const queue: Asker[] = [];
  let prompting = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** A failure takes longer to understand than a position, and must not overtake a later one. */
  let concluded = Promise.resolve();
  /** Only the first reply can be an answer. */
  let circumstances: Circumstances | undefined = {
    before,
    plainBefore: stateOf(trackersOf({ types: access.types })),
    started: clock(),
  };

  function setPrompting(open: boolean): void {
    if (open === prompting) return;
    prompting = open;
    clearTimeout(timer);
    if (open) queues.set(api, queue);
    else queues.delete(api);
    for (const tracker of trackers) {
      tracker.asking = open;
      tracker.listeners[open ? 'add' : 'delete'](handleStateChange);
    }
  }

  /** Gives the outcome to all who asked the same question. Whoever needs more asks next. */
  function deliver(outcome: Outcome): void {
    setPrompting(false);
    const { answer, problem, position, stream, more } = outcome;
    const isComplete = !more || position || problem;
    const waiting = queue.splice(0).map(([theirs, other]) => {
      const same = keyOf(theirs) === keyOf(access);
      const served =
        same &&
        (stateOf(trackers) !== 'granted' ||
          (isComplete && !other.watch && demandOf(theirs, other) === demandOf(access, attempt)));
      // Cloned before anyone can stop it: opening the device again would prompt in Firefox.
      const share: Outcome = served
        ? { ...outcome, stream: stream?.clone(), more: false }
        : { answer, problem: '', more: true };
      return () => {
        if (same) report(other, share);
        if (!served) ask(theirs, other);
      };
    });
    report(attempt, outcome);
    for (const serve of waiting) serve();
  }

  /** The person may have answered in the browser's settings, and a quiet prompt never settles. */
  function answerFromState(): void {
    const state = stateOf(trackers);
    if (!prompting || state === before || state === 'prompt') return;
    circumstances = undefined;
    deliver({
      answer: before === 'prompt' ? 'action' : undefined,
      problem: state === 'denied' ? 'blocked-by-site' : '',
      more: state === 'granted' && (api === 'location' || api === 'media'),
    });
  }

  function handleStateChange(): void {
    clearTimeout(timer);
    // A position can take long after the grant, and the answer should not wait for it. It does
    // wait for the tracker's other listeners, so that every element's state is current.
    if (api === 'location' && stateOf(trackers) === 'granted') queueMicrotask(answerFromState);
    else timer = setTimeout(answerFromState, SETTLE_MS);
  }

  function settle(reply: Reply): void {
    const first = circumstances;
    circumstances = undefined;
    setPrompting(false);
    concluded = concluded.then(() => conclude(access, reply, first)).then(deliver);
  }

  setPrompting(!granted);
  // Firefox's one-time grant of location covers one call, and it asks again for the next.
  if (granted && api === 'location' && isFirefox() && trackers[0]!.reported !== 'granted') {
    attempt.prompting();
  }
  if (attempt.watch) {
    // A cleared watch never calls back, so those who wait must ask for themselves.
    attempt.signal.addEventListener('abort', () => {
      setPrompting(false);
      for (const asker of queue.splice(0)) ask(...asker);
    });
  }
  new Promise<void>((resolve) => {
    resolve(apis[api].call({ access, attempt, granted, reply: settle }));
  }).catch((thrown) => settle({ error: toError(thrown) }));
}

/** Waits behind a prompt, unless that is about another permission and ours is granted meanwhile. */
function waitIn(queue: Asker[], asker: Asker): void {
  const trackers = trackersOf(asker[0]);
  const handleStateChange = (): void => {
    // Once the prompt has closed, its outcome is on its way to all who wait.
    const isWaiting = queues.get(apiOf(asker[0])) === queue && queue.includes(asker);
    if (isWaiting && (stateOf(trackers) !== 'granted' || trackers.some(({ asking }) => asking)))
      return;
    for (const tracker of trackers) tracker.listeners.delete(handleStateChange);
    if (!isWaiting) return;
    queue.splice(queue.indexOf(asker), 1);
    ask(...asker);
  };
  queue.push(asker);
  for (const tracker of trackers) tracker.listeners.add(handleStateChange);
}

function keyOf(access: Access): string {
  return trackersOf(access)
    .map(({ key }) => key)
    .join();
}

function demandOf(access: Access, { constraints }: Attempt): string {
  return JSON.stringify([access, constraints]);
}

function report(attempt: Attempt, outcome: Outcome): void {
  if (attempt.signal.aborted) stopTracks(outcome.stream);
  else attempt.report(outcome);
}
