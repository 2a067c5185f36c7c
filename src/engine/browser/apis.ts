import type { Access, Feature } from '../../permission/features.js';
import type { Problem } from '../../permission/types.js';
import type { Attempt, Outcome } from '../engine.js';
import { constraintsFor } from './constraints.js';

/** What a browser API came back with. Without `problem` or `error`, it is a success. */
export interface Reply extends Pick<Outcome, 'position' | 'stream' | 'error' | 'more'> {
  /** Set by the APIs that say plainly what happened. */
  problem?: Problem;
  /** The browser decided without asking anyone. */
  unasked?: boolean;
  /** It was allowed, whatever went wrong after that. */
  allowed?: boolean;
}

export interface Call {
  readonly access: Access;
  readonly attempt: Attempt;
  readonly granted: boolean;
  /** Called once, or for each position of a watch. */
  readonly reply: (reply: Reply) => void;
}

interface Api {
  exists(): unknown;
  /** Throws or rejects with the browser's error. */
  call(call: Call): Promise<void> | void;
}

const POSITION_TIMEOUT_MS = 30_000;
const MOTION_TIMEOUT_MS = 1500;

/** Where each running watch says that the device is, and whether it asked for precision. */
const watches = new Map<Attempt, readonly [GeolocationPosition | undefined, boolean]>();

/** Bridges and extensions throw all sorts of things. */
export function toError(thrown: unknown): Error | GeolocationPositionError {
  return thrown && typeof thrown === 'object' ? (thrown as Error) : new Error(String(thrown));
}

export const apis: Readonly<Record<Feature['api'], Api>> = {
  media: {
    exists: () => navigator.mediaDevices?.getUserMedia,
    async call({ access, attempt, reply }) {
      const constraints = constraintsFor(access, attempt.constraints);
      const stream = await navigator.mediaDevices.getUserMedia(constraints);
      reply(typeof stream?.getTracks === 'function' ? { stream } : { error: toError('No stream') });
    },
  },

  location: {
    exists: () => navigator.geolocation,
    call({ access, attempt, granted, reply }) {
      const { geolocation } = navigator;
      const { watch, signal } = attempt;
      const enableHighAccuracy = !!access.precise;
      const remember = (position?: GeolocationPosition): unknown =>
        watch && !signal.aborted && watches.set(attempt, [position, enableHighAccuracy]);
      const onError = (thrown: unknown): void => {
        const error = toError(thrown);
        remember();
        reply({ error, more: watch && (error as GeolocationPositionError).code !== 1 });
      };
      const onPosition = (position: GeolocationPosition): void => {
        if (!position?.coords) return onError('No position');
        remember(position);
        reply({ position, more: watch });
      };

      // While a watch runs, Chromium answers further requests only when the device moves.
      const [current] =
        [...watches.values()].find(([at, precise]) => at && (precise || !enableHighAccuracy)) ?? [];
      if (granted && current) onPosition(current);
      if (watch) {
        signal.addEventListener('abort', () => watches.delete(attempt));
        // The watch does the asking: after a one-time grant, Firefox would prompt for it again.
        const id = geolocation.watchPosition(onPosition, onError, { enableHighAccuracy });
        signal.addEventListener('abort', () => geolocation.clearWatch(id));
      } else if (!granted || !current) {
        // Chromium runs the timeout while its prompt is open.
        const options = { enableHighAccuracy, ...(granted && { timeout: POSITION_TIMEOUT_MS }) };
        geolocation.getCurrentPosition(onPosition, onError, options);
      }
    },
  },

  notification: {
    exists: () => globalThis.Notification?.requestPermission,
    async call({ reply }) {
      const answer = await new Promise<NotificationPermission>((resolve, reject) => {
        // Old Safari takes only a callback.
        window.Notification.requestPermission(resolve)?.then(resolve, reject);
      });
      const problems = { granted: '', denied: 'blocked-by-site', default: 'dismissed' } as const;
      reply({ problem: problems[answer] ?? 'unavailable' });
    },
  },

  midi: {
    exists: () => navigator.requestMIDIAccess,
    async call({ access, reply }) {
      await navigator.requestMIDIAccess({ sysex: !!access.sysex });
      reply({});
    },
  },

  clipboard: {
    exists: () => navigator.clipboard?.readText,
    async call({ reply }) {
      // Reading is the only way to ask. The text is dropped.
      await navigator.clipboard.readText();
      reply({});
    },
  },

  storage: {
    exists: () => navigator.storage?.persist,
    async call({ reply }) {
      const unasked = !isFirefox();
      const refusal = unasked ? 'unavailable' : 'blocked-by-site';
      reply({ problem: (await navigator.storage.persist()) ? '' : refusal, unasked });
    },
  },

  motion: {
    exists: () => globalThis.DeviceMotionEvent,
    async call({ access, reply }) {
      const motion = DeviceMotionEvent as { requestPermission?(): Promise<PermissionState> };
      const answer = await motion.requestPermission?.();
      if (answer === 'denied') return reply({ problem: 'blocked-by-site' });
      // Without a yes, a reading is the only proof of access. With one, only an empty reading
      // shows that the sensor is missing.
      const allowed = answer === 'granted';
      let problem: Problem = allowed ? '' : 'no-device';
      const signal = AbortSignal.timeout(MOTION_TIMEOUT_MS);
      await new Promise<unknown>((resolve) => {
        const read = ({ rotationRate, accelerationIncludingGravity }: DeviceMotionEvent): void => {
          const isGyroscope = access.types[0] === 'gyroscope';
          const value = isGyroscope ? rotationRate?.alpha : accelerationIncludingGravity?.x;
          problem = value == null ? 'no-device' : '';
          if (!problem) resolve(value);
        };
        signal.onabort = resolve;
        window.addEventListener('devicemotion', read, { signal });
      });
      reply({ problem, allowed, unasked: !allowed });
    },
  },
};

export function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox');
}
