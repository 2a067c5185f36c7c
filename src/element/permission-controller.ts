import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { stopTracks, type Attempt, type Engine, type Outcome } from '../engine/engine.js';
import type { Problem } from '../permission/types.js';
import type { Access } from '../permission/features.js';
import type { EventName } from './events.js';

export interface Wishes {
  readonly autolocate: boolean;
  readonly watch: boolean;
  readonly keepStream: boolean;
}

export interface Owner {
  prompt: Attempt['prompt'];
  /** Something changed that the element shows. */
  changed(): void;
  emit(name: EventName): void;
}

/** One element's view of its permission: the state, the attempt under way, and the last result. */
export class PermissionController implements ReactiveController {
  state: PermissionState = 'prompt';
  initialState?: PermissionState;
  pending = false;
  problem: Problem = '';
  position: GeolocationPosition | null = null;
  stream: MediaStream | null = null;
  error: Error | GeolocationPositionError | null = null;
  constraints: MediaStreamConstraints = {};
  engine?: Engine;
  access?: Access;
  readonly #host: Element & Wishes;
  readonly #owner: Owner;
  /** The attempts that can still report. More than one only while a prompt is over a watch. */
  readonly #attempts = new Set<AbortController>();
  #unobserve?: () => void;
  #streamConstraints?: MediaStreamConstraints;

  constructor(host: ReactiveControllerHost & Element & Wishes, owner: Owner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  hostDisconnected(): void {
    // A move within the page is a removal and an insertion, and should not lose the answer.
    queueMicrotask(() => this.#host.isConnected || this.follow());
  }

  /** Follows a permission in an engine, or with no arguments nothing. Says whether that is new. */
  follow(engine?: Engine, access?: Access): boolean {
    if (engine === this.engine && JSON.stringify(access) === JSON.stringify(this.access))
      return false;
    this.#unobserve?.();
    this.#endAttempts();
    if (engine && this.engine && engine !== this.engine) this.problem = '';
    this.engine = engine;
    this.access = access;
    this.#streamConstraints = undefined;
    let first = true;
    this.#unobserve =
      access &&
      engine?.observe(access, (state) => {
        const isFirst = first;
        first = false;
        this.#handleState(state, isFirst);
      });
    return true;
  }

  /** Applies a change of `autolocate` or `watch`. */
  relocate(watchChanged: boolean): void {
    if (this.pending) return;
    const located = watchChanged && this.#attempts.size > 0;
    if (watchChanged) this.#endAttempts();
    if (this.#host.autolocate || (located && this.#host.watch)) this.#locate();
  }

  /** Asks, or uses a grant. Gives the first outcome, or nothing if the attempt ends before it. */
  ask(
    access = this.access!,
    mode: Attempt['mode'] = 'ask',
    engine: Pick<Engine, 'drawsPrompts' | 'ask'> = this.engine!,
  ): Promise<Outcome | undefined> {
    // A prompt that we draw may be dismissed, and that should leave a running watch alone.
    if (!engine.drawsPrompts || mode === 'auto') this.#endAttempts();
    const attempt = new AbortController();
    const { signal } = attempt;
    const { constraints } = this;
    this.#attempts.add(attempt);
    let waiting = (this.pending = mode === 'ask');
    this.#owner.changed();
    return new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve(undefined));
      engine.ask(access, {
        mode,
        signal,
        constraints,
        watch: this.#host.watch,
        prompt: (state) => this.#owner.prompt(state),
        report: (outcome) => {
          const waited = waiting;
          waiting = false;
          if (outcome.problem || outcome.position || outcome.stream || !isLocation(access)) {
            resolve(outcome);
          }
          if (waited && outcome.answer !== 'dismiss') this.#endAttempts(attempt);
          if (outcome.stream) this.#streamConstraints = constraints;
          // A running watch goes on reporting behind the prompt of a later click.
          this.report(outcome, !waited && this.pending);
        },
      });
    });
  }

  /** "Continue allowing": delivers again, without opening a device when that gains nothing. */
  async resume(): Promise<Outcome | undefined> {
    if (this.stream?.active && this.#streamConstraints === this.constraints) {
      this.#owner.emit('stream');
    } else if (isLocation(this.access) || this.#host.keepStream || this.problem) {
      // A camera cannot always be opened twice.
      this.stop();
      return this.ask();
    }
    return undefined;
  }

  /** Ends the element's own watch and stream. */
  stop(): void {
    this.#endAttempts();
    stopTracks(this.stream);
    this.stream = null;
  }

  /** Takes in an outcome, then tells the page. */
  report({ answer, problem, error, position, stream }: Outcome, pending = false): void {
    this.pending = pending;
    // Closing the panel of a grant loses nothing.
    this.problem = problem === 'dismissed' && this.state === 'granted' ? '' : problem;
    this.error = error ?? null;
    const positionError =
      isLocation(this.access) && error && !('name' in error) ? error : undefined;
    if (position || positionError) this.position = position ?? null;
    const kept = this.#host.keepStream && stream;
    stopTracks(kept ? this.stream : stream);
    if (kept) this.stream = kept;
    this.#owner.changed();

    if (answer) this.#owner.emit(`prompt${answer}`);
    // A refusal at the prompt is an answer, not a failure to locate.
    if (position || (positionError && !(answer && positionError.code === 1))) {
      this.#owner.emit('location');
    }
    if (kept) this.#owner.emit('stream');
  }

  #handleState(state: PermissionState, first: boolean): void {
    const changed = state !== this.state;
    this.initialState ??= state;
    this.state = state;
    if (changed) {
      if (state !== 'granted' && !this.pending) this.#endAttempts();
      if (state === 'granted' || (state === 'prompt' && this.problem === 'blocked-by-site')) {
        this.problem = '';
      }
    }
    this.#owner.changed();
    if (changed) this.#owner.emit('permissionstatuschange');
    if ((changed || first) && !this.pending && this.#host.autolocate) this.#locate();
  }

  #locate(): void {
    if (this.state === 'granted' && isLocation(this.access)) void this.ask(this.access, 'auto');
  }

  #endAttempts(except?: AbortController): void {
    this.pending = false;
    for (const attempt of this.#attempts) {
      if (attempt !== except && this.#attempts.delete(attempt)) attempt.abort();
    }
  }
}

function isLocation(access?: Access): boolean {
  return access?.types[0] === 'geolocation';
}
