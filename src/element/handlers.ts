import type { Warn } from '../permission/attributes.js';
import { eventNames } from './events.js';

type Handler = (this: Element, event: Event) => unknown;

export const handlerNames: readonly string[] = eventNames.map((name) => `on${name}`);

const handlers = new WeakMap<Element, Record<string, Handler | null>>();

/** Inline handlers that the browser itself runs. They are kept only for the property to return. */
const runByBrowser = new WeakSet<Handler>();

function runHandler(this: Element, event: Event): void {
  const handler = handlers.get(this)?.[event.type];
  if (handler && !runByBrowser.has(handler) && handler.call(this, event) === false) {
    event.preventDefault();
  }
}

function setHandler(element: Element, name: string, handler: Handler | null): void {
  handlers.set(element, { ...handlers.get(element), [name]: handler });
  element[handler ? 'addEventListener' : 'removeEventListener'](name, runHandler);
}

/** Gives an object the `on…` properties. */
export function defineHandlerProperties(
  target: object,
  names: readonly string[] = eventNames,
): void {
  for (const name of names) {
    Object.defineProperty(target, `on${name}`, {
      configurable: true,
      enumerable: true,
      get(this: Element): Handler | null {
        return handlers.get(this)?.[name] ?? null;
      },
      set(this: Element, value: unknown): void {
        const previous = handlers.get(this)?.[name];
        if (value === previous) return;
        // The property replaces the inline handler, and there is no other way to end that one.
        if (previous && runByBrowser.has(previous)) this.removeAttribute(`on${name}`);
        setHandler(this, name, typeof value === 'function' ? (value as Handler) : null);
      },
    });
  }
}

/** Handlers assigned before the upgrade hide the accessors. */
export function adoptEarlyHandlers(element: Element): void {
  for (const key of handlerNames) {
    if (!Object.hasOwn(element, key)) continue;
    const value: unknown = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
    // After the upgrade has delivered the attributes, which the property overrides.
    queueMicrotask(() => Reflect.set(element, key, value));
  }
}

/** The browser compiles the code, as an `onclick`, so the page's content security policy applies. */
export function setInlineHandler(
  element: Element,
  name: string,
  code: string | null,
  warn: Warn,
): void {
  let handler: Handler | null = null;
  if (code !== null) {
    try {
      const scratch = element.ownerDocument.createElement('span');
      scratch.setAttribute('onclick', code);
      handler = scratch.onclick as Handler | null;
      // Chromium runs some of these attributes on any element, and they must not run twice.
      scratch.setAttribute(`on${name}`, 'return false');
      if (handler && !scratch.dispatchEvent(new globalThis.Event(name, { cancelable: true }))) {
        runByBrowser.add(handler);
      }
    } catch {
      warn(`on${name} is blocked by Trusted Types. Use addEventListener.`);
    }
  }
  setHandler(element, name, handler);
}
