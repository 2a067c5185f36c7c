export const interfaceNames = {
  permission: 'HTMLPermissionElement',
  geolocation: 'HTMLGeolocationElement',
  camera: 'HTMLCameraElement',
  microphone: 'HTMLMicrophoneElement',
  usermedia: 'HTMLUserMediaElement',
} as const;

export type Tag = keyof typeof interfaceNames;

export const tags = Object.keys(interfaceNames) as Tag[];

/** What each media tag asks for, and the name of both its result and its event. */
export const mediaTags = {
  camera: { type: 'camera', result: 'track' },
  microphone: { type: 'microphone', result: 'track' },
  usermedia: { type: 'camera microphone', result: 'stream' },
} as const;

export type MediaTag = keyof typeof mediaTags;

export const isMediaTag = (tag: string): tag is MediaTag => Object.hasOwn(mediaTags, tag);

/** The one child that a literal tag gains. It draws the label. */
export const FACE_TAG = 'permission-element-face';

/** Marks a tag as upgraded, and lets a correction address that tag alone. */
export const ID_ATTRIBUTE = 'data-permission-id';

/** An unknown element can have no CSS states, so each is an attribute. */
export const stateAttribute = (state: string): string => `data-permission-${state}`;
