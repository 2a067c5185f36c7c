import { clock } from '../support/clock.js';
import { TOLERANCE, travel, type Box } from './box.js';
import { requestPass } from './scheduler.js';

/** A move is more than the tolerance within this time. Anything slower is a drift. */
const WINDOW_MS = 100;

/** Tells a move from a drift, by looking at a box again for as long as it is not still. */
export class Motion {
  /** In how many looks in a row it had moved at all, and when the first of them was. */
  streak = 0;
  since = 0;
  #rest?: Box;
  #restAt = 0;

  /** Takes this box, or the next, as the place of rest. */
  reset(box?: Box): void {
    this.#rest = box;
    this.#restAt = clock();
    this.streak = 0;
  }

  /** How far it has moved, if that counts. A move within `leeway` is expected to be undone. */
  sample(box: Box, leeway = 0): number {
    const now = clock();
    const windows = (now - this.#restAt) / WINDOW_MS;
    const distance = this.#rest ? travel(this.#rest, box) : 0;
    // One that stood still has come all this way at once: its fence would have told otherwise.
    const moved = distance > TOLERANCE * (this.streak ? Math.max(windows, 1) : 1) + 0.01;
    if (distance || this.streak) requestPass();
    if (moved && distance <= leeway) return 0;
    if (moved || windows >= 1 || !this.#rest || (distance && !this.streak)) {
      if (!this.streak) this.since = now;
      this.streak = distance ? this.streak + 1 : 0;
      this.#rest = box;
      this.#restAt = now;
    }
    return moved ? distance : 0;
  }
}
