import type { PermissionElement } from '../element/permission-element.js';
import { stateAttribute } from './names.js';
import { clickOnKeys } from './tag-keys.js';

/** Lists the attributes that are ours, so that a clone does not take them for the author's. */
const ADDED = stateAttribute('added');

/**
 * Makes the tag itself the button that takes the focus and that assistive technology sees. It can
 * have no shadow root, so a focused child would be the `activeElement`.
 */
export class TagButton {
  readonly #tag: HTMLElement;
  readonly #content: PermissionElement;
  readonly #added = new Map<string, string>();
  readonly #observer = new MutationObserver(() => this.sync());
  #hadFocus = false;

  constructor(tag: HTMLElement, content: PermissionElement) {
    this.#tag = tag;
    this.#content = content;
    for (const name of tag.getAttribute(ADDED)?.split(' ') ?? []) tag.removeAttribute(name);
    clickOnKeys(tag);
    tag.addEventListener('focusin', () => (this.#hadFocus = true));
    // Chromium also sends this when a re-render removes `tabindex`, and then the focus is put back.
    tag.addEventListener('focusout', () =>
      setTimeout(() => (this.#hadFocus = tag.matches(':focus-within'))),
    );
  }

  focus(options?: FocusOptions): void {
    if (this.#hasStandIn) this.#content.focus(options);
    else HTMLElement.prototype.focus.call(this.#tag, options);
  }

  blur(): void {
    this.#content.blur();
    HTMLElement.prototype.blur.call(this.#tag);
  }

  /** Copies to the tag what the inner button says. */
  sync(): void {
    const tag = this.#tag;
    const root = this.#content.shadowRoot;
    if (!root) return;
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['tabindex', 'title', 'disabled', 'aria-disabled', 'aria-busy'],
    });
    const inner = this.#inner;
    const hasStandIn = this.#hasStandIn;
    const { activeElement, body } = tag.ownerDocument;
    const needsFocus = hasStandIn
      ? tag.matches(':focus')
      : (!!inner && root.activeElement === inner) ||
        (this.#hadFocus && activeElement === body && !tag.hasAttribute('tabindex'));
    const isButton = !hasStandIn && !tag.hasAttribute(stateAttribute('fallback'));
    // A button's children are presentational, which a panel must not be.
    const hasPanel = [...root.children].some(
      (child) => child.shadowRoot && !child.hasAttribute('data-permission-note'),
    );

    if (inner) inner.inert = isButton;
    if (inner && isButton) inner.ariaHidden = 'true';
    const attributes = {
      tabindex: !inner?.disabled && '0',
      role: hasPanel ? 'group' : 'button',
      title: inner?.title,
      'aria-label': inner?.textContent.trim(),
      'aria-disabled': inner?.disabled ? 'true' : inner?.ariaDisabled,
      'aria-busy': inner?.ariaBusy,
    };
    for (const [name, value] of Object.entries(attributes)) this.#add(name, isButton && value);
    const added = [...this.#added.keys()].join(' ');
    if (tag.getAttribute(ADDED) !== added) tag.setAttribute(ADDED, added);
    if (needsFocus) this.focus({ preventScroll: true });
  }

  get #inner(): HTMLButtonElement | null | undefined {
    return this.#content.shadowRoot?.querySelector('button');
  }

  /** The browser's own element has taken the inner button's place in the tab order. */
  get #hasStandIn(): boolean {
    return !!this.#inner?.hasAttribute('tabindex');
  }

  /** Sets or removes an attribute, unless the author has given it a value. */
  #add(name: string, value: string | false | null | undefined): void {
    const current = this.#tag.getAttribute(name);
    const isOurs = current === null || current === this.#added.get(name);
    if (isOurs && value) {
      this.#added.set(name, value);
      if (value !== current) this.#tag.setAttribute(name, value);
    } else {
      this.#added.delete(name);
      if (isOurs) this.#tag.removeAttribute(name);
    }
  }
}
