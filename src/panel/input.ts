import type { PanelChoice } from './types.js';

/** How long after opening a tap on the anchor counts as the second half of a double tap. */
const doubleTapTime = 500;

/** Events that the element around the panel, or a widget around that, would take for its own. */
const contained = [
  'click',
  'dblclick',
  'keydown',
  'keyup',
  'mousedown',
  'mouseup',
  'pointerdown',
  'pointerup',
];

function isOver(element: Element | undefined, { clientX: x, clientY: y }: MouseEvent): boolean {
  const box = element?.getBoundingClientRect();
  return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

function includes(path: readonly EventTarget[], selector: string): boolean {
  return path.some((node) => (node as Partial<Element>).matches?.(selector));
}

/** Turns what a person does to the dialog into choices, and keeps it from the page around. */
export function listenForChoices(
  root: ShadowRoot,
  dialog: HTMLDialogElement,
  anchor: Element | undefined,
  choose: (choice: PanelChoice) => void,
): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => root.addEventListener(type, listener as EventListener);
  // Slotted content is the author's: frameworks need its events to reach the document.
  const isOwn = (event: Event): boolean => root.contains(event.target as Node);
  const isOutside = (event: MouseEvent): boolean =>
    isOwn(event) && !(event.target as Element).closest('dialog *') && !isOver(dialog, event);

  const openedAt = Date.now();
  let pressedOutside = false;
  let secondTap = false;

  on('pointerdown', (event) => {
    pressedOutside = isOutside(event);
    // Not every touch browser counts taps in `detail`.
    secondTap =
      event.pointerType === 'touch' &&
      Date.now() - openedAt < doubleTapTime &&
      isOver(anchor, event);
  });

  on('mousedown', (event) => {
    // It would take the focus away, or select text.
    if (isOutside(event)) event.preventDefault();
  });

  on('click', (event) => {
    if (!isOwn(event)) return shieldSurroundings(event, root);
    // A label or link around the element would act on it.
    event.preventDefault();
    if (!event.isTrusted || event.detail > 1 || (event.detail && secondTap)) return;
    const button = (event.target as Element).closest<HTMLElement>('[data-choice]');
    if (button) choose(button.dataset.choice as PanelChoice);
    else if (pressedOutside && isOutside(event)) choose('dismiss');
  });

  on('keydown', (event) => {
    // A held key presses one button once.
    if (event.key === 'Enter' && event.repeat && isOwn(event)) event.preventDefault();
    if (event.key !== 'Escape' || !event.isTrusted) return;
    // A dialog of the page's own, underneath, must stay open.
    event.stopPropagation();
    if (event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    choose('dismiss');
  });

  // Other ways to close a dialog, such as Android's back gesture.
  dialog.addEventListener('cancel', (event) => {
    if (event.isTrusted && event.target === dialog) choose('dismiss');
  });

  for (const type of contained) {
    root.addEventListener(type, (event) => {
      if (isOwn(event)) event.stopPropagation();
    });
  }
}

/** Keeps a click on the author's alternative from a label or link around the element. */
function shieldSurroundings(event: Event, root: ShadowRoot): void {
  const path = event.composedPath();
  const border = path.indexOf(root);
  const actsByItself = 'a[href], label, summary, input, select, button:not([type=button])';
  if (
    includes(path.slice(border), 'a[href], label, summary') &&
    !includes(path.slice(0, border), actsByItself)
  ) {
    event.preventDefault();
  }
}
