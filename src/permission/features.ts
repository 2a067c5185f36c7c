export type PermissionType =
  | 'camera'
  | 'microphone'
  | 'geolocation'
  | 'notifications'
  | 'push'
  | 'midi'
  | 'clipboard-read'
  | 'persistent-storage'
  | 'accelerometer'
  | 'gyroscope';

/** The parsed `type-ext` attribute. */
export interface Extensions {
  precise?: boolean;
  sysex?: boolean;
  pantiltzoom?: boolean;
  uservisibleonly?: boolean;
  deviceid?: string;
}

/** What one element asks for: one type, or camera and microphone in that order. */
export interface Access extends Readonly<Extensions> {
  readonly types: readonly [PermissionType, ...PermissionType[]];
}

export interface Feature {
  /** The browser API that asks for it. */
  readonly api: 'media' | 'location' | 'notification' | 'midi' | 'clipboard' | 'storage' | 'motion';
  /** Whether Permissions Policy controls it. */
  readonly policy?: true;
  readonly extensions?: readonly (keyof Extensions)[];
  /** An outline on a 24 by 24 grid, as SVG path data. */
  readonly icon: string;
}

const bell = 'M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zm6 4h4';

export const features: Readonly<Record<PermissionType, Feature>> = {
  camera: {
    api: 'media',
    policy: true,
    extensions: ['pantiltzoom', 'deviceid'],
    icon: 'M4 6h10q2 0 2 2v8q0 2-2 2H4q-2 0-2-2V8q0-2 2-2m12 5 6-3v8l-6-3',
  },
  microphone: {
    api: 'media',
    policy: true,
    extensions: ['deviceid'],
    icon: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zm-4 5a7 7 0 0 0 14 0m-7 7v3',
  },
  geolocation: {
    api: 'location',
    policy: true,
    extensions: ['precise'],
    icon: 'M5 10a7 7 0 0 1 14 0q0 5-7 11-7-6-7-11m5 0a2 2 0 0 0 4 0 2 2 0 0 0-4 0',
  },
  notifications: { api: 'notification', icon: bell },
  push: { api: 'notification', extensions: ['uservisibleonly'], icon: bell },
  midi: {
    api: 'midi',
    policy: true,
    extensions: ['sysex'],
    icon: 'M3 5h18v14H3zm6 0v14m6 0V5M8 5v7h2V5m4 0v7h2V5',
  },
  'clipboard-read': { api: 'clipboard', policy: true, icon: 'M9 5H5v16h14V5h-4M9 3h6v4H9z' },
  'persistent-storage': { api: 'storage', icon: 'M3 4h18v5H3zm2 5v11h14V9m-9 4h4' },
  accelerometer: { api: 'motion', policy: true, icon: 'M8 3h8v18H8zM4 8v8m16 0V8' },
  gyroscope: { api: 'motion', policy: true, icon: 'M20 8a9 9 0 1 0 1 5m-1-10v5h-5m-3 4h0' },
};

export function apiOf({ types }: Access): Feature['api'] {
  return features[types[0]].api;
}

/** The names that Permissions Policy must allow. One event carries both motion sensors. */
export function policiesOf(access: Access): readonly string[] {
  if (apiOf(access) === 'motion') return ['accelerometer', 'gyroscope'];
  return access.types.filter((type) => features[type].policy);
}

/** A permission descriptor, with the members that the DOM's type leaves out. */
export interface Descriptor {
  name: PermissionType;
  sysex?: boolean;
  userVisibleOnly?: boolean;
  panTiltZoom?: boolean;
  deviceId?: string;
}

/** One descriptor per type. In a combined request `deviceid` names the camera. */
export function descriptorsOf(access: Access): Descriptor[] {
  return access.types.map((name, index) =>
    index
      ? { name }
      : {
          name,
          sysex: access.sysex,
          userVisibleOnly: access.uservisibleonly,
          panTiltZoom: access.pantiltzoom,
          deviceId: access.deviceid,
        },
  );
}

export function weakest(states: readonly PermissionState[]): PermissionState {
  return states.includes('denied') ? 'denied' : states.includes('prompt') ? 'prompt' : 'granted';
}
