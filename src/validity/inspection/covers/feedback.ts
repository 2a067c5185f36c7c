// Paint that answers the person's own pointer or keys: a ripple, or a tint under the pointer.
import { gap } from '../../box.js';
import { clock } from '../../../support/clock.js';
import { requestPass, whileWatched } from '../../scheduler.js';
import { within } from '../../tree.js';
import { followAnimations } from '../page-watcher.js';
import { ancestorsOf, boxOf } from '../layout.js';
import { letsClicksThrough, type Layer } from './layers.js';

/** What is first seen this soon after a press or release was started by it. */
const RESPONSE_MS = 500;
/** How long a ripple may last that is drawn frame by frame, so that its end cannot be known. */
const LINGER_MS = 1500;

/** The most alpha of a tint for hover or focus. */
const TINT = 0.2;
/** The most alpha of a ripple whose press was beside the button, or was not observed. */
const WASH = 0.5;

interface Press {
  readonly time: number;
  readonly isOn: (button: Element) => boolean;
  /** It came before this code did, if at all. */
  readonly assumed?: boolean;
}

const presses = new WeakMap<Document, Press>();
const watches = new WeakMap<Document, AbortSignal>();
/** When each ripple should have gone. */
const ripples = new WeakMap<Element, number>();
let timer: number | undefined;

/** @param approached The person is at the button: in Chromium, that is what fetches this code. */
export function watchPresses(surface: Element, approached: boolean): void {
  const page = surface.ownerDocument;
  const signal = whileWatched();
  if (watches.get(page) === signal) return;
  watches.set(page, signal);
  const note = (isOn: Press['isOn'], assumed?: boolean): void => {
    presses.set(page, { time: clock(), isOn, assumed });
  };
  const handlePointer = ({ isTrusted, x, y }: PointerEvent): void => {
    const point = { left: x, right: x, top: y, bottom: y };
    if (isTrusted) note((button) => gap(boxOf(button), point) <= 0);
  };
  const handleKey = ({ isTrusted, key }: KeyboardEvent): void => {
    const activates = key === 'Enter' || key === ' ';
    if (isTrusted && activates) note((button) => button.matches(':focus-within'));
  };
  const options = { capture: true, passive: true, signal };
  for (const phase of ['down', 'up'] as const) {
    page.defaultView!.addEventListener(`pointer${phase}`, handlePointer, options);
    page.defaultView!.addEventListener(`key${phase}`, handleKey, options);
  }
  if (approached) note((button) => button === surface, true);
}

/** Whether an animation that will end is running on it. */
function isAnimated({ element, pseudo }: Layer): boolean {
  return element.getAnimations?.({ subtree: true }).some(({ playState, effect }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    return (
      playState === 'running' &&
      target === element &&
      (pseudoElement ?? undefined) === pseudo &&
      effect!.getComputedTiming().endTime !== Infinity
    );
  });
}

/** Whether the nearest box that holds both, short of the whole page, has the pointer or focus. */
function sharesAttention({ element }: Layer, button: Element): boolean {
  const holder = ancestorsOf(button).find((each) => within(element, (other) => other === each));
  return !!holder?.matches(':is(:hover,:focus-within):not(html,body)');
}

/** Whether a layer that has newly come over the button is no cover. */
export function isFeedback(layer: Layer, alpha: number, button: Element): boolean {
  const { element } = layer;
  const animated = isAnimated(layer);
  const isLight = (limit: number): boolean => alpha <= limit && letsClicksThrough(layer);
  if (isLight(TINT) && (animated || sharesAttention(layer, button))) return true;
  // What hides the label and stands still is a cover, whatever brought it.
  if (alpha >= 1 && !animated) return false;

  const now = clock();
  const press = presses.get(button.ownerDocument);
  const isAnswer =
    press &&
    (now - press.time < RESPONSE_MS || button.matches(':active')) &&
    (press.isOn(button) ? !press.assumed || animated || alpha <= WASH : animated && isLight(WASH));
  if (isAnswer) {
    ripples.set(element, now + LINGER_MS);
    // It may stay, and nothing else would tell.
    clearTimeout(timer);
    timer = setTimeout(requestPass, LINGER_MS + 1);
    followAnimations(element.ownerDocument);
  }
  const end = ripples.get(element);
  return end !== undefined && (animated || now < end);
}
