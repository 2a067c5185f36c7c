import type { Attempt, Outcome } from '../engine.js';
import type { Problem } from '../../permission/types.js';
import type { Access, Feature } from '../../permission/features.js';

/** What a browser API came back with. Without `problem` or `error`, it is a success. */
export interface Reply extends Partial<Pick<Outcome, 'position' | 'stream' | 'error'>> {
  /** Set by the APIs that say plainly what happened. */
  problem?: Problem;
  /** The browser decided without asking anyone. */
  unasked?: boolean;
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

export const apis: Readonly<Record<Feature['api'], Api>> = {
  media: {
    exists: () => navigator.mediaDevices?.getUserMedia,
    async call({ access, attempt, reply }) {
      const constraints = constraintsFor(access, attempt.constraints);
      reply({ stream: await navigator.mediaDevices.getUserMedia(constraints) });
    },
  },

  location: {
    exists: () => navigator.geolocation,
    call({ access, attempt, granted, reply }) {
      const { geolocation } = navigator;
      const onPosition = (position: GeolocationPosition): void => reply({ position });
      let id = 0;
      const onError = (error: GeolocationPositionError): void => {
        if (error.code === 1) geolocation.clearWatch(id);
        reply({ error });
      };
      const options: PositionOptions = { enableHighAccuracy: !!access.precise };
      if (attempt.watch) {
        // The watch does the asking: after a one-time grant, Firefox would prompt for it again.
        id = geolocation.watchPosition(onPosition, onError, options);
        attempt.signal.addEventListener('abort', () => geolocation.clearWatch(id));
      } else {
        // Chromium runs the timeout while its prompt is open.
        if (granted) options.timeout = POSITION_TIMEOUT_MS;
        geolocation.getCurrentPosition(onPosition, onError, options);
      }
    },
  },

  notification: {
    exists: () => globalThis.Notification?.requestPermission,
    async call({ reply }) {
      const answer = await new Promise<NotificationPermission>((resolve, reject) => {
        // Old Safari takes only a callback.
        Notification.requestPermission(resolve)?.then(resolve, reject);
      });
      reply({
        problem: ({ granted: '', denied: 'blocked-by-site', default: 'dismissed' } as const)[
          answer
        ],
      });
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
      const unasked = !/Firefox/.test(navigator.userAgent);
      const refusal = unasked ? 'unavailable' : 'blocked-by-site';
      reply({ problem: (await navigator.storage.persist()) ? '' : refusal, unasked });
    },
  },

  motion: {
    exists: () => globalThis.DeviceMotionEvent,
    async call({ reply }) {
      const motion = DeviceMotionEvent as { requestPermission?(): Promise<PermissionState> };
      if (motion.requestPermission) {
        const granted = (await motion.requestPermission()) === 'granted';
        return reply({ problem: granted ? '' : 'blocked-by-site' });
      }
      // There is nothing to ask, so a reading is the only proof of access.
      const signal = AbortSignal.timeout(MOTION_TIMEOUT_MS);
      const sensed = await new Promise((resolve) => {
        signal.onabort = () => resolve(false);
        addEventListener(
          'devicemotion',
          (event) => resolve(event.accelerationIncludingGravity?.x != null),
          { signal },
        );
      });
      reply({ problem: sensed ? '' : 'no-device', unasked: true });
    },
  },
};

/** The page's constraints, held to exactly the devices that the label names. */
function constraintsFor(access: Access, page: MediaStreamConstraints): MediaStreamConstraints {
  const constraints: MediaStreamConstraints = {};
  access.types.forEach((type, index) => {
    const kind = type === 'camera' ? 'video' : 'audio';
    const track = {
      ...(!index && access.deviceid && { deviceId: { exact: access.deviceid } }),
      ...(!index && access.pantiltzoom && { pan: true, tilt: true, zoom: true }),
      ...(page[kind] as MediaTrackConstraints),
    };
    constraints[kind] = Object.keys(track).length ? track : true;
  });
  return constraints;
}
