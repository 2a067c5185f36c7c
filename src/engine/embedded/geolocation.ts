import { isDetached, passFor } from './built-ins.js';
import { toPositionOptions } from './position-options.js';
import { PositionRequest, type Call, type Surroundings } from './position-request.js';
import { createError, POSITION_UNAVAILABLE } from './position.js';
import { guarded } from './tasks.js';

function toCall(
  onPosition: PositionCallback,
  onError: PositionErrorCallback | null,
  options: unknown,
): Omit<Call, 'repeats'> {
  if (typeof onPosition !== 'function') throw new TypeError('successCallback must be a function');
  if (onError !== null && typeof onError !== 'function') {
    throw new TypeError('errorCallback must be a function or null');
  }
  return { onPosition, onError, options: toPositionOptions(options) };
}

/** Calls back at once, because no timer runs in a removed frame. */
function refuseDetached({ onError }: Pick<Call, 'onError'>): 0 {
  guarded(() => onError?.(createError(POSITION_UNAVAILABLE, 'The document is not fully active')));
  return 0;
}

export class GeolocationApi implements Geolocation {
  readonly #shared: Surroundings;
  readonly #watches = new Map<number, PositionRequest>();
  #lastId = 0;

  constructor(shared: Surroundings) {
    this.#shared = shared;
  }

  getCurrentPosition(
    successCallback: PositionCallback,
    errorCallback: PositionErrorCallback | null = null,
    options?: PositionOptions,
  ): void {
    const call = toCall(successCallback, errorCallback, options);
    if (isDetached()) refuseDetached(call);
    else new PositionRequest(this.#shared, { ...call, repeats: false });
  }

  watchPosition(
    successCallback: PositionCallback,
    errorCallback: PositionErrorCallback | null = null,
    options?: PositionOptions,
  ): number {
    const call = toCall(successCallback, errorCallback, options);
    if (isDetached()) return refuseDetached(call);
    const id = ++this.#lastId;
    const onEnd = (): void => void this.#watches.delete(id);
    this.#watches.set(id, new PositionRequest(this.#shared, { ...call, repeats: true, onEnd }));
    return id;
  }

  clearWatch(watchId: number): void {
    if (!arguments.length) throw new TypeError('clearWatch needs the watchId');
    // The bitwise operator converts exactly as Web IDL's `long` does.
    this.#watches.get(watchId | 0)?.end();
  }
}

passFor('Geolocation', GeolocationApi.prototype);
