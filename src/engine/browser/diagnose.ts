import { errorName, type Problem } from '../../permission/types.js';
import type { Feature } from '../../permission/features.js';

export interface Failure {
  readonly api: Feature['api'];
  readonly error: Error | GeolocationPositionError;
  /** What the browser reports for the site, if it can be queried. */
  readonly state?: PermissionState;
  readonly userAgent: string;
  /** Refused too quickly for a person, in a cross-origin frame whose policy cannot be read. */
  readonly framed: boolean;
}

/** Names the cause of a failure. Messages differ between versions, so they are matched loosely. */
export function diagnose({ api, error, state, userAgent, framed }: Failure): Problem {
  const name = String(errorName(error));
  const says = (words: RegExp): boolean => words.test(error.message);
  const chromium = /Chrom(e|ium)\//.test(userAgent);
  const firefox = /Firefox/.test(userAgent);

  if (/NotAllowed|Security/.test(name)) {
    if (says(/system/i)) return 'blocked-by-system';
    if ((framed && state !== 'denied') || says(/policy|origin/i)) return 'blocked-by-page';
    if (api === 'location' && state === 'granted') return 'blocked-by-system';
    if (says(/dismiss/i)) return 'dismissed';
    // Firefox gives one error for no instrument and for a refusal. The help names both.
    if (firefox && api === 'midi' && state !== 'denied') return 'no-device';
    // Its "Not now" stores nothing.
    if (firefox && api === 'media' && name === 'NotAllowedError' && state && state !== 'denied') {
      return 'dismissed';
    }
    // Other browsers offer "Paste" for each read, and keep no refusal.
    if (api === 'clipboard' && !chromium) return 'dismissed';
    // Only Chromium has updated the state by the time it rejects.
    return chromium && state === 'prompt' ? 'dismissed' : 'blocked-by-site';
  }
  if (api !== 'media') return 'unavailable';
  if (name === 'NotFoundError' && firefox && /Mac/.test(userAgent)) return 'blocked-by-system';
  if (/NotFound|Overconstrained/.test(name)) return 'no-device';
  if (name === 'NotReadableError' && /Windows/.test(userAgent) && !says(/in use/i)) {
    return 'blocked-by-system';
  }
  return /NotReadable|Abort/.test(name) ? 'device-busy' : 'unavailable';
}
