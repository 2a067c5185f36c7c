import { eventNames } from '../element/events.js';
import { setInlineHandler } from '../element/handlers.js';
import { HostBox } from '../element/host-box.js';
import type { States } from '../element/outer-box.js';
import { whenParsed } from '../element/swallowed.js';
import { Face, type Owner } from './face.js';
import { FallbackText } from './fallback-text.js';
import { ID_ATTRIBUTE, stateAttribute } from './names.js';
import { Registrations } from './registrations.js';
import { RootStyles } from './root-styles.js';
import { settingsOf } from './settings.js';
import { releaseIfUnclosed } from './unclosed.js';

export const literals = new WeakMap<Node, Literal>();

const registrations = new Registrations();
let count = 0;

/** Makes one literal tag the outside of a button, and undoes what a re-render does to it. */
export class Literal implements Owner {
  readonly surface: HTMLElement;
  readonly whenGranted?: 'deliver';
  readonly face: Face;
  readonly fallback: FallbackText;
  /** Styles what is inside the face's shadow root. */
  readonly #inside: HostBox;
  readonly #id = String(++count);
  readonly #states: States = {};
  readonly #seen = new Map<string, string | null>();
  #styles?: RootStyles;
  #correction = '';
  #masked = false;
  #focused = false;
  /** The parser has finished with the children, and what they swallowed is back in the page. */
  #settled = false;

  constructor(element: HTMLElement) {
    this.surface = element;
    if (element.localName === 'geolocation') this.whenGranted = 'deliver';
    this.fallback = new FallbackText(element);
    this.face = new Face(this);
    this.#inside = new HostBox(this.face);
    literals.set(element, this);
    element.addEventListener('focusin', () => (this.#focused = true));
    // Chromium also sends this when a re-render removes the face, which then takes the focus back.
    element.addEventListener('focusout', () =>
      setTimeout(() => (this.#focused = element.matches(':focus-within'))),
    );
  }

  /** @param parsed Whether the tag was found in the document as it loaded. */
  start(prototype: object, parsed: boolean): void {
    const { surface } = this;
    // A clone brings the states of its original.
    for (const name of surface.hasAttribute(ID_ATTRIBUTE) ? surface.getAttributeNames() : []) {
      if (name.startsWith(stateAttribute(''))) surface.removeAttribute(name);
    }
    const early = Object.entries(surface).filter(([key]) => Object.hasOwn(prototype, key));
    for (const [key] of early) Reflect.deleteProperty(surface, key);
    Object.setPrototypeOf(surface, prototype);
    this.syncSettings();
    for (const [key, value] of early) Reflect.set(surface, key, value);
    this.sync();
    whenParsed(surface.ownerDocument, () => {
      releaseIfUnclosed(surface, this.face, parsed, this.#warn);
      this.#settled = true;
      this.sync();
    });
  }

  sync(): void {
    const { surface, face } = this;
    this.syncSettings();
    this.#showStates();
    if (face.parentNode !== surface) {
      const { body, activeElement } = surface.ownerDocument;
      const lostFocus = this.#focused && activeElement === body;
      // First, because renderers take the end of an element for the end of their own content.
      surface.prepend(face);
      if (lostFocus) face.focus({ preventScroll: true });
    }
    if (this.#settled) this.fallback.show(!!this.#states.fallback);
  }

  /** Hands over the attributes that have changed. The face gets none, so no selector finds it. */
  syncSettings(): void {
    for (const [name, value] of Object.entries(settingsOf(this.surface))) {
      if (this.#isNew(name, value)) this.face.attributeChangedCallback(name, null, value);
    }
    for (const name of eventNames) {
      const code = this.surface.getAttribute(`on${name}`);
      if (this.#isNew(`on${name}`, code)) setInlineHandler(this.surface, name, code, this.#warn);
    }
  }

  connected(): void {
    this.#styles = RootStyles.of(this.surface.getRootNode() as Document | ShadowRoot);
    this.#styles.correct(this.#id, this.#correction);
    registrations.add(this);
  }

  disconnected(): void {
    this.#styles?.correct(this.#id, '');
    this.#styles = undefined;
    // A move within the page keeps its place.
    queueMicrotask(() => this.surface.isConnected || registrations.delete(this));
  }

  /** A page can drop our sheets without any event, but the tag changes its size when it does. */
  resized(): void {
    this.#styles?.adopt();
  }

  setStates(states: States): void {
    Object.assign(this.#states, states);
    this.#inside.setStates(states);
    this.#showStates();
    if (this.#settled && 'fallback' in states) this.fallback.show(!!states.fallback);
  }

  maskInvalid(masked: boolean): boolean {
    this.#styles?.adopt();
    this.#masked = masked;
    this.#showStates();
    return !!this.#states.invalid;
  }

  correct(box: string, label: string, frozen: boolean): void {
    const tag = `[${ID_ATTRIBUTE}="${this.#id}"]`;
    // For screens only, so that a print rule can still hide the button.
    this.#correction =
      (box && `@media screen{${tag}{${box}}}`) +
      (frozen ? `${tag}{transition:none!important}` : '');
    this.#styles?.correct(this.#id, this.#correction);
    this.#inside.correct('', label, frozen);
  }

  #showStates(): void {
    const { surface } = this;
    if (surface.getAttribute(ID_ATTRIBUTE) !== this.#id)
      surface.setAttribute(ID_ATTRIBUTE, this.#id);
    for (const [state, on] of Object.entries(this.#states)) {
      surface.toggleAttribute(stateAttribute(state), on && !(this.#masked && state === 'invalid'));
    }
  }

  #isNew(name: string, value: string | null): boolean {
    const previous = this.#seen.get(name) ?? null;
    this.#seen.set(name, value);
    return value !== previous;
  }

  readonly #warn = (message: string): void => {
    console.warn(`<${this.surface.localName}>: ${message}`, this.surface);
  };
}
