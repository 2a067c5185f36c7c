import { clock } from '../../support/clock.js';
import { contains, type Box } from '../box.js';
import { COOL_DOWN_MS } from '../ledger.js';
import { focusMover, isPickedInMenu, isTyping, watchKeyboard } from './keyboard.js';
import { stepListeners, watchPointer, type Point, type StepListener } from './pointer.js';

/** An Enter this soon after Tab may come before the scroll that follows Tab has ended. */
const TAB_SCROLL_MS = 1500;
/** For this long after a refusal, another click shows that the first was meant. */
const SECOND_TRY_MS = 5000;

export type Click = Pick<UIEvent, 'detail'> & { readonly pointerType?: string };

export interface AimTarget {
  /** Where the button was last seen in its viewport. */
  readonly box?: Box;
  /** The person has brought the pointer or the focus to it. */
  aimed(): void;
  /** Script has put it in the way of a key press. */
  steered(): void;
}

function watchInput(view?: Window | null): void {
  if (!view) return;
  watchPointer(view);
  watchKeyboard(view);
}

// From the start, because the press that inserts the first button comes before that button.
watchInput(globalThis.window);

const holds = (box: Box, { clientX: x, clientY: y }: Point): boolean =>
  contains(box, { left: x, right: x, top: y, bottom: y });

/** Tells one button when a person aims at it, and when script steers a key onto it. */
export class AimWatcher implements EventListenerObject {
  readonly #surface: Element;
  readonly #target: AimTarget;
  /** A key has gone down on it since it got the focus. */
  #ownsKey = false;
  #tabbedAt = -Infinity;
  #refusedAt = -Infinity;

  constructor(surface: Element, target: AimTarget) {
    this.#surface = surface;
    this.#target = target;
    surface.addEventListener('focusin', this, true);
  }

  watch(on: boolean): void {
    const view = this.#surface.ownerDocument.defaultView;
    if (view !== window) watchInput(view);
    stepListeners[on ? 'add' : 'delete'](this.#handleStep);
    this.noteRefusal(false);
  }

  /** What a click itself tells of whether it was meant for this button. */
  intentOf({ detail, pointerType }: Click): 'tabbed' | 'meant' | undefined {
    const now = clock();
    const sinceRefusal = now - this.#refusedAt;
    if (sinceRefusal >= COOL_DOWN_MS && sinceRefusal < SECOND_TRY_MS) return 'meant';
    if (detail && pointerType !== '') return undefined;
    if (now - this.#tabbedAt < TAB_SCROLL_MS) return 'tabbed';
    if (isPickedInMenu(this.#surface)) return 'meant';
    // With neither pointer nor key behind it, it comes from assistive technology, by name.
    return isTyping() ? undefined : 'meant';
  }

  /** A cool-down has just refused a click, or else no refusal stands any more. */
  noteRefusal(refused: boolean): void {
    this.#refusedAt = refused ? clock() : -Infinity;
  }

  handleEvent({ type, key, repeat, isTrusted }: KeyboardEvent): void {
    if (!isTrusted || !stepListeners.has(this.#handleStep)) return;
    if (type === 'focusin') {
      for (const each of ['keydown', 'keyup']) this.#surface.addEventListener(each, this, true);
      this.#ownsKey = false;
      const mover = focusMover(this.#surface);
      if (mover === 'person') this.#aimByKey();
      else if (mover) this.#target.steered();
    } else if (type === 'keyup') {
      // The only sign of a Tab that went down in another document, or in the browser's toolbar.
      if (key === 'Tab') this.#aimByKey();
    } else if (!repeat) this.#ownsKey = true;
    else if (!this.#ownsKey && /^( |Enter)$/.test(key)) {
      // A repeat is no second try, however long after the last it comes.
      this.noteRefusal(false);
      this.#target.steered();
    }
  }

  #aimByKey(): void {
    this.#tabbedAt = clock();
    this.#target.aimed();
  }

  /** Goes by the box, because a backdrop that is fading out still takes the pointer's events. */
  readonly #handleStep: StepListener = (to, from) => {
    const { box } = this.#target;
    if (!box || to.view !== this.#surface.ownerDocument.defaultView) return;
    const arrived =
      holds(box, to) || (to.type === 'pointerdown' && to.composedPath().includes(this.#surface));
    if (arrived && !(from && holds(box, from))) this.#target.aimed();
  };
}
