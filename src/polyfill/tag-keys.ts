import { notePress, pressesButtons } from '../element/key-press.js';

/** Makes Enter and Space click an element that holds the focus itself, as they would a button. */
export function clickOnKeys(surface: HTMLElement): void {
  let spaceIsDown = false;
  // As on a button, a listener anywhere can prevent this by cancelling the `keydown`.
  surface.addEventListener('keypress', (event) => {
    if (event.composedPath()[0] !== surface || !pressesButtons(event)) return;
    event.preventDefault();
    if (event.repeat) return;
    notePress(event);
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
