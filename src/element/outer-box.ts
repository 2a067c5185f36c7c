import type { Corrector } from '../validity/style/style-check.js';

export type States = Partial<
  Record<
    PermissionState | 'pending' | 'invalid' | 'disabled' | 'fallback' | 'focus-visible',
    boolean
  >
>;

/** The outside of a button: normally the element itself, and under the polyfill the literal tag. */
export interface OuterBox extends Corrector {
  /** What the author styles, listens to and clicks. */
  readonly surface: HTMLElement;
  /** As `<geolocation>`: a click when granted locates again, and the label does not change. */
  readonly relocates?: boolean;
  setStates(states: States): void;
}
