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

  constructor(store: PermissionStore) {
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'Permissions';
  }

  async query(descriptor: EmbeddedDescriptor | PermissionDescriptor): Promise<PermissionStatus> {
    const typed = toDescriptor(descriptor);
    const name = String(descriptor.name);
    await nextTask();
    return new EmbeddedStatus(name, typed, this.#store);
  }
}
