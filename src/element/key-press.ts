import { onEarlyEvent } from '../support/early-events.js';
import { within } from '../validity/tree.js';

/** The latest real event of Enter or Space, and where that key went down. */
let latest: KeyboardEvent | undefined;
let pressedOn: Element | undefined;

function pressesButtons({ key, isTrusted }: KeyboardEvent): boolean {
  return isTrusted && (key === 'Enter' || key === ' ');
}

onEarlyEvent((event) => {
  const key = event as KeyboardEvent;
  if (!pressesButtons(key) || key.repeat) return;
  const target = key.composedPath()[0] as Element;
  if (key.type === 'keydown') pressedOn = target;
  // The release of the key that opened a menu is not meant for its first item.
  latest = target === pressedOn ? key : undefined;
});

/** The real Enter or Space that is being handled right now, if it was meant for this button. */
export function keyPressFor(surface: Element): KeyboardEvent | undefined {
  const target = pressedOn;
  if (!latest?.eventPhase || !target || target === surface.ownerDocument.body) return undefined;
  const isMeant =
    within(target, (each) => each === surface) ||
    // A menu may keep the focus on itself, on an item around the button, or in its search field.
    within(surface, (each) => each === target) ||
    target.hasAttribute('aria-activedescendant');
  return isMeant ? latest : undefined;
}

/** Makes Enter and Space click an element that holds the focus itself, as they would a button. */
export function clickOnKeys(surface: HTMLElement): void {
  let spaceIsDown = false;
  // As on a button, a listener anywhere can prevent this by cancelling the `keydown`.
  surface.addEventListener('keypress', (event) => {
    if (event.composedPath()[0] !== surface || !pressesButtons(event)) return;
    event.preventDefault();
    if (event.repeat) return;
    latest = event;
    if (event.key === ' ') spaceIsDown = true;
    else surface.click();
  });
  surface.addEventListener('keyup', (event) => {
    if (event.key !== ' ' || !spaceIsDown || !event.isTrusted) return;
    spaceIsDown = false;
    surface.click();
  });
  surface.addEventListener('blur', () => (spaceIsDown = false));
}
