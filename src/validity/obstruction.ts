export const CLIPPED = 'intersection_out_of_viewport_or_clipped';
export const OCCLUDED = 'intersection_occluded_or_distorted';

/** Something that keeps a person from seeing the whole button. */
export interface Obstruction {
  readonly reason: typeof CLIPPED | typeof OCCLUDED;
  readonly detail: string;
  /** The cause is being pressed, or is fading or sliding past. */
  readonly passing?: boolean;
}

export const clipped = (detail: string): Obstruction => ({ reason: CLIPPED, detail });

export const CUT_OFF_BY_EMBEDDER = clipped(
  'The embedding page cuts it off, or has scrolled it out of view.',
);
