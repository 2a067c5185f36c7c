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
}

export const features: Readonly<Record<PermissionType, Feature>> = {
  camera: { api: 'media', policy: true, extensions: ['pantiltzoom', 'deviceid'] },
  microphone: { api: 'media', policy: true, extensions: ['deviceid'] },
  geolocation: { api: 'location', policy: true, extensions: ['precise'] },
  notifications: { api: 'notification' },
  push: { api: 'notification', extensions: ['uservisibleonly'] },
  midi: { api: 'midi', policy: true, extensions: ['sysex'] },
  'clipboard-read': { api: 'clipboard', policy: true },
  'persistent-storage': { api: 'storage' },
  accelerometer: { api: 'motion', policy: true },
  gyroscope: { api: 'motion', policy: true },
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
