import type { Access, PermissionType } from '../engine/features.js';
import type { PanelMessages } from './panel-text.js';

/** What a label or a sentence is about. */
export type Subject = PermissionType | 'camera-microphone' | 'precise-geolocation';

/** Everything the element says in one language. */
export interface Messages {
  readonly dir?: 'ltr' | 'rtl';
  /** The button's text: the invitation, then the text once granted. */
  readonly labels: Readonly<Record<Subject, readonly [use: string, allowed: string]>>;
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
