import { stopTracks, type Attempt, type Outcome } from '../engine.js';
import { descriptorsOf, features, weakest, type Access } from '../features.js';
import { documentPolicy, inCrossOriginFrame } from '../policy.js';
import { apis, type Reply } from './apis.js';
import { diagnose, findFailedDevice } from './diagnose.js';
import { trackerFor, type Tracker } from './tracker.js';

/** Nobody reads and answers a prompt this quickly. */
const INSTANT_MS = 250;

/** Requests whose prompt is open. There is one per permission: Firefox cancels the older one. */
const prompting = new Set<Request>();

export function trackersOf(access: Access): Tracker[] {
  return descriptorsOf(access).map(trackerFor);
}

/** Calls the browser, or waits with whoever is already asking for the same permission. */
export function ask(access: Access, attempt: Attempt): void {
  if (attempt.signal.aborted) return;
  for (const request of prompting) if (request.admit(access, attempt)) return;
  void new Request(access, attempt).start();
}

/** One call to a browser API, and everyone who waits for its answer. */
class Request {
  readonly #access: Access;
  readonly #leader: Attempt;
  readonly #trackers: Tracker[];
  readonly #before: PermissionState;
  readonly #started = performance.now();
  /** They clicked for the same permission, so the answer is theirs too. */
  #followers: [Access, Attempt][] = [];
  /** They need something more or less, and ask for it afterwards. */
  #queued: [Access, Attempt][] = [];
  #answered = false;

  constructor(access: Access, attempt: Attempt) {
    this.#access = access;
    this.#leader = attempt;
    this.#trackers = trackersOf(access);
    this.#before = this.#state;
  }

  get #state(): PermissionState {
    return weakest(this.#trackers.map((tracker) => tracker.state ?? 'prompt'));
  }

  admit(access: Access, attempt: Attempt): boolean {
    const trackers = trackersOf(access);
    const same = trackers.filter((tracker) => this.#trackers.includes(tracker)).length;
    if (!same && !access.types.some((type) => this.#access.types.includes(type))) return false;
    const equal = same === trackers.length && same === this.#trackers.length;
    (equal ? this.#followers : this.#queued).push([access, attempt]);
    return true;
  }

  async start(): Promise<void> {
    const access = this.#access;
    const attempt = this.#leader;
    const { api } = features[access.types[0]];
    const granted = this.#before === 'granted';
    if (!granted) this.#setPrompting(true);
    if (api === 'location' && attempt.watch) {
      // A cleared watch never calls back, so those who wait must ask for themselves.
      attempt.signal.addEventListener('abort', () => this.#release([]));
    }
    try {
      await apis[api].call({
        access,
        attempt,
        granted,
        reply: (reply) => void this.#settle(reply),
      });
    } catch (error) {
      await this.#settle({ error: error as Error });
    }
  }

  #setPrompting(open: boolean): void {
    if (prompting.has(this) === open) return;
    const change = open ? 'add' : 'delete';
    prompting[change](this);
    for (const tracker of this.#trackers) {
      tracker.asking = open;
      tracker.listeners[change](this.#handleStateChange);
    }
  }

  /** A position can take long after the grant, and the answer should not wait for it. */
  readonly #handleStateChange = (): void => {
    if (this.#access.types[0] !== 'geolocation' || this.#state !== 'granted') return;
    this.#setPrompting(false);
    if (this.#before !== 'prompt') return;
    this.#answered = true;
    // After the tracker's other listeners, so that every element's state is current.
    queueMicrotask(() => {
      for (const attempt of [this.#leader, ...this.#followers.map(([, follower]) => follower)]) {
        if (!attempt.signal.aborted) attempt.report({ answer: 'action', problem: '' });
      }
    });
  };

  async #settle({ unasked, ...reply }: Reply): Promise<void> {
    const { types } = this.#access;
    const { api } = features[types[0]];
    const { error } = reply;
    const outcome: Outcome = { problem: '', ...reply };
    if (error) {
      const reported = this.#trackers.map((tracker) => tracker.reported);
      // Chromium announces no change for MIDI without sysex.
      if (api === 'midi') reported[0] = await this.#trackers[0]!.query();
      outcome.problem = diagnose({
        api,
        error,
        state: reported.every((state) => !!state) ? weakest(reported) : undefined,
        userAgent: navigator.userAgent,
        framed:
          !documentPolicy() &&
          inCrossOriginFrame() &&
          performance.now() - this.#started < INSTANT_MS,
      });
      if (types[1] && /device|system/.test(outcome.problem)) {
        outcome.failedType = await findFailedDevice(error);
      }
    }
    const { problem } = outcome;
    this.#setPrompting(false);

    // No position, or no MIDI system, is something that a page only learns after a grant.
    const allowed =
      !problem ||
      (problem === 'unavailable' &&
        (api === 'midi'
          ? (error as Error).name === 'InvalidStateError'
          : error && !('name' in error)));
    if (allowed) this.#learnGrant();
    else if (problem === 'blocked-by-site') this.#learnBlock();
    else await Promise.all(problem === 'dismissed' ? [] : this.#trackers.map((t) => t.refresh()));

    if (problem === 'dismissed') outcome.answer = 'dismiss';
    else if (this.#before === 'prompt' && this.#state !== 'prompt' && !unasked && !this.#answered) {
      if (problem !== 'blocked-by-page') outcome.answer = 'action';
    }
    this.#answered = true;
    this.#deliver(outcome);
  }

  #learnGrant(): void {
    // A grant with sysex or pan and tilt includes the plain one.
    const plain = this.#access.types.map((name) => trackerFor({ name }));
    for (const tracker of [...this.#trackers, ...plain]) {
      if (tracker.state !== 'granted') void tracker.learn('granted');
    }
  }

  #learnBlock(): void {
    const state = this.#state;
    if (state === 'denied') return;
    // In a combined request, a device that was already granted is not the one that was refused.
    for (const tracker of this.#trackers) {
      if ((tracker.state ?? 'prompt') === state) void tracker.learn('denied');
    }
  }

  #deliver(outcome: Outcome): void {
    const { answer, stream } = outcome;
    const wish = (access: Access, { constraints, watch }: Attempt): string =>
      JSON.stringify([access, constraints, watch]);
    const leaderWish = wish(this.#access, this.#leader);
    const served = this.#followers.filter(
      ([access, attempt]) =>
        this.#state !== 'granted' || (!attempt.watch && wish(access, attempt) === leaderWish),
    );
    // Cloned before the leader can stop it: opening the device again would prompt in Firefox.
    const reports = this.#followers.map((follower): [Attempt, Outcome] => [
      follower[1],
      served.includes(follower) ? { ...outcome, stream: stream?.clone() } : { answer, problem: '' },
    ]);
    for (const [attempt, report] of [[this.#leader, outcome] as const, ...reports]) {
      if (attempt.signal.aborted) stopTracks(report.stream);
      else attempt.report(report);
    }
    this.#release(served);
  }

  #release(served: [Access, Attempt][]): void {
    const waiting = [...this.#followers, ...this.#queued].filter((each) => !served.includes(each));
    this.#followers = [];
    this.#queued = [];
    this.#setPrompting(false);
    for (const [access, attempt] of waiting) ask(access, attempt);
  }
}
