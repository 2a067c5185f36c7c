import { isDetached, passFor } from './built-ins.js';
import type { TypedDescriptor } from './descriptor.js';
import type { PermissionStore } from './store.js';
import { queueTask } from './tasks.js';

type Listener = EventListenerOrEventListenerObject;
type ChangeHandler = PermissionStatus['onchange'];

interface Registration {
  readonly listener: Listener;
  readonly capture: boolean;
}

/** The store's only way to a status: weak, and strong as well while somebody listens. */
interface Link {
  readonly weak: WeakRef<EmbeddedStatus>;
  strong?: EmbeddedStatus;
}

const collected = new FinalizationRegistry<() => void>((unsubscribe) => unsubscribe());

function captures(options: boolean | EventListenerOptions | undefined): boolean {
  return Boolean(typeof options === 'object' ? options?.capture : options);
}

/** A live `PermissionStatus`. Without a `change` listener, the engine does not keep it alive. */
export class EmbeddedStatus extends EventTarget implements PermissionStatus {
  readonly #name: string;
  readonly #link: Link = { weak: new WeakRef(this) };
  readonly #registrations = new Set<Registration>();
  #state: PermissionState;
  #handler: ChangeHandler = null;

  constructor(name: string, descriptor: TypedDescriptor, store: PermissionStore) {
    super();
    this.#name = name;
    this.#state = store.state(descriptor);
    collected.register(this, EmbeddedStatus.#follow(this.#link, descriptor, store));
  }

  /** Static, so that the subscription's closure cannot capture the status. */
  static #follow(link: Link, descriptor: TypedDescriptor, store: PermissionStore): () => void {
    let latest = store.state(descriptor);
    return store.subscribe(() => {
      const state = store.state(descriptor);
      if (state === latest) return;
      latest = state;
      queueTask(() => {
        const status = link.weak.deref();
        if (!status || isDetached()) return;
        status.#state = state;
        status.dispatchEvent(new globalThis.Event('change'));
      });
    });
  }

  get name(): string {
    return this.#name;
  }

  get state(): PermissionState {
    return this.#state;
  }

  get onchange(): ChangeHandler {
    return this.#handler;
  }

  set onchange(handler: ChangeHandler) {
    this.#handler = typeof handler === 'function' ? handler : null;
    if (this.#handler) this.addEventListener('change', this.#callHandler);
    else this.removeEventListener('change', this.#callHandler);
  }

  override addEventListener(
    type: string,
    listener: Listener | null,
    options?: boolean | AddEventListenerOptions,
  ): void {
    const { once, signal } = (typeof options === 'object' && options) || {};
    const capture = captures(options);
    if (type === 'change' && listener && !signal?.aborted && !this.#find(listener, capture)) {
      const registration = { listener, capture };
      const forget = (): void => this.#forget(registration);
      this.#registrations.add(registration);
      this.#link.strong = this;
      // These two remove a listener without a call to `removeEventListener`.
      if (once) super.addEventListener(type, forget, { once, capture });
      signal?.addEventListener('abort', forget, { once: true });
    }
    super.addEventListener(type, listener, options);
  }

  override removeEventListener(
    type: string,
    listener: Listener | null,
    options?: boolean | EventListenerOptions,
  ): void {
    const registration = type === 'change' && this.#find(listener, captures(options));
    if (registration) this.#forget(registration);
    super.removeEventListener(type, listener, options);
  }

  readonly #callHandler = (event: Event): void => {
    this.#handler?.call(this, event);
  };

  #find(listener: Listener | null, capture: boolean): Registration | undefined {
    return [...this.#registrations].find(
      (each) => each.listener === listener && each.capture === capture,
    );
  }

  #forget(registration: Registration): void {
    this.#registrations.delete(registration);
    if (!this.#registrations.size) this.#link.strong = undefined;
  }
}

passFor('PermissionStatus', EmbeddedStatus.prototype);
