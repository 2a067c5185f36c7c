// The last key, to tell a focus that the person moved from one that script moved.
import { clock } from '../../support/clock.js';

/** Key presses this close together belong to one run of typing. */
const TYPING_MS = 1000;
/** A menu may move the focus a moment after the arrow key. */
const LAG_MS = 200;

export const navigationKeys = /^(Tab|Arrow|Page|Home|End)/;

interface KeyPress {
  readonly key: string;
  readonly at: number;
  readonly path: WeakSet<EventTarget>;
  readonly followsNavigation: boolean;
  released: boolean;
  focusMoves: number;
}

let last: KeyPress | undefined;

const age = (): number => clock() - (last?.at ?? -Infinity);

export const isTyping = (): boolean => age() < TYPING_MS;

/** Who has just brought the focus to the element, if it was amid key presses. */
export function focusMover(element: Element): 'person' | 'script' | undefined {
  if (!isTyping()) return undefined;
  const { key, path, released, focusMoves } = last!;
  const navigated = navigationKeys.test(key);
  if (navigated && (!released || (focusMoves < 2 && age() < LAG_MS))) return 'person';
  // Escape and its own panel hand the focus back, which surprises nobody.
  return (navigated || /^(.|Enter)$/.test(key)) && !path.has(element) ? 'script' : undefined;
}

/** The person went by key to a menu's item, which passes their next key on to the element. */
export const isPickedInMenu = (element: Element): boolean =>
  !!last?.followsNavigation && !last.path.has(element);

function handleInput(event: Event): void {
  const { type, key, isTrusted } = event as KeyboardEvent;
  if (!isTrusted) return;
  if (type === 'keydown') {
    const path = new WeakSet(event.composedPath());
    const followsNavigation =
      !(event as KeyboardEvent).repeat && navigationKeys.test(last?.key ?? '');
    last = { key, path, followsNavigation, at: clock(), released: false, focusMoves: 0 };
  } else if (!last || type === 'pointerdown') last = undefined;
  else if (type === 'keyup') last.released = true;
  else last.focusMoves++;
}

export function watchKeyboard(view: Window): void {
  for (const type of ['keydown', 'keyup', 'focusin', 'pointerdown']) {
    view.addEventListener(type, handleInput, true);
  }
}
