import type { Outcome } from '../engine.js';
import { features, weakest, type Access } from '../../permission/features.js';
import { documentPolicy, inCrossOriginFrame } from '../policy.js';
import type { Reply } from './apis.js';
import { diagnose } from './diagnose.js';
import { stateOf, trackersOf } from './tracker.js';

/** Nobody reads and answers a prompt this quickly. */
export const INSTANT_MS = 250;

/** Works out what a reply means, and brings the permission's state up to date with it. */
export async function conclude(
  access: Access,
  { unasked, ...reply }: Reply,
  before: PermissionState,
  started: number,
): Promise<Outcome> {
  const { api } = features[access.types[0]];
  const trackers = trackersOf(access);
  const refresh = (): Promise<unknown> => Promise.all(trackers.map((each) => each.refresh()));
  const framed =
    !documentPolicy() && inCrossOriginFrame() && performance.now() - started < INSTANT_MS;
  const { error } = reply;
  let { problem = '' } = reply;
  if (error) {
    // A revocation can end a watch before it is announced, and Chromium announces nothing for
    // plain MIDI. After other prompts it is too late to look: a third dismissal turns into a block.
    if (before === 'granted' || api === 'midi') await refresh();
    const reported = trackers.map((tracker) => tracker.reported);
    problem = diagnose({
      api,
      error,
      state: reported.every((state) => !!state) ? weakest(reported) : undefined,
      userAgent: navigator.userAgent,
      framed,
    });
  }

  // No position, or no MIDI system, is something that a page only learns after a grant.
  const allowed =
    !problem ||
    (problem === 'unavailable' &&
      error &&
      (!('name' in error) || (api === 'midi' && error.name === 'InvalidStateError')));
  const state = stateOf(trackers);
  if (allowed) {
    // A result that outlives its grant proves nothing.
    if (before !== 'granted') {
      // A grant with sysex or pan and tilt includes the plain one.
      for (const tracker of [...trackers, ...trackersOf({ types: access.types })]) {
        if (tracker.state !== 'granted') void tracker.learn('granted');
      }
    }
  } else if (problem === 'blocked-by-site') {
    // In a combined request, a device that was already granted is not the one that was refused.
    for (const tracker of trackers) {
      if (state !== 'denied' && stateOf([tracker]) === state) void tracker.learn('denied');
    }
  } else if (problem !== 'dismissed') await refresh();

  const answered =
    before === 'prompt' &&
    stateOf(trackers) !== 'prompt' &&
    !unasked &&
    problem !== 'blocked-by-page';
  return {
    ...reply,
    problem,
    answer: problem === 'dismissed' ? 'dismiss' : answered ? 'action' : undefined,
  };
}
