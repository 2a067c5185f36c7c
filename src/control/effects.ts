import type { Outcome } from '../engine/engine.js';
import type { Note } from '../panel/types.js';
import { apiOf } from '../permission/features.js';
import { openRequests, viewOf } from './selectors.js';
import type { ControlEvent, Effect, Request, State } from './state.js';

const HINT_AFTER_MS = 5000;
/** A click waits this long for the first reading of the status. User activation lasts longer. */
const STATUS_LIMIT_MS = 400;
const DEVICE_LIMIT_MS = 15_000;
/** Just after the browser's own limit, whose error is the better one where it comes. */
const POSITION_LIMIT_MS = 31_000;

/** What to say while a click is kept waiting. */
export function hintOf({ phase, options }: State): Note | undefined {
  if (phase.name === 'asking') return options.drawsPrompts ? undefined : 'unanswered';
  if (phase.name !== 'starting' && phase.name !== 'delivering') return undefined;
  const api = apiOf(options.access);
  if (api === 'location') return 'locating';
  return api === 'media' || api === 'midi' ? 'starting' : 'working';
}

/**
 * Brings the world in line with a new state. As all follows from the difference, no row can
 * forget to end a request, a stream or a panel that the state no longer holds.
 */
export function effectsOf(
  before: State,
  after: State,
  event: ControlEvent,
  own?: Effect,
): Effect[] {
  const effects: Effect[] = [];
  const [wereOpen, areOpen] = [openRequests(before), openRequests(after)];
  const [held, holds] = [before.capture?.stream, after.capture?.stream];
  const arrived = event.type === 'report' ? event.outcome.stream : undefined;

  for (const request of wereOpen) {
    if (!areOpen.includes(request)) effects.push({ type: 'abort', request });
  }
  for (const stream of [held, arrived]) {
    if (stream && stream !== holds) effects.push({ type: 'stop-stream', stream });
  }
  if (holds && holds !== held) effects.push({ type: 'follow-stream', stream: holds });
  if (viewOf(after) !== viewOf(before)) effects.push({ type: 'show', view: viewOf(after) });
  if (hintOf(after) !== hintOf(before)) {
    effects.push({ type: 'note', note: hintOf(after), delay: HINT_AFTER_MS });
  }
  if (clockOf(after) !== clockOf(before)) effects.push(timerFor(after));
  if (own) effects.push(own);

  // Last, because an engine may answer at once.
  for (const request of areOpen) {
    if (!wereOpen.includes(request)) effects.push({ type: 'ask', request });
  }
  return effects;
}

function clockOf({ phase, timed }: State): unknown {
  return phase.name === 'checking' || phase.name === 'resuming' ? phase : timed;
}

function timerFor({ phase, timed: request }: State): Effect {
  if (phase.name === 'checking') {
    return { type: 'timer', event: { type: 'status-overdue' }, delay: STATUS_LIMIT_MS };
  }
  if (phase.name === 'resuming') return { type: 'timer', event: { type: 'visible' } };
  if (!request) return { type: 'timer' };
  const delay = apiOf(request.access) === 'location' ? POSITION_LIMIT_MS : DEVICE_LIMIT_MS;
  return { type: 'timer', event: { type: 'report', request, outcome: overdue(request) }, delay };
}

/** The request stays open, so that a result that comes after all is still delivered. */
function overdue({ access }: Request): Outcome {
  const api = apiOf(access);
  const message = 'Timeout expired';
  const error =
    api === 'location'
      ? ({ code: 3, message, PERMISSION_DENIED: 1, POSITION_UNAVAILABLE: 2, TIMEOUT: 3 } as const)
      : new DOMException(message, 'TimeoutError');
  return { problem: api === 'media' ? 'device-busy' : 'unavailable', error, more: true };
}
