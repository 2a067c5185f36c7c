/**
 * Makes objects with this prototype instances of the browser's interface of that name, which
 * script cannot construct. Where there is no such interface, they only get its name.
 */
export function passFor<Prototype extends object>(name: string, prototype: Prototype): Prototype {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  const real = (Reflect.get(globalThis, name) as { prototype?: object } | undefined)?.prototype;
  const base = Object.getPrototypeOf(prototype) as object;
  // A simulated DOM's interface may stand on another `EventTarget` than ours.
  if (!real || !Object.prototype.isPrototypeOf.call(base, real)) return prototype;

  for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(real))) {
    // The browser's getters throw on an object that it has not made.
    if (get && !Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, {});
  }
  Reflect.deleteProperty(prototype, 'constructor');
  return Object.setPrototypeOf(prototype, real) as Prototype;
}

/** Whether this code's frame has been removed. The specifications say "not fully active". */
export function isDetached(): boolean {
  return globalThis.document?.defaultView === null;
}
