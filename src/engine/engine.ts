import type { Access, PermissionType } from '../permission/features.js';
import type { Problem, PromptChoice } from '../permission/types.js';

/** Something that an engine observed while serving an attempt. */
export interface Outcome {
  /** Set at most once per attempt, and only if a person was asked. */
  answer?: 'action' | 'dismiss';
  problem: Problem;
  position?: GeolocationPosition;
  /** The receiver owns it, and stops it if it has no use for it. */
  stream?: MediaStream;
  error?: Error | GeolocationPositionError;
  /** The attempt goes on: this is only the answer, or it is a watch. */
  more?: boolean;
  /** It came too quickly for a person to have been asked. */
  instant?: boolean;
}

/** One button's try at using a feature. */
export interface Attempt {
  /**
   * `ask` follows a click. `auto` delivers if that needs no prompt, and otherwise ends with an
   * empty report.
   */
  readonly mode: 'ask' | 'auto';
  /** Ends the watch. After it the engine reports nothing, and stops a stream that arrives late. */
  readonly signal: AbortSignal;
  readonly watch: boolean;
  readonly constraints: MediaStreamConstraints;
  /** The browser is about to ask the person, although the state is `granted`. */
  prompting(): void;
  /** Shows the prompt for a state beside the element. If nobody answers, the signal aborts. */
  prompt(state: PermissionState): Promise<PromptChoice>;
  /** Observers of the state have been told first. The first report ends the wait for an answer. */
  report(outcome: Outcome): void;
}

/** What a button needs from whatever keeps the permissions. */
export interface Engine {
  /** Whether the engine decides all three stages itself, through `Attempt.prompt`. */
  readonly drawsPrompts: boolean;
  /** It serves a site's unit test and reaches no device, so any click will do, with no checks. */
  readonly isMock?: boolean;
  supports(type: PermissionType): boolean;
  /** What makes asking pointless in this document, if anything. */
  obstacle(access: Access): Problem;
  /** Calls the listener once the state is known, and again when it may have changed. */
  observe(access: Access, listener: (state: PermissionState) => void): () => void;
  /** Reads the state again, for browsers that do not announce changes. */
  refresh?(access: Access): void;
  ask(access: Access, attempt: Attempt): void;
}

export function stopTracks(stream: MediaStream | null | undefined): void {
  stream?.getTracks().forEach((track) => track.stop());
}
