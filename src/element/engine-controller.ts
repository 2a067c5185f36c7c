import { ContextEvent } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { browserEngine } from '../engine/browser/browser-engine.js';
import { backend, engineContext, type PermissionEngine } from '../engine/context.js';
import type { Engine } from '../engine/engine.js';

/**
 * Takes the engine from Lit context. Unlike `ContextConsumer`, it hears of providers that come
 * later, and returns to the browser engine when its provider goes.
 */
export class EngineController implements ReactiveController {
  engine: Engine = browserEngine;
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #changed: () => void;
  #unsubscribe?: () => void;
  #view?: Window | null;
  #requesting = false;

  constructor(host: ReactiveControllerHost & HTMLElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
    host.addController(this);
  }

  hostConnected(): void {
    this.#view = this.#host.ownerDocument.defaultView;
    // Captured, because an outer provider stops the event on its way up.
    this.#view?.addEventListener('context-provider', this.#handleProvider, true);
    this.#request();
  }

  hostDisconnected(): void {
    this.#view?.removeEventListener('context-provider', this.#handleProvider, true);
    this.#release();
  }

  readonly #handleProvider = (event: Event): void => {
    if ((event as Event & { context?: unknown }).context === engineContext) this.#request();
  };

  #request(): void {
    this.#release();
    this.engine = browserEngine;
    this.#requesting = true;
    this.#host.dispatchEvent(new ContextEvent(engineContext, this.#host, this.#receive, true));
    this.#requesting = false;
    this.#changed();
  }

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
