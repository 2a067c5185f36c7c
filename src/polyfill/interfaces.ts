import { parseType } from '../permission/attributes.js';
import { defineHandlerProperties } from '../element/handlers.js';
import { PermissionElement } from '../element/permission-element.js';
import type { Face } from './face.js';
import { literals } from './literal.js';
import type { Tag } from './names.js';
import { reflectedProperties } from './settings.js';

export const interfaceNames: Readonly<Record<Tag, string>> = {
  permission: 'HTMLPermissionElement',
  geolocation: 'HTMLGeolocationElement',
};

const RESULTS = [
  'permissionStatus',
  'initialPermissionStatus',
  'isValid',
  'invalidReason',
  'invalidDetail',
  'problem',
  'position',
  'error',
] as const;

/** The core behind a tag, told of any attribute that the observer has yet to report. */
function faceOf(element: Element): Face {
  const literal = literals.get(element);
  if (!literal) throw new TypeError('Illegal invocation');
  literal.syncSettings();
  return literal.face;
}

const result = (name: keyof Face): PropertyDescriptor => ({
  get(this: Element): unknown {
    return faceOf(this)[name];
  },
});

const method = (name: 'focus' | 'blur' | 'setConstraints'): PropertyDescriptor => ({
  writable: true,
  value(this: Element, ...options: []): void {
    faceOf(this)[name](...options);
  },
});

const setting = (name: keyof Face, attribute: string, flag: boolean): PropertyDescriptor => ({
  get(this: Element): unknown {
    return faceOf(this)[name] ?? '';
  },
  set(this: Element, value: string | boolean | null | undefined): void {
    // An attribute that came first must count first: `type` can be set only once.
    faceOf(this);
    if (flag) this.toggleAttribute(attribute, !!value);
    else this.setAttribute(attribute, String(value ?? ''));
    faceOf(this);
  },
});

const accuracyMode: PropertyDescriptor = {
  get(this: Element): string {
    return this.getAttribute('accuracymode') ?? '';
  },
  set(this: Element, value: string): void {
    this.setAttribute('accuracymode', value);
  },
};

function membersOf(tag: Tag): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {
    focus: method('focus'),
    blur: method('blur'),
    ...(tag === 'permission'
      ? { stream: result('stream'), setConstraints: method('setConstraints') }
      : { accuracymode: accuracyMode }),
  };
  for (const name of RESULTS) members[name] = result(name);
  for (const { name, attribute, flag } of reflectedProperties(tag)) {
    members[name] = setting(name, attribute, flag);
  }
  return members;
}

/** Puts a tag's interface on the window, and gives its prototype. */
export function defineInterface(tag: Tag): object {
  const name = interfaceNames[tag];
  // As it is in no registry, `new` throws, as it does for every built-in element.
  const Interface = class extends HTMLElement {
    static isTypeSupported(type: string): boolean {
      const fits = tag === 'permission' || parseType(String(type), () => {})?.[0] === tag;
      return fits && PermissionElement.isTypeSupported(type);
    }

    /** Holds for a tag that has not been inserted yet, so that feature tests pass. */
    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof HTMLElement && value.localName === tag;
    }
  };
  const { prototype } = Interface;
  for (const [key, member] of Object.entries(membersOf(tag))) {
    Object.defineProperty(prototype, key, { configurable: true, enumerable: true, ...member });
  }
  defineHandlerProperties(prototype);
  Object.defineProperty(prototype, Symbol.toStringTag, { configurable: true, value: name });
  Object.defineProperty(Interface, 'name', { value: name });
  Object.defineProperty(window, name, { configurable: true, writable: true, value: Interface });
  return prototype;
}
