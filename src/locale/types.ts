import type { Access, PermissionType } from '../permission/features.js';
import type { PanelMessages } from './panel-text.js';

/** What a label or a sentence is about. */
export type Subject = PermissionType | 'camera-microphone' | 'precise-geolocation';

/** What can keep running, and so be stopped. */
export type LiveSubject = 'camera' | 'microphone' | 'camera-microphone' | 'geolocation';

/** Everything the element says in one language. */
export interface Messages {
  readonly dir?: 'ltr' | 'rtl';
  /** The button's text: the invitation, then the text once granted. */
  readonly labels: Readonly<Record<Subject, readonly [use: string, allowed: string]>>;
  /** The button's text while a click would end its stream or watch. */
  readonly stop?: Readonly<Partial<Record<LiveSubject, string>>>;
  /** Announced to assistive technology when the state turns `denied`. */
  readonly blocked: string;
  /** Shown when the panel's code cannot be fetched. */
  readonly loadFailed: string;
  /** Without it the panel speaks English. */
  readonly panel?: PanelMessages;
}

export interface Locale {
  /** The language tag that the messages are written in. */
  readonly tag: string;
  readonly messages: Messages;
}

export function subjectOf({ types, precise }: Access): Subject {
  return types[1] ? 'camera-microphone' : precise ? 'precise-geolocation' : types[0];
}
