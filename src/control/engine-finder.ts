import { browserEngine } from '../engine/browser/browser-engine.js';
import { backend, engineContext, type PermissionEngine } from '../engine/context.js';
import type { Engine } from '../engine/engine.js';

const searches = new Set<() => void>();

/** One listener for all, because a window takes longer to add each further one. */
function handleProvider({ context }: Event & { context?: unknown }): void {
  if (context === engineContext) searches.forEach((search) => search());
}

/**
 * Finds an engine by the context protocol. Unlike Lit's `ContextConsumer`, it hears of providers
 * that come later, and returns to the browser engine when its provider goes.
 */
export class EngineFinder {
  engine: Engine = browserEngine;
  readonly #changed: () => void;
  /** Where requests are sent, nearest first. */
  #targets: EventTarget[] = [];
  #unsubscribe?: () => void;
  #requesting = false;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Starts looking from an element or, without one, for an installed engine. */
  start(element?: Element): void {
    const view = element?.ownerDocument.defaultView ?? window;
    // An element in a frame or a picture-in-picture window still has our window's installed engine.
    this.#targets = !element ? [window] : view === window ? [element] : [element, window];
    // Captured, because an outer provider stops the event on its way up.
    for (const each of new Set([view, window]))
      each.addEventListener('context-provider', handleProvider, true);
    searches.add(this.#request);
    this.#request();
  }

  stop(): void {
    searches.delete(this.#request);
    this.#release();
  }

  readonly #request = (): void => {
    this.#release();
    this.engine = browserEngine;
    this.#requesting = true;
    for (const contextTarget of this.#targets) {
      if (this.engine !== browserEngine) break;
      const event = new globalThis.Event('context-request', { bubbles: true, composed: true });
      const request = { context: engineContext, contextTarget, callback: this.#receive };
      contextTarget.dispatchEvent(Object.assign(event, request, { subscribe: true }));
    }
    this.#requesting = false;
    this.#changed();
  };

  readonly #receive = (value: PermissionEngine | undefined, unsubscribe?: () => void): void => {
    if (unsubscribe !== this.#unsubscribe) this.#release();
    this.#unsubscribe = unsubscribe;
    this.engine = value?.[backend] ?? browserEngine;
    if (!this.#requesting) this.#changed();
  };

  #release(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
