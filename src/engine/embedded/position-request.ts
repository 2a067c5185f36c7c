import { samePlace, type Coordinates } from './coordinates.js';
import type { TypedDescriptor } from './descriptor.js';
import type { PositionFeed, Reading } from './position-feed.js';
import { createError, createPosition, PERMISSION_DENIED, TIMEOUT } from './position.js';
import type { ScriptRequests } from './script-requests.js';
import { MAX_DELAY } from './sources.js';
import { obstacleTo, type PermissionStore } from './store.js';
import { queueTask } from './tasks.js';

export const geolocation: TypedDescriptor = { name: 'geolocation' };

/** What the requests of one engine share. */
export interface Surroundings {
  readonly store: PermissionStore;
  readonly requests: ScriptRequests;
  readonly feed: PositionFeed;
  cached?: { readonly position: GeolocationPosition; readonly isHighAccuracy: boolean };
}

export interface Call {
  readonly onPosition: PositionCallback;
  readonly onError: PositionErrorCallback | null | undefined;
  readonly options: Required<PositionOptions>;
  readonly repeats: boolean;
  /** The caller has the permission already; if it is lost, nobody is asked. */
  readonly permitted?: boolean;
  readonly onEnd?: () => void;
}

const page = (): Document | undefined => globalThis.document;
const isHidden = (): boolean => page()?.visibilityState === 'hidden';

/** One call of `getCurrentPosition` or `watchPosition`: the steps of "request position". */
export class PositionRequest {
  readonly #shared: Surroundings;
  readonly #call: Call;
  #phase: 'new' | 'asking' | 'permitted' | 'acquiring' | 'refused' | 'ended' = 'new';
  /** What is left of the timeout. It only covers the first reading. */
  #timeLeft: number;
  #timer: { readonly id: ReturnType<typeof setTimeout>; readonly since: number } | undefined;
  /** The place last given to the caller. */
  #known: Coordinates | undefined;
  #stopReading: (() => void) | undefined;
  #stopGuarding: (() => void) | undefined;

  constructor(shared: Surroundings, call: Call) {
    this.#shared = shared;
    this.#call = call;
    this.#timeLeft = call.options.timeout;
    if (obstacleTo(geolocation)) {
      this.#refuse('Permissions Policy does not let this document use geolocation');
      return;
    }
    page()?.addEventListener('visibilitychange', this.#proceed);
    if (call.permitted) this.#permit();
    queueTask(this.#proceed);
  }

  /** After this no callback runs, not even one that is already queued. */
  end(): void {
    this.#release();
    this.#phase = 'ended';
    this.#call.onEnd?.();
  }

  readonly #proceed = (): void => {
    if (isHidden()) this.#pause();
    else if (this.#phase === 'new') void this.#checkPermission();
    else if (this.#phase === 'permitted') this.#acquire();
    else if (this.#phase === 'acquiring') this.#resume();
  };

  async #checkPermission(): Promise<void> {
    this.#phase = 'asking';
    await this.#shared.requests.request(geolocation);
    if (this.#phase !== 'asking') return;
    this.#permit();
    this.#proceed();
  }

  #permit(): void {
    const { store } = this.#shared;
    const granted = (): boolean => store.state(geolocation) === 'granted';
    if (!granted()) return this.#refuse('Permission to use geolocation was not given');
    this.#phase = 'permitted';
    this.#stopGuarding = store.subscribe(() => {
      if (!granted()) this.#refuse('Permission to use geolocation was revoked');
    });
  }

  #acquire(): void {
    const { cached } = this.#shared;
    const { maximumAge, enableHighAccuracy, timeout } = this.#call.options;
    this.#phase = 'acquiring';
    if (
      maximumAge > 0 &&
      cached?.isHighAccuracy === enableHighAccuracy &&
      cached.position.timestamp > Date.now() - maximumAge
    ) {
      this.#known = { ...cached.position.coords };
      this.#deliver(cached.position);
    } else if (timeout === 0) {
      this.#timeOut();
    } else {
      return this.#resume();
    }
    if (this.#call.repeats) this.#resume();
  }

  #resume(): void {
    if (this.#stopReading) return;
    if (this.#timeLeft <= MAX_DELAY) {
      this.#timer = { id: setTimeout(() => this.#timeOut(), this.#timeLeft), since: Date.now() };
    }
    // A source starts with where it is, which is no news after the cache or a hidden spell.
    let stale = this.#known;
    this.#stopReading = this.#shared.feed.watch(
      this.#call.options.enableHighAccuracy,
      (reading) => {
        if ('code' in reading || !stale || !samePlace(stale, reading)) this.#receive(reading);
        stale = undefined;
      },
    );
  }

  #pause(): void {
    if (this.#timer) {
      clearTimeout(this.#timer.id);
      this.#timeLeft -= Date.now() - this.#timer.since;
    }
    this.#stopReading?.();
    this.#timer = this.#stopReading = undefined;
  }

  #receive(reading: Reading): void {
    if ('code' in reading) {
      this.#known = undefined;
      return this.#deliver(reading);
    }
    const position = createPosition(reading);
    this.#known = reading;
    this.#shared.cached = { position, isHighAccuracy: this.#call.options.enableHighAccuracy };
    this.#deliver(position);
  }

  #timeOut(): void {
    this.#deliver(createError(TIMEOUT, 'No position was found before the timeout'));
  }

  #deliver(result: GeolocationPosition | GeolocationPositionError): void {
    const { onPosition, onError, repeats } = this.#call;
    clearTimeout(this.#timer?.id);
    this.#timer = undefined;
    this.#timeLeft = Infinity;
    queueTask(() => {
      // A revocation or `clearWatch` overtakes a position that is on its way.
      if (this.#phase !== 'acquiring') return;
      if (!repeats || ('code' in result && result.code === PERMISSION_DENIED)) this.end();
      if ('code' in result) onError?.(result);
      else onPosition(result);
    });
  }

  #refuse(message: string): void {
    const { onError } = this.#call;
    this.#release();
    this.#phase = 'refused';
    queueTask(() => {
      if (this.#phase !== 'refused') return;
      this.end();
      onError?.(createError(PERMISSION_DENIED, message));
    });
  }

  #release(): void {
    this.#pause();
    this.#stopGuarding?.();
    page()?.removeEventListener('visibilitychange', this.#proceed);
  }
}
