import { stopTracks, type Engine } from '../engine/engine.js';
import type { Note, PanelContext } from '../panel/types.js';
import type { Access } from '../permission/features.js';
import type { PromptChoice } from '../permission/types.js';
import { listenEarly } from '../support/early-events.js';
import { Presenter } from './presenter.js';
import { openRequests } from './selectors.js';
import { initialState, type ControlEvent, type Effect, type Options } from './state.js';
import type { PageEventName, Request, State } from './state.js';
import { followTracks } from './tracks.js';
import { transition } from './transition.js';
import { afterVisibleTime } from './visible-timer.js';

listenEarly(globalThis.window);

/** What a runner needs from the button that it works for. */
export interface Button {
  /** Where a panel or a note goes. */
  place(): Omit<PanelContext, 'access'>;
  /** The state has changed, or the panel has opened or closed. */
  changed(): void;
  emit(name: PageEventName): void;
}

export type PageOptions = Partial<Omit<Options, 'access' | 'drawsPrompts'>>;

const isSame = (a: Access, b: Access): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Holds the state, feeds it what happens, and carries out its effects. */
export class Runner {
  state: State = initialState;
  /** There is none while it is detached. */
  engine?: Engine;
  readonly #button: Button;
  readonly #attempts = new Map<Request, AbortController>();
  #presenter?: Presenter;
  #unobserve?: () => void;
  #stopTimer?: () => void;
  #reply?: (choice: PromptChoice) => void;
  /** The results that came while it was on hold. */
  #held?: ControlEvent[];

  constructor(button: Button) {
    this.#button = button;
  }

  get isPanelOpen(): boolean {
    return !!this.#presenter?.isOpen;
  }

  readonly send = (event: ControlEvent): void => {
    const { state, effects, events } = transition(this.state, event);
    this.state = state;
    for (const effect of effects) this.#run(effect);
    this.#button.changed();
    for (const name of events) {
      // A listener for an earlier event may have stopped the stream.
      if (name !== 'stream' || this.state.capture) this.#button.emit(name);
    }
  };

  configure(changes: Partial<Options>): void {
    const { options } = this.state;
    const keys = Object.keys(changes) as (keyof Options)[];
    if (keys.some((key) => changes[key] !== options[key])) {
      this.send({ type: 'configure', options: { ...options, ...changes } });
    }
  }

  /** Takes `video` and `audio` constraints for the next capture. */
  setConstraints(constraints: MediaStreamConstraints): void {
    if (typeof constraints !== 'object') {
      throw new TypeError('setConstraints takes an object, such as { video: { width: 1280 } }');
    }
    this.configure({ constraints: { ...constraints } });
  }

  /** Follows a permission in an engine, unless it does so already. */
  attach(engine: Engine, access: Access): void {
    const previous = this.engine;
    if (engine === previous && isSame(access, this.state.options.access)) return;
    this.detach();
    this.engine = engine;
    if (previous && previous !== engine) this.send({ type: 'engine-swapped' });
    const { drawsPrompts } = engine;
    this.send({ type: 'attach', options: { ...this.state.options, access, drawsPrompts } });
    const unobserve = engine.observe(access, (status) => this.send({ type: 'status', status }));
    // A listener of the page's may have detached it on hearing the first status.
    if (this.engine === engine) this.#unobserve = unobserve;
    else unobserve();
  }

  detach(): void {
    if (!this.engine) return;
    this.#unobserve?.();
    this.engine = this.#unobserve = undefined;
    this.note();
    this.send({ type: 'detach' });
  }

  /** A click that has passed whatever checks there are. */
  activate(): void {
    const { access } = this.state.options;
    const { engine } = this;
    if (!engine) return;
    this.note();
    const isPossible = access.types.every((type) => engine.supports(type));
    this.send({ type: 'activate', obstacle: isPossible ? engine.obstacle(access) : 'unavailable' });
  }

  /** Shows a note beside the button, or takes it away. */
  note(note?: Note, delay?: number): void {
    (note ? this.#present() : this.#presenter)?.note(note, delay);
  }

  /** Keeps results back while it is not known whether the button has moved or gone. */
  hold(): void {
    this.#held ??= [];
  }

  release(): void {
    const held = this.#held;
    this.#held = undefined;
    held?.forEach(this.send);
  }

  #present(): Presenter {
    return (this.#presenter ??= new Presenter({
      context: () => ({ ...this.#button.place(), access: this.state.options.access }),
      constraints: () => this.state.options.constraints,
      refresh: () => this.engine?.refresh?.(this.state.options.access),
      changed: () => this.#button.changed(),
      send: this.send,
    }));
  }

  #run(effect: Effect): void {
    switch (effect.type) {
      case 'ask':
        return this.#ask(effect.request);
      case 'abort':
        this.#attempts.get(effect.request)?.abort();
        return void this.#attempts.delete(effect.request);
      case 'reply':
        return this.#reply?.(effect.choice);
      case 'stop-stream':
        return stopTracks(effect.stream);
      case 'follow-stream': {
        const { stream } = effect;
        return followTracks(stream, (live) => this.send({ type: 'tracks', stream, live }));
      }
      case 'show':
        return this.#present().show(effect.view);
      case 'note':
        return this.note(effect.note, effect.delay);
      case 'timer':
        this.#stopTimer?.();
        this.#stopTimer =
          effect.event && afterVisibleTime(effect.delay, () => this.send(effect.event!));
    }
  }

  #ask(request: Request): void {
    // An earlier effect runs the page's listeners, which may have ended it already.
    if (!openRequests(this.state).includes(request)) return;
    const attempt = new AbortController();
    this.#attempts.set(request, attempt);
    this.engine?.ask(request.access, {
      ...request,
      signal: attempt.signal,
      prompting: () => this.send({ type: 'prompting', request }),
      prompt: (status) =>
        new Promise((resolve) => {
          this.#reply = resolve;
          this.send({ type: 'question', request, status });
        }),
      report: (outcome) => {
        const event = { type: 'report', request, outcome } as const;
        // A failure goes through, so that a click that closed its menu still gets help.
        if (this.#held && (this.#held.length || !outcome.problem)) this.#held.push(event);
        else this.send(event);
      },
    });
  }
}
