import type { Access } from '../../permission/features.js';
import { addSheet } from '../host-box.js';

/** Chromium's `<geolocation>`, `<camera>`, `<microphone>` or `<usermedia>`. */
export interface NativeElement extends HTMLElement {
  /** Only `<geolocation>` has it. */
  readonly invalidReason?: string;
  readonly error?: Partial<Error> | null;
  readonly track?: MediaStreamTrack | null;
  readonly stream?: MediaStream | null;
}

const tags: Readonly<Record<string, string>> = {
  geolocation: 'geolocation',
  camera: 'camera',
  microphone: 'microphone',
  'camera microphone': 'usermedia',
};

/** Over the surface's padding box. The browser holds it to between one and three times its text. */
const OVERLAY = `position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;
  margin:auto;padding:0;border:0;border-radius:inherit;outline:0;
  color:inherit;background-color:inherit;font:inherit;letter-spacing:inherit;cursor:pointer`;

/** The browser's own element for this access, if it has one. A new polyfilled tag is an unknown element. */
export function createNative(document: Document, access: Access): NativeElement | undefined {
  const tag = tags[access.types.join(' ')];
  // No native element asks for pan, tilt and zoom.
  if (!tag || access.pantiltzoom) return undefined;
  const element = document.createElement(tag);
  return element.constructor.name.toLowerCase() === `html${tag}element` ? element : undefined;
}

/** Lays a native element over our button, which keeps its place so that nothing moves. */
export class StandIn {
  readonly native: NativeElement;
  readonly button: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #sheet?: CSSStyleSheet;
  readonly #resizes: ResizeObserver;
  readonly #listening = new AbortController();

  constructor(native: NativeElement, button: HTMLElement, surface: Element, misfit: () => void) {
    this.native = native;
    this.button = button;
    this.#root = button.getRootNode() as ShadowRoot;
    const { position, borderRadius } = getComputedStyle(surface);
    if (position === 'static') {
      // Makes it the containing block, without bringing the author's offsets into effect.
      this.#sheet = addSheet(this.#root);
      this.#sheet.replaceSync(':host{will-change:position}');
    }
    native.style.cssText = OVERLAY;
    // A polyfilled tag's corners are not inherited this far.
    if (surface !== this.#root.host) native.style.borderRadius = borderRadius;
    this.#root.append(native);

    // Not `visibility`: the button must still be able to hold the focus.
    button.style.opacity = '0';
    button.tabIndex = -1;
    const { signal } = this.#listening;
    button.addEventListener('focus', () => this.#passFocus(), { signal });
    button.addEventListener('blur', () => (button.ariaHidden = 'true'), { signal });
    // Space acts on its release, and only where it was pressed.
    button.addEventListener('keydown', ({ key }) => key === ' ' || this.#passFocus(), { signal });
    if (this.#root.activeElement === button) this.#passFocus();
    else button.ariaHidden = 'true';

    this.#resizes = new ResizeObserver(() => fits(native, surface) || misfit());
    this.#resizes.observe(native);
    this.#resizes.observe(surface);
  }

  get focused(): boolean {
    return this.#root.activeElement === this.native;
  }

  /** Gives the button its place back, and the focus. The native element is left hidden. */
  withdraw(): void {
    const { button, native, focused } = this;
    this.#listening.abort();
    this.#resizes.disconnect();
    button.style.opacity = '';
    button.ariaHidden = null;
    button.removeAttribute('tabindex');
    if (focused) button.focus({ preventScroll: true });
    native.style.display = 'none';
    this.#root.adoptedStyleSheets = this.#root.adoptedStyleSheets.filter(
      (sheet) => sheet !== this.#sheet,
    );
  }

  /** Script may focus a native element only just after input. Until then the button holds on. */
  #passFocus(): void {
    this.native.focus({ preventScroll: true });
    this.button.ariaHidden = this.focused ? 'true' : null;
  }
}

function fits(native: Element, surface: Element): boolean {
  const inner = native.getBoundingClientRect();
  const outer = surface.getBoundingClientRect();
  return (
    inner.left > outer.left - 1 &&
    inner.right < outer.right + 1 &&
    inner.top > outer.top - 1 &&
    inner.bottom < outer.bottom + 1
  );
}
