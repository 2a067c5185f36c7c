import { html, nothing, render, type TemplateResult } from 'lit';
import { wordingOf } from '../locale/wording.js';
import { contentOf } from './content.js';
import { listenForChoices } from './input.js';
import { createLayer } from './layer.js';
import { placeBeside, watchLayout } from './placement.js';
import { detectPlatform } from './platform.js';
import { renderContent } from './template.js';
import type { PanelChoice, PanelView, PanelContext } from './types.js';

interface Listener {
  choose(choice: PanelChoice): void;
  /** The dialog has gone from view without a person's doing. */
  lost(): void;
}

function focusedElement(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** The dialog's nodes, from opening to removal. */
export class Modal {
  readonly #context: PanelContext;
  readonly #listener: Listener;
  readonly #root: ShadowRoot;
  readonly #dialog: HTMLDialogElement;
  readonly #opener: Element | null;
  readonly #stopWatching: () => void;
  /** Passes the element's `alternative` child on to the slot in the dialog. */
  readonly #relay: HTMLSlotElement;
  #view: PanelView | undefined;

  constructor(context: PanelContext, listener: Listener) {
    const { parent, anchor } = context;
    this.#context = context;
    this.#listener = listener;
    this.#opener = focusedElement(parent.ownerDocument);
    this.#root = createLayer(parent);

    const dialog = (this.#dialog = parent.ownerDocument.createElement('dialog'));
    // Firefox and WebKit would make the dialog itself an unseen tab stop.
    dialog.tabIndex = -1;
    dialog.setAttribute('aria-labelledby', 'title');
    dialog.setAttribute('aria-describedby', 'text');
    dialog.addEventListener('close', () => dialog.isConnected && listener.lost());
    this.#root.append(dialog);
    listenForChoices(this.#root, dialog, anchor, listener.choose);

    this.#relay = parent.ownerDocument.createElement('slot');
    this.#relay.name = 'alternative';
    this.#relay.style.setProperty('display', 'contents', 'important');
    this.#relay.addEventListener('slotchange', () => this.#render());
    if (parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE) this.#root.host.append(this.#relay);

    this.#stopWatching = watchLayout(dialog, anchor, () => this.#place());
  }

  show(view: PanelView): void {
    const dialog = this.#dialog;
    const isSameStep = this.#view?.kind === 'help' && view.kind === 'help';
    this.#view = view;
    dialog.classList.remove('waiting');
    this.#render();
    if (!dialog.hasAttribute('open') && dialog.isConnected) this.#open();
    // Never a button, which a held Enter key would press. After "Try again" the focus stays put.
    if (!isSameStep || !this.#root.activeElement) this.#focus('h2');
    dialog.scrollTop = 0;
    this.#place();
  }

  /** Shows that a choice has been taken. */
  wait(): void {
    this.#dialog.classList.add('waiting');
  }

  remove(): void {
    this.#stopWatching();
    this.#view = undefined;
    this.#dialog.close?.();
    this.#root.host.remove();
    const target = this.#opener?.isConnected ? this.#opener : this.#context.anchor;
    (target as Partial<HTMLElement> | undefined)?.focus?.({ preventScroll: true });
  }

  #open(): void {
    const dialog = this.#dialog;
    if (typeof dialog.showModal === 'function') return dialog.showModal();
    // Without the top layer, a scrim takes outside clicks and two stops turn Tab around.
    dialog.setAttribute('open', '');
    dialog.setAttribute('role', 'dialog');
    dialog.setAttribute('aria-modal', 'true');
    const stop = (className: string, selector: string): HTMLElement => {
      const element = dialog.ownerDocument.createElement('div');
      element.addEventListener('focus', () => this.#focus(selector));
      return Object.assign(element, { className, tabIndex: 0 });
    };
    dialog.before(stop('scrim', '[data-choice=dismiss]'));
    dialog.after(stop('stop', 'button'));
  }

  #focus(selector: string): void {
    this.#dialog.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  }

  #place(): void {
    // A modal dialog inside a hidden element would leave the page inert with nothing to see.
    if (this.#dialog.getClientRects().length) placeBeside(this.#dialog, this.#context.anchor);
    else this.#listener.lost();
  }

  #render(): void {
    const view = this.#view;
    if (!view) return;
    const { lang, dir, text } = wordingOf(this.#context.locale);
    Object.assign(this.#dialog, { lang, dir });
    const content = contentOf(view, this.#context, detectPlatform(navigator));
    const alternative = view.kind === 'help' ? this.#renderAlternative() : nothing;
    render(renderContent(content, text.buttons.close, alternative), this.#dialog);
  }

  #renderAlternative(): TemplateResult | typeof nothing {
    if (!this.#relay.assignedElements({ flatten: true }).length) return nothing;
    // It is written in the page's language, which the panel may not speak.
    const dir = getComputedStyle(this.#root.host).direction;
    return html`<div class="alternative" dir=${dir}><slot></slot></div>`;
  }
}
