// One observer of each kind, shared by all buttons.
import { requestPass } from './scheduler.js';
import type { Parts } from './style/parts.js';

export interface Observed {
  resized(): void;
  intersected(entry: IntersectionObserverEntry): void;
}

const owners = new WeakMap<Element, Observed>();
let resizes: ResizeObserver | undefined;
let intersections: IntersectionObserver | undefined;

/** The widths and heights that are observed, as one value. */
export function sizeOf({ surface, label }: Parts): string {
  return [surface, label].flatMap((each) => [each.offsetWidth, each.offsetHeight]).join();
}

/** Starts reporting to `owner`, or stops if there is none. */
export function observe({ surface, label }: Parts, owner?: Observed): void {
  resizes ??=
    globalThis.ResizeObserver &&
    new ResizeObserver((entries) => {
      for (const { target } of entries) owners.get(target)?.resized();
    });
  intersections ??=
    globalThis.IntersectionObserver &&
    new IntersectionObserver(
      (entries) => {
        for (const entry of entries) owners.get(entry.target)?.intersected(entry);
        requestPass();
      },
      {
        threshold: [0, 0.5, 0.7, 0.8, 0.9, 1],
        trackVisibility: true,
        delay: 100,
      } as IntersectionObserverInit,
    );
  const action = owner ? 'observe' : 'unobserve';
  for (const element of [surface, label]) {
    if (owner) owners.set(element, owner);
    else owners.delete(element);
    resizes?.[action](element, { box: 'border-box' });
  }
  intersections?.[action](surface);
}
