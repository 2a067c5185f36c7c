import {
  normalizeReading,
  toCoordinates,
  type Coordinates,
  type PositionInit,
} from './coordinates.js';
import { createError, PERMISSION_DENIED, POSITION_UNAVAILABLE } from './position.js';
import { SettableSource, type PositionSource } from './sources.js';
import { guarded } from './tasks.js';

export type Reading = Coordinates | GeolocationPositionError;

function toError(cause: unknown): GeolocationPositionError {
  const { code, message } = Object(cause) as { code?: unknown; message?: unknown };
  return createError(
    code === PERMISSION_DENIED ? code : POSITION_UNAVAILABLE,
    typeof message === 'string' && message ? message : 'No position is available',
  );
}

/** Shields the engine from a source that throws, sends nonsense or goes on after being stopped. */
function connect(
  source: PositionSource,
  enableHighAccuracy: boolean,
  listener: (reading: Reading) => void,
): () => void {
  let open = true;
  let stop: unknown;
  const error = (cause: unknown): void => {
    if (open) listener(toError(cause));
  };
  const position = (place: PositionInit): void => {
    try {
      if (open) listener(normalizeReading(place));
    } catch (cause) {
      error(cause);
    }
  };
  try {
    stop = source.watch({ position, error }, { enableHighAccuracy });
  } catch (cause) {
    error(cause);
  }
  return () => {
    open = false;
    if (typeof stop === 'function') guarded(stop as () => void);
  };
}

/** The engine's current source. */
export class PositionFeed {
  readonly #reconnects = new Set<() => void>();
  #source: PositionSource;

  constructor(source: PositionSource) {
    this.#source = source;
  }

  /** The listener may be called before this returns. */
  watch(enableHighAccuracy: boolean, listener: (reading: Reading) => void): () => void {
    let disconnect = connect(this.#source, enableHighAccuracy, listener);
    const reconnect = (): void => {
      disconnect();
      disconnect = connect(this.#source, enableHighAccuracy, listener);
    };
    this.#reconnects.add(reconnect);
    return () => {
      if (this.#reconnects.delete(reconnect)) disconnect();
    };
  }

  /** Moves a settable source, and takes over from any other. */
  set(position: PositionInit | null): void {
    const place = position === null ? null : toCoordinates(position);
    if (this.#source instanceof SettableSource) return this.#source.set(place);
    this.#source = new SettableSource(place);
    for (const reconnect of this.#reconnects) reconnect();
  }
}
