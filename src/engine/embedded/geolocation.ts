import { toPositionOptions } from './position-options.js';
import { PositionRequest, type Call, type Surroundings } from './position-request.js';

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

export class GeolocationApi implements Geolocation {
  readonly #shared: Surroundings;
  readonly #watches = new Map<number, PositionRequest>();
  #lastId = 0;

  constructor(shared: Surroundings) {
    this.#shared = shared;
  }

  get [Symbol.toStringTag](): string {
    return 'Geolocation';
  }

  getCurrentPosition(
    successCallback: PositionCallback,
    errorCallback: PositionErrorCallback | null = null,
    options?: PositionOptions,
  ): void {
    const call = toCall(successCallback, errorCallback, options);
    new PositionRequest(this.#shared, { ...call, repeats: false });
  }

  watchPosition(
    successCallback: PositionCallback,
    errorCallback: PositionErrorCallback | null = null,
    options?: PositionOptions,
  ): number {
    const call = toCall(successCallback, errorCallback, options);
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
