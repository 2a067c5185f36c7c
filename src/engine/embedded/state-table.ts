import { keyOf, strengthOf, strengthsOf, type TypedDescriptor } from './descriptor.js';

function withoutDevice(descriptor: TypedDescriptor): TypedDescriptor {
  const copy = { ...descriptor };
  delete copy.deviceId;
  return copy;
}

/** What must become of another strength's state when one is set. */
function follow(current: PermissionState, set: PermissionState, rank: number): PermissionState {
  if (rank === 0) return set;
  // A grant reaches down to the weaker descriptor, and a denial up to the stronger.
  const inherited = rank < 0 ? 'granted' : 'denied';
  if (set === inherited) return set;
  return set === 'prompt' && current !== inherited ? 'prompt' : current;
}

/** Decisions, kept consistent with the stronger-than order and the rules for devices. */
export class StateTable {
  readonly #rows = new Map<string, { descriptor: TypedDescriptor; state: PermissionState }>();

  /** A device that has had no decision of its own has the state of its kind. */
  get(descriptor: TypedDescriptor): PermissionState {
    const row =
      this.#rows.get(keyOf(descriptor)) ?? this.#rows.get(keyOf(withoutDevice(descriptor)));
    return row?.state ?? 'prompt';
  }

  /** Sets one state, and changes no more of the others than the rules demand. */
  set(descriptor: TypedDescriptor, state: PermissionState): void {
    for (const each of this.coveredBy(descriptor)) this.#setInOrder(each, state);
    for (const device of strengthsOf(descriptor)) {
      // The kind is granted or denied only while that holds for every device.
      const kind = withoutDevice(device);
      if (this.get(kind) !== this.get(device)) this.#put(kind, 'prompt');
    }
  }

  /** The descriptor itself and, if it names no device, each device with a decision of its own. */
  coveredBy(descriptor: TypedDescriptor): TypedDescriptor[] {
    const devices = [...this.#rows.values()]
      .map((row) => row.descriptor)
      .filter((each) => 'deviceId' in each && keyOf(withoutDevice(each)) === keyOf(descriptor));
    return [descriptor, ...devices];
  }

  granted(): TypedDescriptor[] {
    return [...this.#rows.values()].flatMap((row) =>
      row.state === 'granted' ? [row.descriptor] : [],
    );
  }

  #setInOrder(descriptor: TypedDescriptor, state: PermissionState): void {
    strengthsOf(descriptor).forEach((other, strength) => {
      this.#put(other, follow(this.get(other), state, strength - strengthOf(descriptor)));
    });
  }

  #put(descriptor: TypedDescriptor, state: PermissionState): void {
    this.#rows.set(keyOf(descriptor), { descriptor, state });
  }
}
