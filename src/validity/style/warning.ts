const told = new Set<string>();
/** Each element's last fault without its figures, so that a colour in motion warns only once. */
const kinds = new WeakMap<Element, string>();

/** Tells the author of a broken style rule: once, however many elements break it alike. */
export function warnOfStyle(surface: HTMLElement, violation: string, free: boolean): void {
  const kind = violation.replace(/[^a-z]/g, '');
  if (!surface.offsetWidth || kinds.get(surface) === kind) return;
  kinds.set(surface, kind);
  if (told.has(violation)) return;
  told.add(violation);
  const advice = free
    ? 'Even with styling="free" the label must be legible.'
    : 'With styling="free", <permission-element> only has to be legible.';
  console.warn(`<${surface.localName}>: its style disables it. ${violation} ${advice}`, surface);
}
