import { ContextEvent, type ContextCallback } from '@lit/context';
import { engineContext, type PermissionEngine } from '../context.js';

type Callback = ContextCallback<PermissionEngine | undefined>;

interface Subscription {
  readonly consumer: Element;
  readonly unsubscribe: () => void;
  /** Its latest request has reached this target. */
  isConfirmed?: boolean;
}

/**
 * Answers requests for the engine context that reach a target. Lit's `ContextProvider` would not
 * do: it cannot let a request pass, and it keeps `context-provider` events from the window.
 */
export class EngineSupply {
  readonly #target: EventTarget;
  readonly #subscriptions = new Map<Callback, Subscription>();
  #engine: PermissionEngine | undefined;

  constructor(target: EventTarget) {
    this.#target = target;
  }

  /** Without an engine, requests pass on to whatever is further out. */
  set(engine: PermissionEngine | undefined): void {
    if (engine === this.#engine) return;
    this.#engine = engine;
    const listen = engine ? 'addEventListener' : 'removeEventListener';
    this.#target[listen]('context-request', this.#handleRequest);
    this.#target[listen]('context-provider', this.#handleProvider);
    this.reassign();
    this.announce();
  }

  /** Makes elements ask again. */
  announce(): void {
    const event = new globalThis.Event('context-provider', { bubbles: true, composed: true });
    const contextTarget = this.#target;
    contextTarget.dispatchEvent(Object.assign(event, { context: engineContext, contextTarget }));
  }

  readonly #handleRequest = (event: Event): void => {
    const request = event as ContextEvent<typeof engineContext>;
    if (request.context !== engineContext) return;
    event.stopImmediatePropagation();
    const { callback } = request;
    if (!request.subscribe) return callback(this.#engine);
    const subscription: Subscription = this.#subscriptions.get(callback) ?? {
      consumer: request.contextTarget ?? event.composedPath()[0],
      unsubscribe: () => void this.#subscriptions.delete(callback),
    };
    subscription.isConfirmed = true;
    this.#subscriptions.set(callback, subscription);
    callback(this.#engine, subscription.unsubscribe);
  };

  /** A provider further in may now be the nearest for some subscribers. */
  readonly #handleProvider = (event: Event): void => {
    const { context, contextTarget } = event as Partial<ContextEvent<typeof engineContext>>;
    if (context === engineContext && contextTarget !== this.#target) this.reassign();
  };

  /** Asks again for each subscriber. One whose request nobody answers returns to the browser. */
  reassign(): void {
    for (const [callback, subscription] of [...this.#subscriptions]) {
      const { consumer } = subscription;
      subscription.isConfirmed = false;
      consumer.dispatchEvent(new ContextEvent(engineContext, consumer, callback, true));
      // One that another provider took has unsubscribed by now.
      if (!subscription.isConfirmed && this.#subscriptions.delete(callback)) callback(undefined);
    }
  }
}
