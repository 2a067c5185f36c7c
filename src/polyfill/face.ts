import { unsafeCSS, type CSSResult } from 'lit';
import { PermissionElement } from '../element/permission-element.js';
import type { OuterBox } from '../element/outer-box.js';
import { styles } from '../element/styles.js';

/** The literal tag around a face. */
export interface TagBox extends OuterBox {
  connected(): void;
  disconnected(): void;
}

/** What the probe inherits from its parent, which here has to hand it on from the tag. */
const handedOn = (
  /#probe\s*\{[^}]*/.exec(styles.join(''))?.[0].match(/[\w-]+(?=:\s*inherit)/g) ?? []
)
  // Zoom multiplies, so the label would get it twice.
  .filter((property) => property !== 'zoom')
  // For the limits of Chromium's tags, and the native element that may stand in for the label.
  .concat('border-radius')
  .map((property) => `${property}:inherit!important`);

/** In a layer, `!important` also beats the locks, which belong on the tag. */
const boxless = `@layer{:host{all:unset!important;display:contents!important;${handedOn.join(';')}}}`;

/** What differs from tag to tag comes from tag-rules.ts, in custom properties. */
const inner =
  'button{min-height:var(--_label-height)}' +
  '#icon{max-width:var(--_icon-frame,2.5em)}' +
  '#probe{border-radius:inherit}';

/** The core, inside a literal tag. It has no box: the tag is the button, and this is its label. */
export class Face extends PermissionElement {
  static override styles: CSSResult[] = [...styles, unsafeCSS(boxless + inner)];

  readonly #tag?: TagBox;

  constructor(tag?: TagBox) {
    super(tag);
    this.#tag = tag;
  }

  override connectedCallback(): void {
    // One with no tag is the copy that `cloneNode` or serialized markup brings along.
    if (!this.#tag) return this.remove();
    this.#tag.connected();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    if (!this.#tag) return;
    super.disconnectedCallback();
    this.#tag.disconnected();
  }
}
