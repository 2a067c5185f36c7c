import { PermissionElement } from './permission-element.js';

const registered = new WeakSet<CustomElementRegistry>();

/**
 * Registers the element, and gives the class that has the name. A name that is taken is left
 * alone, so loading the package twice is harmless.
 */
export function define(
  tagName = 'permission-element',
  registry: CustomElementRegistry = customElements,
): typeof PermissionElement {
  if (!registry.get(tagName)) {
    // A registry takes each class under one name only.
    const taken = registered.has(registry) || registry.getName?.(PermissionElement);
    registry.define(tagName, taken ? class extends PermissionElement {} : PermissionElement);
    registered.add(registry);
  }
  return registry.get(tagName) as typeof PermissionElement;
}

declare global {
  interface HTMLElementTagNameMap {
    'permission-element': PermissionElement;
  }
}
