import { unsafeCSS, type CSSResult } from 'lit';
import { PermissionElement } from '../element/permission-element.js';
import type { OuterBox } from '../element/outer-box.js';
import { styles } from '../element/styles.js';

export interface Owner extends OuterBox {
  connected(): void;
  disconnected(): void;
}

/** What the probe inherits from its parent, which here has to hand it on from the tag. */
const handedOn = (
  /#probe\s*\{[^}]*/.exec(styles.join(''))?.[0].match(/[\w-]+(?=:\s*inherit)/g) ?? []
)
  // Zoom multiplies, so the label would get it twice.
  .filter((property) => property !== 'zoom')
  // For the native element that may stand in for the label.
  .concat('border-radius')
  .map((property) => `${property}:inherit!important`);

/** In a layer, `!important` also beats the locks, which belong on the tag. */
const boxless = `@layer{:host{all:unset!important;display:contents!important;${handedOn.join(';')}}}`;

/** The core, inside a literal tag. It has no box: the tag is the button, and this is its label. */
export class Face extends PermissionElement {
  static override styles: CSSResult[] = [...styles, unsafeCSS(boxless)];

  readonly #owner?: Owner;

  constructor(owner?: Owner) {
    super(owner);
    this.#owner = owner;
  }

  override connectedCallback(): void {
    // One with no owner is the copy that `cloneNode` or serialized markup brings along.
    if (!this.#owner) return this.remove();
    this.#owner.connected();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    if (!this.#owner) return;
    super.disconnectedCallback();
    this.#owner.disconnected();
  }
}
