import { defineEarlyMembers } from './early-members.js';
import { Face } from './face.js';
import { defineInterface } from './interfaces.js';
import { FACE_TAG, interfaceNames, tags } from './names.js';
import { Upgrader } from './upgrader.js';

type Upgrade = (root: ParentNode) => void;

/** Where a second copy of the package finds the first one's upgrader. */
const INSTALLED = Symbol.for('permission-element.polyfill');

/** Defines the interfaces that this browser lacks, and starts upgrading their tags. */
export function install(): Upgrade | undefined {
  if (typeof document === 'undefined' || typeof MutationObserver === 'undefined') return undefined;
  const installed = Reflect.get(window, INSTALLED) as Upgrade | undefined;
  const missing = tags.filter((tag) => !(interfaceNames[tag] in window));
  if (installed || !missing.length) return installed;

  customElements.define(FACE_TAG, Face);
  const prototypes = new Map(missing.map((tag) => [tag, defineInterface(tag)]));
  const { upgrade, upgradeOnUse } = new Upgrader(prototypes);
  defineEarlyMembers(prototypes, upgradeOnUse);
  Object.defineProperty(window, INSTALLED, { value: upgrade });
  upgrade(document);
  return upgrade;
}
