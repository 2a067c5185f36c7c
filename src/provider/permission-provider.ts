import { css, html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { backend, type PermissionEngine } from '../engine/context.js';
import { EmbeddedEngine } from '../engine/embedded/embedded-engine.js';
import { EngineSupply } from '../engine/embedded/supply.js';
import { createStyledRoot } from '../support/shadow-root.js';

/**
 * Gives an engine to the permission elements inside it, across shadow roots. The nearest provider
 * that has an engine wins. It makes no box of its own.
 *
 * @tagname permission-provider
 * @summary Gives an embedded engine to the permission elements inside it.
 * @attr {'embedded'} engine - `embedded` makes the provider create an engine of its own.
 * @slot - The content that uses the engine.
 */
export class PermissionProvider extends LitElement {
  static override properties: PropertyDeclarations = { engine: { noAccessor: true } };

  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  readonly #supply = new EngineSupply(this);
  #engine: EmbeddedEngine | undefined;
  #own: EmbeddedEngine | undefined;

  /**
   * The engine for the subtree; it can be swapped at any time. Setting `'embedded'` selects the
   * provider's own engine. Without an engine, elements use what is further out.
   */
  get engine(): EmbeddedEngine | undefined {
    return this.#engine;
  }

  set engine(value: EmbeddedEngine | 'embedded' | null | undefined) {
    // Frameworks set the property where the markup shows an attribute, so both take the keyword.
    const given: unknown = typeof value === 'string' ? value.trim().toLowerCase() : value;
    if (given === 'embedded') {
      this.#engine = this.#own ??= new EmbeddedEngine();
    } else if (!given || (given as Partial<PermissionEngine>)[backend]) {
      this.#engine = (given || undefined) as EmbeddedEngine | undefined;
    } else {
      const shown = typeof given === 'string' ? `"${given.slice(0, 40)}"` : `this ${typeof given}`;
      console.warn(
        `<permission-provider>: engine must be "embedded" or an EmbeddedEngine, so ${shown} is ignored.`,
      );
      return;
    }
    this.#supply.set(this.#engine);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Takes up at once an engine that was assigned before this class was defined.
    this.performUpdate();
    if (this.#engine) this.#supply.announce();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that a slot of ours showed is still in the page, and hears nothing by itself.
    this.#supply.reassign();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this);
  }

  readonly #handleSlotChange = (): void => {
    if (!this.#engine) return;
    this.#supply.reassign();
    this.#supply.announce();
  };

  protected override render(): TemplateResult {
    return html`<slot @slotchange=${this.#handleSlotChange}></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'permission-provider': PermissionProvider;
  }
}
