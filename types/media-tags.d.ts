import type {
  HTMLCameraElement,
  HTMLMicrophoneElement,
  HTMLUserMediaElement,
} from '../dist/polyfill/media-types.js';

export type { HTMLCameraElement, HTMLMicrophoneElement, HTMLUserMediaElement };

/** The events of a media tag whose result is `track` or `stream`. */
export type MediaEventName<Result> = Result | 'promptaction' | 'promptdismiss';

export type MediaListener<Target> = (event: Event & { readonly currentTarget: Target }) => void;
