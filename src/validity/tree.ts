/** The parent in the tree that is rendered: through slots, and out of shadow roots. */
export function parentOf(element: Element): Element | null {
  return (
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host ??
    null
  );
}

export function matches(element: Element, selector: string): boolean {
  // `:is()` forgives the pseudo-classes that a browser does not know.
  return element.matches(`:is(${selector})`);
}

export function inTopLayer(element: Element): boolean {
  return matches(element, ':modal,:popover-open');
}

/** A selector-like name that a developer can search for. */
export function describe({ localName, id, classList }: Element): string {
  return `<${localName}${id && `#${id}`}${[...classList]
    .slice(0, 2)
    .map((name) => `.${name}`)
    .join('')}>`;
}
