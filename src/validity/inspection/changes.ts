// What has happened since the page was last surveyed, so that most checks can do without a survey.

const MAX_TRACKED = 100;

/** Goes up with each change that could have put any element anywhere. */
export let epoch = 0;

/** The elements of all other changes. */
export const changedElements = new Set<Element>();

export function noteUpheaval(): void {
  epoch++;
}

export function noteChange(node: Node): void {
  if (node.nodeType !== globalThis.Node.ELEMENT_NODE) return;
  if (changedElements.size >= MAX_TRACKED) return noteUpheaval();
  const element = node as Element;
  changedElements.add(element);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    noteChange(child);
    if (changedElements.size >= MAX_TRACKED) return noteUpheaval();
  }
  // A survey has to find the root, and start watching it.
  if (element.shadowRoot) noteUpheaval();
}

export function forgetRemoved(): void {
  for (const element of changedElements) if (!element.isConnected) changedElements.delete(element);
}

/** After a survey, which saw them all. Older surveys did not, so they are out of date. */
export function forgetChanges(): void {
  if (changedElements.size) noteUpheaval();
  changedElements.clear();
}
