/**
 * Vue and Preact set a property in place of an attribute wherever `in` finds one, so these would
 * cost other unknown elements their attributes. Written early, they still count at the upgrade.
 */
const COMMON_ATTRIBUTES = ['name', 'disabled'];

/**
 * Makes members work on a tag that no observer has seen yet. Until then it is an unknown element,
 * so that prototype gets an accessor for each, which upgrades our tags and passes all others by.
 */
export function defineEarlyMembers(
  prototypes: ReadonlyMap<string, object>,
  upgrade: (element: HTMLElement) => void,
): void {
  const unknown = HTMLUnknownElement.prototype;
  const interfaceOf = (element: HTMLElement): object | undefined =>
    element instanceof HTMLUnknownElement ? prototypes.get(element.localName) : undefined;
  /** The object on which the member is to be looked up. */
  const holderFor = (element: HTMLElement): object => {
    const prototype = interfaceOf(element);
    if (prototype) upgrade(element);
    return prototype ?? HTMLElement.prototype;
  };

  const members = [...prototypes.values()].flatMap((prototype) => Object.keys(prototype));
  for (const key of new Set([...members, 'click'])) {
    if (COMMON_ATTRIBUTES.includes(key)) continue;
    Object.defineProperty(unknown, key, {
      configurable: true,
      get(this: HTMLElement): unknown {
        return Reflect.get(holderFor(this), key, this);
      },
      set(this: HTMLElement, value: unknown): void {
        Reflect.set(holderFor(this), key, value, this);
      },
    });
  }
  Object.defineProperty(unknown, Symbol.toStringTag, {
    get(this: HTMLElement): unknown {
      const prototype = interfaceOf(this);
      return prototype ? Reflect.get(prototype, Symbol.toStringTag) : 'HTMLUnknownElement';
    },
  });
}
