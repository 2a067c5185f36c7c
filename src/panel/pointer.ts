import { matches } from './surroundings.js';
import type { PanelChoice } from './types.js';

/** How long after opening a tap on the anchor counts as the second half of a double tap. */
const doubleTapTime = 500;

function isOver(box: DOMRect | undefined, { clientX: x, clientY: y }: MouseEvent): boolean {
  return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** What presses and clicks do in the dialog. */
export class PanelPointer {
  readonly #dialog: HTMLDialogElement;
  readonly #anchorBox: DOMRect | undefined;
  readonly #choose: (choice: PanelChoice) => void;
  readonly #openedAt = Date.now();
  #pressedOutside = false;
  #secondTap = false;

  constructor(
    dialog: HTMLDialogElement,
    anchorBox: DOMRect | undefined,
    choose: (choice: PanelChoice) => void,
  ) {
    this.#dialog = dialog;
    this.#anchorBox = anchorBox;
    this.#choose = choose;
  }

  /** Takes an event on one of the panel's own nodes. */
  handle(event: PointerEvent, target: Element): void {
    if (event.type === 'pointerdown') {
      this.#pressedOutside = this.#isOutside(event, target);
      // Not every touch browser counts taps in `detail`.
      this.#secondTap =
        event.pointerType === 'touch' &&
        Date.now() - this.#openedAt < doubleTapTime &&
        isOver(this.#anchorBox, event);
    } else if (event.type === 'mousedown') {
      // It would take the focus away, or select text.
      if (this.#isOutside(event, target)) event.preventDefault();
    } else if (event.type === 'click') {
      this.#handleClick(event, target);
    }
  }

  /** Keeps a click on the author's alternative from a label or link around the element. */
  shieldSurroundings(event: Event): void {
    const path = event.composedPath();
    const border = path.indexOf(this.#dialog);
    const actsByItself = 'a[href], label, summary, input, select, button:not([type=button])';
    if (
      path.slice(border).some((node) => matches(node, 'a[href], label, summary')) &&
      !path.slice(0, border).some((node) => matches(node, actsByItself))
    ) {
      event.preventDefault();
    }
  }

  #handleClick(event: MouseEvent, target: Element): void {
    // A label or link around the element would act on it.
    event.preventDefault();
    if (!event.isTrusted || event.detail > 1 || (event.detail && this.#secondTap)) return;
    const button = target.closest<HTMLElement>('[data-choice]');
    if (button) this.#choose(button.dataset.choice as PanelChoice);
    else if (this.#pressedOutside && this.#isOutside(event, target)) this.#choose('dismiss');
  }

  #isOutside(event: MouseEvent, target: Element): boolean {
    return !target.closest('dialog *') && !isOver(this.#dialog.getBoundingClientRect(), event);
  }
}
