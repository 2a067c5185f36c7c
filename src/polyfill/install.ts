import { Face } from './face.js';
import { defineInterface, interfaceNames } from './interfaces.js';
import { FACE_TAG, type Tag } from './names.js';
import { Upgrader } from './upgrader.js';

type Upgrade = (root: ParentNode) => void;

/** Where a second copy of the package finds the first one's upgrader. */
const INSTALLED = Symbol.for('permission-element.polyfill');

/** Defines the interfaces that this browser lacks, and starts upgrading their tags. */
export function install(): Upgrade | undefined {
  if (typeof document === 'undefined' || typeof MutationObserver === 'undefined') return undefined;
  const installed = Reflect.get(window, INSTALLED) as Upgrade | undefined;
  const missing = (Object.keys(interfaceNames) as Tag[]).filter(
    (tag) => !(interfaceNames[tag] in window),
  );
  if (installed || !missing.length) return installed;

  customElements.define(FACE_TAG, Face);
  const { upgrade } = new Upgrader(new Map(missing.map((tag) => [tag, defineInterface(tag)])));
  Object.defineProperty(window, INSTALLED, { value: upgrade });
  upgrade(document);
  return upgrade;
}
