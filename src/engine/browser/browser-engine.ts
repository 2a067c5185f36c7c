import type { Engine } from '../engine.js';
import { apiOf, features, policiesOf, type PermissionType } from '../../permission/features.js';
import { allowedByPolicy, inCrossOriginFrame, inFencedFrame } from '../policy.js';
import { apis, isFirefox } from './apis.js';
import { ask } from './request.js';
import { stateOf, trackersOf } from './tracker.js';

/** iOS offers notifications only to Home Screen apps. An iPad calls itself a Mac. */
function needsInstall(type: PermissionType): boolean {
  if (features[type].api !== 'notification') return false;
  const { standalone, userAgent, maxTouchPoints } = navigator as Navigator & {
    standalone?: boolean;
  };
  return (
    !apis.notification.exists() &&
    !standalone &&
    (/iPhone|iPad/.test(userAgent) || (/Mac/.test(userAgent) && maxTouchPoints > 1))
  );
}

/** The default engine, on the browser's own APIs. */
export const browserEngine: Engine = {
  drawsPrompts: false,

  // An insecure page hides the APIs, but there the button shows, and a click explains.
  supports: (type) =>
    typeof document !== 'undefined' &&
    (!window.isSecureContext ||
      needsInstall(type) ||
      (!!apis[features[type].api].exists() && (type !== 'push' || 'PushManager' in window))),

  obstacle(access) {
    if (!window.isSecureContext) return 'insecure-context';
    const isForbidden =
      inFencedFrame() ||
      !policiesOf(access).every(allowedByPolicy) ||
      (apiOf(access) === 'notification' && inCrossOriginFrame()) ||
      trackersOf(access).some((tracker) => tracker.withheld);
    if (isForbidden) return 'blocked-by-page';
    return needsInstall(access.types[0]) ? 'needs-install' : '';
  },

  observe(access, listener) {
    const trackers = trackersOf(access);
    const notify = (): void => {
      if (trackers.every((tracker) => tracker.state)) listener(stateOf(trackers));
    };
    // A prompt for pan and tilt may grant only the camera, and that is an answer too.
    const observed = access.pantiltzoom
      ? [...trackers, ...trackersOf({ types: ['camera'] })]
      : trackers;
    for (const tracker of observed) {
      if (!tracker.listeners.size) void tracker.refresh();
      tracker.listeners.add(notify);
    }
    notify();
    return () => observed.forEach((tracker) => tracker.listeners.delete(notify));
  },

  refresh(access) {
    for (const tracker of trackersOf(access)) void tracker.refresh();
  },

  ask(access, attempt) {
    // A one-time grant in Firefox covers one call, so there only its own word rules out a prompt.
    const word = isFirefox() ? 'reported' : 'state';
    if (attempt.mode === 'ask' || trackersOf(access).every((each) => each[word] === 'granted')) {
      ask(access, attempt);
    } else attempt.report({ problem: '' });
  },
};
