import { isObject, toDescriptor } from './descriptor.js';
import { StateTable } from './state-table.js';

const KEY = 'permission-element.grants';
const VERSION = 1;

/** The part of Web Storage that the engine uses. `localStorage` fits. */
export type GrantStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

function parse(text: string | null | undefined): StateTable {
  const table = new StateTable();
  if (text === null || text === undefined) return table;
  const data: unknown = JSON.parse(text);
  if (isObject(data) && typeof data.version === 'number' && data.version > VERSION) {
    throw new Error(`it is in format ${data.version}, from a newer release`);
  }
  if (!isObject(data) || data.version !== VERSION || !Array.isArray(data.granted)) {
    throw new Error('it is not a list of grants');
  }
  for (const entry of data.granted) table.set(toDescriptor(entry), 'granted');
  return table;
}

/** The "every visit" grants in a storage that may fail at any time. It never throws. */
export class SavedGrants {
  readonly #open: () => GrantStorage;
  #warned = false;

  constructor(storage: GrantStorage | (() => GrantStorage)) {
    this.#open = typeof storage === 'function' ? storage : () => storage;
  }

  /** Gives nothing if the data cannot be understood; it must not be overwritten then. */
  read(): StateTable | undefined {
    try {
      return parse(this.#open().getItem(KEY));
    } catch (error) {
      this.#warn('read', error);
      return undefined;
    }
  }

  /** @param withdrawing Whether a grant is being taken out, which must not come back next visit. */
  write(table: StateTable, withdrawing: boolean): void {
    const granted = table.granted();
    try {
      if (granted.length) this.#open().setItem(KEY, JSON.stringify({ version: VERSION, granted }));
      else this.#open().removeItem(KEY);
    } catch (error) {
      this.#warn('written', error);
      if (withdrawing && granted.length) this.write(new StateTable(), true);
    }
  }

  /** Calls the listener when another tab may have written. */
  follow(listener: () => void): void {
    if (typeof globalThis.addEventListener !== 'function') return;
    globalThis.addEventListener('storage', ({ key }) => {
      if (key === KEY || key === null) listener();
    });
    // A page in the back-forward cache misses storage events.
    globalThis.addEventListener('pageshow', listener);
  }

  #warn(verb: string, error: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    const cause = isObject(error) ? error.message : error;
    console.warn(
      `EmbeddedEngine: "${KEY}" in storage cannot be ${verb} (${String(cause)}). ` +
        'New grants are kept in memory, until the page closes.',
    );
  }
}
