import type { Access, PermissionType } from '../permission/features.js';

/** What a label or a sentence is about. */
export type Subject = PermissionType | 'camera-microphone' | 'precise-geolocation';

/** What can keep running, and so be stopped. */
export type LiveSubject = 'camera' | 'microphone' | 'camera-microphone' | 'geolocation';

export function subjectOf({ types, precise }: Access): Subject {
  return types[1] ? 'camera-microphone' : precise ? 'precise-geolocation' : types[0];
}
