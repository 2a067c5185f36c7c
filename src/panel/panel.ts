import { Modal } from './modal.js';
import type { PanelChoice, PanelView, PanelContext } from './types.js';

/** The dialog that asks, manages a grant, or explains a problem. */
export class Panel {
  /** Resolves when it first closes, for whatever reason. */
  readonly closed: Promise<void>;
  readonly #context: PanelContext;
  #modal: Modal | undefined;
  #resolve: ((choice: PanelChoice | undefined) => void) | undefined;
  #announceClose?: () => void;

  constructor(context: PanelContext) {
    this.closed = new Promise((resolve) => (this.#announceClose = resolve));
    this.#context = context;
  }

  get open(): boolean {
    return !!this.#modal;
  }

  /**
   * Opens the panel or changes its view, and gives the person's choice. Only a dismissal closes it.
   * Gives nothing if the view is replaced or closed first, or if the parent is not rendered.
   */
  show(view: PanelView): Promise<PanelChoice | undefined> {
    this.#settle(undefined);
    return new Promise((resolve) => {
      this.#resolve = resolve;
      this.#modal ??= new Modal(this.#context, {
        choose: (choice) => this.#choose(choice),
        lost: () => this.close(),
      });
      this.#modal.show(view);
    });
  }

  /** Removes the panel, and returns the focus to where it was. */
  close(): void {
    const modal = this.#modal;
    this.#modal = undefined;
    this.#settle(undefined);
    modal?.remove();
    this.#announceClose?.();
  }

  #choose(choice: PanelChoice): void {
    this.#settle(choice);
    if (choice === 'dismiss') this.close();
    else this.#modal?.wait();
  }

  #settle(choice: PanelChoice | undefined): void {
    this.#resolve?.(choice);
    this.#resolve = undefined;
  }
}
