import { toCoordinates, type Coordinates, type PositionInit } from './coordinates.js';

/** Where a source sends what it finds. */
export interface PositionReceiver {
  position(place: PositionInit): void;
  /** Code 1 says that the system refuses, and ends the request. Anything else is "unavailable". */
  error(cause?: { readonly code?: number; readonly message?: string }): void;
}

/** Where an engine's positions come from. It is only used while location is granted. */
export interface PositionSource {
  /**
   * Sends the current position as soon as it is known, and then every change, until the returned
   * function is called. Called once for each request, so several can run at a time.
   */
  watch(receiver: PositionReceiver, options: { readonly enableHighAccuracy: boolean }): () => void;
}

/** A position that stays where it is put. */
export class SettableSource implements PositionSource {
  readonly #receivers = new Set<PositionReceiver>();
  #place: Coordinates | null = null;

  constructor(position: PositionInit | null = null) {
    this.set(position);
  }

  /** Moves to a place. `null` makes the position unavailable. */
  set(position: PositionInit | null): void {
    this.#place = position === null ? null : toCoordinates(position);
    for (const receiver of [...this.#receivers]) this.#send(receiver);
  }

  watch(receiver: PositionReceiver): () => void {
    this.#receivers.add(receiver);
    this.#send(receiver);
    return () => this.#receivers.delete(receiver);
  }

  #send(receiver: PositionReceiver): void {
    if (this.#place) receiver.position(this.#place);
    else receiver.error();
  }
}

/** The pace of a `RouteSource`, and whether it repeats. */
export interface RouteOptions {
  /** Milliseconds from one point to the next; 1000 if left out. */
  readonly interval?: number;
  /** Whether to start over after the last point, instead of staying there. */
  readonly loop?: boolean;
}

/** The longest delay that `setTimeout` keeps; a longer one fires at once. */
export const MAX_DELAY = 0x7fffffff;

/** A journey through a list of points, where `null` is a loss of signal. Starts on first use. */
export class RouteSource implements PositionSource {
  readonly #points: readonly (Coordinates | null)[];
  readonly #interval: number;
  readonly #loop: boolean;
  readonly #here = new SettableSource();
  #index = 0;
  #arrivedAt: number | undefined;
  #watchers = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(points: readonly (PositionInit | null)[], options: RouteOptions = {}) {
    const { interval = 1000, loop = false } = options;
    if (!Array.isArray(points) || !points.length) {
      throw new TypeError('points must be an array with at least one position');
    }
    if (typeof interval !== 'number' || !(interval >= 1 && interval <= MAX_DELAY)) {
      throw new RangeError(`interval must be between 1 and ${MAX_DELAY} milliseconds`);
    }
    this.#points = Array.from(points, (point: unknown, index) =>
      point === null ? null : toCoordinates(point, `points[${index}]`),
    );
    this.#interval = interval;
    this.#loop = loop;
  }

  watch(receiver: PositionReceiver): () => void {
    if (!this.#watchers++) {
      // No timer runs while nobody watches, so the journey catches up by the clock.
      const now = Date.now();
      this.#arrivedAt ??= now;
      const steps = Math.max(0, Math.floor((now - this.#arrivedAt) / this.#interval));
      this.#advance(steps, this.#arrivedAt + steps * this.#interval);
    }
    let stop: (() => void) | undefined = this.#here.watch(receiver);
    return () => {
      if (stop && !--this.#watchers) clearTimeout(this.#timer);
      stop?.();
      stop = undefined;
    };
  }

  #advance(steps: number, arrivedAt: number): void {
    const { length } = this.#points;
    const index = this.#index + steps;
    this.#index = this.#loop ? index % length : Math.min(index, length - 1);
    this.#arrivedAt = arrivedAt;
    if (this.#loop || this.#index < length - 1) {
      // One point per timer: a busy page delays a watch, but makes it skip nothing.
      const delay = arrivedAt + this.#interval - Date.now();
      this.#timer = setTimeout(() => this.#advance(1, Date.now()), delay);
    }
    this.#here.set(this.#points[this.#index] ?? null);
  }
}

/**
 * Marks a source of real positions. Registered, so that another copy of the package sees it.
 * @internal
 */
export const readsDevice: unique symbol = Symbol.for('permission-element.reads-device');

/** The device's real position. The browser asks for its own permission on top of the engine's. */
export class BrowserSource implements PositionSource {
  /** @internal */
  readonly [readsDevice] = true;

  watch(receiver: PositionReceiver, options: { readonly enableHighAccuracy: boolean }): () => void {
    // The prototype's getter still leads to the browser while `install()` shadows it.
    const geolocation: Geolocation | undefined =
      typeof globalThis.Navigator === 'function'
        ? Reflect.get(globalThis.Navigator.prototype, 'geolocation', navigator)
        : undefined;
    if (!geolocation) {
      receiver.error({ message: 'There is no Geolocation API here' });
      return () => undefined;
    }
    const id = geolocation.watchPosition(
      ({ coords }) => receiver.position(coords),
      (error) => receiver.error(error),
      options,
    );
    return () => geolocation.clearWatch(id);
  }
}
