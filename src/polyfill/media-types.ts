// The frameworks' types import these, so this file declares nothing global.

export type Handler<This, Received = Event> = ((this: This, event: Received) => unknown) | null;

interface MediaElement extends HTMLElement {
  /** Why the last click gave nothing. */
  readonly error: DOMException | null;
}

/** The `<camera>` tag. */
export interface HTMLCameraElement extends MediaElement {
  /** The last track. It stays here when it has ended. */
  readonly track: MediaStreamTrack | null;
  ontrack: Handler<this>;
  /** Sets the constraints of the next capture. */
  setConstraints(constraints?: MediaTrackConstraintSet): void;
}

/** The `<microphone>` tag. */
export type HTMLMicrophoneElement = HTMLCameraElement;

/** The `<usermedia>` tag. */
export interface HTMLUserMediaElement extends MediaElement {
  /** The last stream, with audio and video. It stays here when it has ended. */
  readonly stream: MediaStream | null;
  onstream: Handler<this>;
  /** Sets the constraints of the next capture. */
  setConstraints(constraints?: {
    video?: MediaTrackConstraintSet;
    audio?: MediaTrackConstraintSet;
  }): void;
}
