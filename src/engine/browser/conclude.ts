import { apiOf, weakest, type Access } from '../../permission/features.js';
import { errorName } from '../../permission/types.js';
import { clock } from '../../support/clock.js';
import type { Outcome } from '../engine.js';
import { documentPolicy, inCrossOriginFrame } from '../policy.js';
import { isFirefox, type Reply } from './apis.js';
import { diagnose } from './diagnose.js';
import { stateOf, trackersOf, type Tracker } from './tracker.js';

/** Nobody reads and answers a prompt this quickly. */
const INSTANT_MS = 250;
/** The "Paste" menu takes no click for this long, so a quicker read had no menu. */
const PASTE_MS = 1000;
/** Firefox stores a block a few milliseconds after it has rejected the call. */
const STORE_MS = 100;
/** A query that a bridge never answers must not keep the outcome back. */
const QUERY_PATIENCE_MS = 1000;

/** How things stood when the call was made. */
export interface Circumstances {
  readonly before: PermissionState;
  /** The state without sysex, or pan and tilt. */
  readonly plainBefore: PermissionState;
  readonly started: number;
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function refresh(trackers: Tracker[]): Promise<unknown> {
  const all = Promise.all(trackers.map((tracker) => tracker.refresh()));
  return Promise.race([all, sleep(QUERY_PATIENCE_MS)]);
}

/**
 * Works out what a reply means, and brings the permission's state up to date with it.
 *
 * @param first Missing if the question was settled before this reply.
 */
export async function conclude(
  access: Access,
  { unasked, allowed, ...reply }: Reply,
  first?: Circumstances,
): Promise<Outcome> {
  const api = apiOf(access);
  const trackers = trackersOf(access);
  const { before = 'granted', plainBefore, started = -Infinity } = first ?? {};
  const instant = clock() - started < INSTANT_MS;
  const { error } = reply;
  let { problem = '' } = reply;
  if (error) {
    const name = errorName(error);
    const mayBeNotNow = isFirefox() && api === 'media' && name === 'NotAllowedError';
    if (mayBeNotNow) await sleep(STORE_MS);
    // A revocation can end a watch before it is announced, and Chromium announces nothing for
    // plain MIDI. After other prompts it is too late to look: a third dismissal turns into a block.
    if (before === 'granted' || api === 'midi' || mayBeNotNow) await refresh(trackers);
    const reported = trackers.map((tracker) => tracker.reported);
    problem = diagnose({
      api,
      error,
      state: reported.every((state) => !!state) ? weakest(reported) : undefined,
      userAgent: navigator.userAgent,
      framed: instant && !documentPolicy() && inCrossOriginFrame(),
    });
    // No position, or no MIDI system, is something that a page only learns after a grant.
    allowed = name === 'PositionError' || (api === 'midi' && name === 'InvalidStateError');
  }

  // A browser that knows no clipboard permission offers "Paste", for that one read alone.
  if (!problem && api === 'clipboard' && !trackers[0]!.reported) {
    return { problem, answer: clock() - started < PASTE_MS ? undefined : 'action' };
  }

  const plain = trackersOf({ types: access.types });
  const state = stateOf(trackers);
  if (allowed || !problem) {
    // A result that outlives its grant proves nothing.
    if (before !== 'granted') await learnGrant(access, trackers, plain);
  } else if (problem === 'blocked-by-site') {
    // In a combined request, a device that was already granted is not the one that was refused.
    for (const tracker of trackers) {
      if (state !== 'denied' && stateOf([tracker]) === state) void tracker.learn('denied');
    }
  } else if (problem !== 'dismissed') await refresh(trackers);

  const wasDecided =
    (before === 'prompt' && stateOf(trackers) !== 'prompt') ||
    (plainBefore === 'prompt' && stateOf(plain) === 'granted');
  // After a one-time grant Firefox can prompt, and be refused, while the state is `granted`.
  const wasRefusedAfterAll =
    first?.before === 'granted' && isFirefox() && problem === 'blocked-by-site' && !instant;
  const answered = (wasDecided || wasRefusedAfterAll) && !unasked && problem !== 'blocked-by-page';
  const answer = problem === 'dismissed' ? 'dismiss' : answered ? 'action' : undefined;
  return { ...reply, problem, answer, instant };
}

/** A grant with sysex includes the plain one. A stream proves nothing about pan, tilt and zoom. */
async function learnGrant(access: Access, full: Tracker[], plain: Tracker[]): Promise<void> {
  if (access.pantiltzoom) await refresh([...full, ...plain]);
  // Where queries do not even show the plain grant, they have nothing to say about the rest.
  const canQuery = access.pantiltzoom && plain[0]!.reported === 'granted';
  for (const tracker of canQuery ? plain : [...full, ...plain]) {
    if (tracker.state !== 'granted') void tracker.learn('granted');
  }
}
