import type { LabelKind } from '../locale/label.js';
import type { Subject } from '../locale/types.js';
import { subjectOf } from '../locale/types.js';
import type { PanelView } from '../panel/types.js';
import { apiOf } from '../permission/features.js';
import type { Phase, Request, State } from './state.js';

/** A position beyond this many metres comes from a phone's "approximate" setting, or is no better. */
const PRECISE_METRES = 1000;

const pendingPhases: readonly Phase['name'][] = [
  'checking',
  'asking',
  'answering',
  'starting',
  'retrying',
  'recovering',
];

/** The request that a click is waiting for. */
export function requestOf({ phase }: State): Request | undefined {
  return 'request' in phase ? phase.request : undefined;
}

/** The requests whose reports still count. */
export function openRequests(state: State): Request[] {
  return [requestOf(state), state.background].filter((request) => !!request);
}

export function viewOf({ phase }: State): PanelView | undefined {
  return 'view' in phase ? phase.view : undefined;
}

export function isPending({ phase }: State): boolean {
  return pendingPhases.includes(phase.name);
}

/** Whether a stream or a watch is running. */
export function isLive({ capture, background }: State): boolean {
  return (!!capture && capture.liveTracks !== 'none') || !!background?.watch;
}

export function isLocation({ options }: State): boolean {
  return apiOf(options.access) === 'location';
}

/** Whether a grant gives the page something: a position, or a stream that somebody wants. */
export function delivers(state: State): boolean {
  const { access, streamOwner } = state.options;
  return isLocation(state) || (apiOf(access) === 'media' && streamOwner !== 'nobody');
}

/** What a click does once granted. A type with nothing to deliver can only be managed. */
export function whenGranted(state: State): State['options']['whenGranted'] {
  return delivers(state) ? state.options.whenGranted : 'manage';
}

export function labelKind(state: State): LabelKind {
  if (state.phase.name === 'load-failed') return 'load-failed';
  if (whenGranted(state) === 'use' && isLive(state)) return 'stop';
  return whenGranted(state) === 'manage' && state.status === 'granted' ? 'allowed' : 'use';
}

/** On Android a precise request can be granted as an approximate one, which only a fix shows. */
export function labelSubject(state: State): Subject {
  const subject = subjectOf(state.options.access);
  if (subject !== 'precise-geolocation' || labelKind(state) !== 'allowed') return subject;
  const isInDoubt = state.position
    ? state.position.coords.accuracy >= PRECISE_METRES
    : globalThis.navigator?.userAgent?.includes('Android');
  return isInDoubt ? 'geolocation' : subject;
}
