import { backend } from '../engine/context.js';
import type { Engine } from '../engine/engine.js';
import { labelOf } from '../locale/label.js';
import { english, findLocale, languageOf, localeListeners } from '../locale/registry.js';
import type { Locale } from '../locale/types.js';
import type { Access } from '../permission/features.js';
import type { Problem } from '../permission/types.js';
import { clock } from '../support/clock.js';
import { checkOptions, type PermissionControlOptions } from './control-options.js';
import { EngineFinder } from './engine-finder.js';
import { Runner } from './runner.js';
import { isLive, isPending, labelKind, labelSubject } from './selectors.js';

/** Everything that a button shows. It is frozen, and the same object until something changes. */
export interface PermissionSnapshot {
  /** The weakest state among the types. It is `prompt` until known. */
  readonly status: PermissionState;
  /** A click is waiting for its answer. */
  readonly pending: boolean;
  /** A stream or a watch is running. */
  readonly live: boolean;
  /** Why the last attempt gave nothing, or `''`. */
  readonly problem: Problem;
  /** The text for the button, which says what a click will do. */
  readonly label: string;
  readonly position: GeolocationPosition | null;
  readonly stream: MediaStream | null;
  /** The browser's error from the last attempt. */
  readonly error: Error | GeolocationPositionError | null;
}

type Subscriber = (snapshot: PermissionSnapshot) => void;

/** The element's behaviour, for a site's own button. It has no style or cover checks. */
export class PermissionControl extends EventTarget {
  readonly #options: PermissionControlOptions;
  readonly #access: Access;
  /** Wrapped, so that one function can subscribe twice. */
  readonly #subscriptions = new Set<{ readonly subscriber: Subscriber }>();
  readonly #engines = new EngineFinder(() => this.#attach(this.#engines.engine));
  readonly #runner = new Runner({
    place: () => ({
      parent: (this.#anchor?.ownerDocument ?? document).body,
      anchor: this.#anchor,
      locale: this.#locale,
      clickedAt: this.#clickedAt,
    }),
    changed: () => this.#publish(),
    emit: (name) => this.dispatchEvent(new globalThis.Event(name)),
  });
  #snapshot!: PermissionSnapshot;
  #locale: Locale = english;
  #anchor?: Element;
  #clickedAt?: number;

  /** Touches nothing: it observes from the first subscriber or activation. */
  constructor(options: PermissionControlOptions) {
    super();
    this.#access = checkOptions(options);
    this.#options = { ...options };
    this.#runner.configure({
      access: this.#access,
      watch: !!options.watch,
      autolocate: !!options.autolocate,
      streamOwner: options.keepStream ? 'page' : 'nobody',
      whenGranted: options.whenGranted ?? 'use',
    });
  }

  get snapshot(): PermissionSnapshot {
    return this.#snapshot;
  }

  /**
   * Calls the subscriber at once, and on each change. It is bound. Gives the function that
   * unsubscribes; the last to do so ends the watch, the panel and the observing.
   */
  readonly subscribe = (subscriber: Subscriber): (() => void) => {
    if (typeof subscriber !== 'function') throw new TypeError('subscribe takes a function.');
    const subscription = { subscriber };
    this.#start();
    this.#subscriptions.add(subscription);
    this.#tell(subscriber);
    return () => {
      if (!this.#subscriptions.delete(subscription) || this.#subscriptions.size) return;
      localeListeners.delete(this.#chooseLocale);
      this.#engines.stop();
      this.#runner.detach();
    };
  };

  /** Does what a click on the element does. Panels open beside the anchor, or else centred. */
  activate(anchor?: Element | null): void {
    this.#anchor = anchor?.nodeType === 1 ? anchor : undefined;
    this.#clickedAt = clock();
    this.#start();
    this.#runner.activate();
  }

  /** Sets `video` and `audio` constraints for the next capture. They never add a device. */
  setConstraints(constraints: MediaStreamConstraints = {}): void {
    this.#runner.setConstraints(constraints);
  }

  /** Ends its stream or watch, and a request that is under way. */
  stop(): void {
    this.#runner.send({ type: 'stop' });
  }

  #start(): void {
    if (this.#runner.engine) return;
    const { engine } = this.#options;
    // A server has no page, and there only an engine that was handed in has anything to say.
    const hasPage = typeof document === 'object';
    if (engine) this.#attach(engine[backend]);
    else if (hasPage) this.#engines.start();
    if (!hasPage) return;
    localeListeners.add(this.#chooseLocale);
    this.#chooseLocale();
  }

  #attach(engine: Engine): void {
    this.#runner.attach(engine, this.#access);
  }

  readonly #chooseLocale = (): void => {
    const adopt = (locale: Locale): void => {
      this.#locale = locale;
      this.#publish();
    };
    const found = findLocale(this.#options.lang ?? languageOf(document.documentElement));
    if (found instanceof Promise) void found.then(adopt);
    else adopt(found);
  };

  #publish(): void {
    const { state } = this.#runner;
    const snapshot: PermissionSnapshot = {
      status: state.status,
      pending: isPending(state),
      live: isLive(state),
      problem: state.problem,
      label: labelOf(this.#locale, labelSubject(state), labelKind(state)).text,
      position: state.position,
      stream: state.capture?.stream ?? null,
      error: state.error,
    };
    const keys = Object.keys(snapshot) as (keyof PermissionSnapshot)[];
    if (keys.every((key) => snapshot[key] === this.#snapshot?.[key])) return;
    this.#snapshot = Object.freeze(snapshot);
    for (const { subscriber } of this.#subscriptions) this.#tell(subscriber);
  }

  #tell(subscriber: Subscriber): void {
    try {
      subscriber(this.#snapshot);
    } catch (error) {
      (globalThis.reportError ?? console.error)(error);
    }
  }
}
