import { isDetached, passFor } from './built-ins.js';
import { toDescriptor, type EmbeddedDescriptor } from './descriptor.js';
import { EmbeddedStatus } from './status.js';
import type { PermissionStore } from './store.js';
import { nextTask } from './tasks.js';

/** The DOM's `Permissions`, with the names and members that its type leaves out. */
export interface EmbeddedPermissions extends Permissions {
  query(descriptor: EmbeddedDescriptor | PermissionDescriptor): Promise<PermissionStatus>;
}

export class PermissionsApi implements EmbeddedPermissions {
  readonly #store: PermissionStore;
  /** Taken now, because a removed frame no longer gives out its interfaces. */
  readonly #DOMException = DOMException;

  constructor(store: PermissionStore) {
    this.#store = store;
  }

  async query(descriptor: EmbeddedDescriptor | PermissionDescriptor): Promise<PermissionStatus> {
    if (isDetached()) {
      throw new this.#DOMException('The document is not fully active', 'InvalidStateError');
    }
    const typed = toDescriptor(descriptor);
    const name = String(descriptor.name);
    await nextTask();
    return new EmbeddedStatus(name, typed, this.#store);
  }
}

passFor('Permissions', PermissionsApi.prototype);
