export type Tag = 'permission' | 'geolocation';

/** The one child that a literal tag gains. It draws the label. */
export const FACE_TAG = 'permission-element-face';

/** Marks a tag as upgraded, and lets a correction address that tag alone. */
export const ID_ATTRIBUTE = 'data-permission-id';

/** An unknown element can have no CSS states, so each is an attribute. */
export const stateAttribute = (state: string): string => `data-permission-${state}`;
