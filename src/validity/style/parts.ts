/** The elements that make up one button. */
export interface Parts {
  /** The box that the author styles. */
  readonly surface: HTMLElement;
  /** The inner button with the icon and text. */
  readonly label: HTMLElement;
  /** A boxless child that inherits the surface's computed values and reports their changes. */
  readonly probe: HTMLElement;
}

/** Each surface's inner button. */
export const labels = new WeakMap<Element, HTMLElement>();

/**
 * Selects a surface with `styling="free"`. The style sheet and the checks share it, so they agree.
 * `:is()` forgives a browser that does not know `:state()`.
 */
export const FREE = '[styling~=free i]:not(:is(:state(fallback),:state(unknown-styling)))';

export const isFree = (surface: Element): boolean =>
  surface.hasAttribute('styling') && surface.matches(FREE);
