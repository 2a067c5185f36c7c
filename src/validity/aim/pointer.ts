// Where the person's pointer has been, to tell one that goes somewhere from one that rests.
import { clock } from '../../support/clock.js';

/** A hand that trembles stays within this many pixels. */
const TREMOR = 8;
/** A second tap is meant for the same thing as the first if it is this near and this soon. */
const SAME_SPOT = 30;
const SAME_SPOT_MS = 2000;

export type Point = Pick<MouseEvent, 'clientX' | 'clientY' | 'screenX' | 'screenY'>;

/** `from` is undefined if the pointer comes from outside the page, or from the air. */
export type StepListener = (to: PointerEvent, from?: Point) => void;

export const stepListeners = new Set<StepListener>();

/** Where the mouse last stepped to. Unknown while it is outside the page. */
let place: Point | undefined;
/** Where it last crossed into an element: by moving, or because the element came to it. */
let crossing: Point | undefined;
let tap: Point | undefined;
let tappedAt = 0;

/** A copy, because an event would keep its target alive. */
const pointOf = ({ clientX, clientY, screenX, screenY }: Point): Point => ({
  clientX,
  clientY,
  screenX,
  screenY,
});

/** On the screen, because a frame can move under a resting pointer. */
const gap = (a: Point, b: Point): number =>
  Math.hypot(a.screenX - b.screenX, a.screenY - b.screenY);

function step(to: PointerEvent, from?: Point): void {
  for (const listener of stepListeners) listener(to, from);
}

function followMouse(event: PointerEvent): void {
  const isMove = event.type === 'pointermove';
  // A crossing that is not part of this event shows where the mouse has been resting.
  if (crossing && (gap(crossing, event) || !(place || isMove))) place = crossing;
  crossing = undefined;
  if (place && gap(place, event) <= TREMOR) return;
  const from = place;
  place = pointOf(event);
  const length = Math.hypot(event.movementX, event.movementY);
  if (from || !length || length > TREMOR) step(event, from);
}

function followFinger(event: PointerEvent): void {
  const now = clock();
  if (event.type === 'pointerup') [tap, tappedAt] = [pointOf(event), now];
  const again = tap && now - tappedAt < SAME_SPOT_MS && gap(tap, event) < SAME_SPOT;
  if (event.type === 'pointerdown' && !again) step(event);
}

const leavesPage = ({ relatedTarget }: PointerEvent): boolean =>
  !relatedTarget || (relatedTarget as Element).localName === 'iframe';

function handlePointer(event: PointerEvent): void {
  if (!event.isTrusted) return;
  if (/touch|pen/.test(event.pointerType)) followFinger(event);
  else if (event.type === 'pointerover') crossing = pointOf(event);
  else if (event.type !== 'pointerout') followMouse(event);
  else if (leavesPage(event)) place = crossing = undefined;
}

export function watchPointer(view: Window): void {
  for (const type of ['over', 'out', 'move', 'down', 'up'] as const) {
    view.addEventListener(`pointer${type}`, handlePointer, true);
  }
}
