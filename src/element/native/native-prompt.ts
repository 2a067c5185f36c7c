import { stopTracks } from '../../engine/engine.js';
import { clock } from '../../support/clock.js';
import type { NativeElement } from './stand-in.js';

/** A real prompt cannot be closed this soon. A setting that is out of the person's hands can. */
const INSTANT_MS = 500;

export type Ending =
  | 'action'
  | 'dismiss'
  /** The browser showed no prompt for this click. */
  | 'refused'
  /** Nor will it for the next. */
  | 'unfit';

/** Follows one click on a native element to its end. */
export function awaitEnding(
  native: NativeElement,
  click: Event,
  signal: AbortSignal,
): Promise<Ending> {
  return new Promise((resolve) => {
    const on = (type: string, listener: () => void): void =>
      native.addEventListener(type, listener, { signal });
    on('promptaction', () => resolve('action'));
    on('promptdismiss', () => {
      resolve(clock() - click.timeStamp < INSTANT_MS ? 'unfit' : 'dismiss');
    });
    // The media elements do not show their validity, and answer a refused click with an error.
    on('error', () =>
      resolve(/recently|changed/.test(native.error?.message ?? '') ? 'refused' : 'unfit'),
    );
    // A listener of the page's may yet cancel the click, and then the browser does nothing.
    setTimeout(() => click.defaultPrevented && resolve('unfit'));
  });
}

/**
 * A media element opens its device after a grant, but ignores most constraints, so the capture
 * is always ended. Resolves to whether it worked.
 */
export function discardCapture(native: NativeElement): Promise<boolean> {
  return new Promise((resolve) => {
    for (const type of ['track', 'stream', 'error', 'cancel']) {
      native.addEventListener(type, () => {
        native.track?.stop();
        stopTracks(native.stream);
        resolve(type === 'track' || type === 'stream');
      });
    }
  });
}
