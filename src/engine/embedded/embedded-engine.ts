import { backend, type PermissionEngine } from '../context.js';
import type { Engine } from '../engine.js';
import { EmbeddedBackend } from './backend.js';
import type { PositionInit } from './coordinates.js';
import { toDescriptor, toState, type EmbeddedDescriptor } from './descriptor.js';
import { GeolocationApi } from './geolocation.js';
import { install } from './install.js';
import { checkOptions, toDecisions, type EmbeddedEngineOptions } from './options.js';
import { PermissionsApi, type EmbeddedPermissions } from './permissions.js';
import { PositionFeed } from './position-feed.js';
import { geolocation, type Surroundings } from './position-request.js';
import { PromptQueue } from './prompt-queue.js';
import { SavedGrants } from './saved-grants.js';
import { ScriptRequests } from './script-requests.js';
import { SettableSource } from './sources.js';
import { PermissionStore } from './store.js';
import { nextTask } from './tasks.js';

/**
 * The Permissions and Geolocation specifications, in the page. It needs no browser prompt and no
 * device, and never gives access to a real camera or microphone.
 */
export class EmbeddedEngine implements PermissionEngine {
  /** Works like `navigator.permissions`. */
  readonly permissions: EmbeddedPermissions;
  /** Works like `navigator.geolocation`. */
  readonly geolocation: Geolocation;
  readonly #shared: Surroundings;
  readonly #backend: Engine;

  constructor(options: EmbeddedEngineOptions = {}) {
    checkOptions(options);
    const { states, position, source, prompt, chooser, storage } = options;
    const feed = new PositionFeed(source ?? new SettableSource(position));
    const store = new PermissionStore(
      toDecisions(states),
      storage ? new SavedGrants(storage) : undefined,
    );
    const queue = new PromptQueue(store, prompt);
    const shared: Surroundings = {
      store,
      feed,
      requests: new ScriptRequests(store, queue, chooser),
    };
    store.subscribe(() => {
      if (store.state(geolocation) !== 'granted') shared.cached = undefined;
    });
    this.#shared = shared;
    this.#backend = new EmbeddedBackend(shared, queue);
    this.permissions = new PermissionsApi(store);
    this.geolocation = new GeolocationApi(shared);
  }

  /** How elements reach the engine. Not for pages. */
  get [backend](): Engine {
    return this.#backend;
  }

  /**
   * Sets a state, as a person would in the browser's settings. A grant lasts until the page
   * closes. Any other state ends the watches and tracks that relied on it, and a saved grant.
   */
  setPermission(descriptor: EmbeddedDescriptor, state: PermissionState): void {
    this.#shared.store.set([toDescriptor(descriptor)], toState(state, 'state'));
  }

  /** Moves the device, taking over from any `source`. `null` makes the position unavailable. */
  setPosition(position: PositionInit | null): void {
    this.#shared.feed.set(position);
  }

  /** Asks if the state is `prompt`. A dismissal gives `denied` and leaves the state as it was. */
  async request(descriptor: EmbeddedDescriptor): Promise<'granted' | 'denied'> {
    const result = await this.#shared.requests.request(toDescriptor(descriptor));
    // Lets `change` events go first, as they do in Chromium.
    await nextTask();
    return result;
  }

  /** Gives the option that the `chooser` picks or, without one, the first once permission is given. */
  async choose<Option>(
    descriptor: EmbeddedDescriptor,
    options: readonly Option[],
  ): Promise<Option | 'denied'> {
    const typed = toDescriptor(descriptor);
    if (!Array.isArray(options)) throw new TypeError('options must be an array');
    const result = await this.#shared.requests.choose<Option>(typed, options.slice());
    await nextTask();
    return result;
  }

  /** Takes back a grant, so that the state is `prompt`. A denial stays. */
  revoke(descriptor: EmbeddedDescriptor): void {
    this.#shared.store.revoke(toDescriptor(descriptor));
  }

  /**
   * Stands in for `navigator.permissions` and `navigator.geolocation`, and serves every element
   * that has no provider.
   *
   * @returns A function that undoes it.
   */
  install(): () => void {
    return install(this);
  }
}
