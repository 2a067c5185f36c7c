import type { Engine } from '../engine.js';
import { features, type PermissionType } from '../../permission/features.js';
import { allowedByPolicy, inCrossOriginFrame, inFencedFrame } from '../policy.js';
import { apis } from './apis.js';
import { ask } from './request.js';
import { stateOf, trackersOf } from './tracker.js';

/** iOS offers notifications only to Home Screen apps. An iPad calls itself a Mac. */
function needsInstall(type: PermissionType): boolean {
  const { standalone, userAgent, maxTouchPoints } = navigator as Navigator & {
    standalone?: boolean;
  };
  return (
    features[type].api === 'notification' &&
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
    (!isSecureContext ||
      needsInstall(type) ||
      (!!apis[features[type].api].exists() && (type !== 'push' || 'PushManager' in window))),

  obstacle(access) {
    const { types } = access;
    if (!isSecureContext) return 'insecure-context';
    const forbidden = (type: PermissionType): boolean =>
      features[type].policy
        ? !allowedByPolicy(type)
        : features[type].api === 'notification' && inCrossOriginFrame();
    const withheld = trackersOf(access).some((tracker) => tracker.withheld);
    if (withheld || inFencedFrame() || types.some(forbidden)) return 'blocked-by-page';
    return needsInstall(types[0]) ? 'needs-install' : '';
  },

  observe(access, listener) {
    const trackers = trackersOf(access);
    const notify = (): void => {
      if (trackers.every((tracker) => tracker.state)) listener(stateOf(trackers));
    };
    for (const tracker of trackers) {
      if (!tracker.listeners.size) void tracker.refresh();
      tracker.listeners.add(notify);
    }
    notify();
    return () => trackers.forEach((tracker) => tracker.listeners.delete(notify));
  },

  refresh(access) {
    for (const tracker of trackersOf(access)) void tracker.refresh();
  },

  ask(access, attempt) {
    // A one-time grant in Firefox covers one call, so there only its own word rules out a prompt.
    const word = /Firefox/.test(navigator.userAgent) ? 'reported' : 'state';
    if (attempt.mode === 'ask' || trackersOf(access).every((each) => each[word] === 'granted')) {
      ask(access, attempt);
    }
  },
};
