import { load } from '../../support/load.js';
import { descriptorsOf, weakest, type Access, type Descriptor } from '../../permission/features.js';
import { documentPolicy, inCrossOriginFrame } from '../policy.js';

/** One permission's state for the whole page: what the browser reports, and what really happened. */
export class Tracker {
  /** Undefined until first read. */
  state?: PermissionState;
  /** The browser's last word, which in WebKit can contradict a real outcome for good. */
  reported?: PermissionState;
  /** While a prompt is open, WebKit reports location as denied. */
  asking = false;
  /** It is `denied` because the embedding page does not delegate it. */
  withheld = false;
  readonly listeners = new Set<() => void>();
  /** The descriptor as JSON. */
  readonly key: string;
  readonly #descriptor: Descriptor;
  #status?: PermissionStatus;
  /** Counts outcomes and change events, each of which outdates a query that is under way. */
  #observations = 0;

  constructor(key: string, descriptor: Descriptor) {
    this.key = key;
    this.#descriptor = descriptor;
  }

  /** Adopts the browser's word if that has changed since it was last read. */
  async refresh(): Promise<void> {
    const observations = this.#observations;
    const state = await this.#query();
    const isPromptOpen = this.asking && this.#descriptor.name === 'geolocation';
    if (observations !== this.#observations || (isPromptOpen && this.state && state === 'denied'))
      return;
    const changed = state !== this.reported;
    this.reported = state;
    this.#set((changed ? state : this.state) ?? 'prompt');
  }

  /** Records a real outcome, which outranks whatever a query says right after it. */
  async learn(state: PermissionState): Promise<void> {
    this.#observations++;
    this.#set(state);
    this.reported = await this.#query();
  }

  async #query(): Promise<PermissionState | undefined> {
    let state: PermissionState | undefined;
    try {
      const status = await navigator.permissions.query(this.#descriptor as PermissionDescriptor);
      if (['granted', 'denied', 'prompt'].includes(status.state)) state = status.state;
      if (!this.#status) {
        this.#status = status;
        status.addEventListener('change', () => {
          this.#observations++;
          this.#set((this.reported = status.state));
        });
      }
    } catch {
      // Not being able to query is no reason not to ask.
    }
    const direct = this.#descriptor.name === 'notifications' && globalThis.Notification?.permission;
    return direct && direct !== 'default' ? direct : state;
  }

  #set(state: PermissionState): void {
    if (state === this.state) return;
    if (!this.state && state === 'denied' && !documentPolicy() && inCrossOriginFrame()) {
      load(() => import('./embedder.js'))
        .then(({ isWithheld }) => isWithheld(this.#descriptor.name))
        .then((withheld) => this.#publish(this.state!, withheld && this.state === state))
        // The help for a block is the next best thing.
        .catch(() => {});
    }
    this.#publish(state, false);
  }

  #publish(state: PermissionState, withheld: boolean): void {
    this.state = state;
    this.withheld = withheld;
    this.listeners.forEach((listener) => listener());
  }
}

const trackers = new Map<string, Tracker>();

function refreshObserved(): void {
  trackers.forEach((tracker) => tracker.listeners.size && void tracker.refresh());
}

/** Browsers keep one state for all devices of a kind, and one for push and notifications. */
function trackerFor({ name, sysex, panTiltZoom }: Descriptor): Tracker {
  const descriptor: Descriptor = {
    name: name === 'push' ? 'notifications' : name,
    ...(sysex && { sysex }),
    ...(panTiltZoom && { panTiltZoom }),
  };
  const key = JSON.stringify(descriptor);
  if (!trackers.size) {
    // Safari sends no change event, so look again when the person may be back from the settings.
    for (const type of ['focus', 'visibilitychange', 'pageshow']) {
      window.addEventListener(type, refreshObserved);
    }
  }
  if (!trackers.has(key)) trackers.set(key, new Tracker(key, descriptor));
  return trackers.get(key)!;
}

const groups = new WeakMap<Access, Tracker[]>();

export function trackersOf(access: Access): Tracker[] {
  if (!groups.has(access)) groups.set(access, descriptorsOf(access).map(trackerFor));
  return groups.get(access)!;
}

export function stateOf(group: Tracker[]): PermissionState {
  return weakest(group.map((tracker) => tracker.state ?? 'prompt'));
}
