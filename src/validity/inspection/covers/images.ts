// Script cannot get at a background image, so it makes a copy of those that cost no request.
import { requestPass } from '../../scheduler.js';

const MAX_KEPT = 32;

const copies = new Map<string, HTMLImageElement>();
const loading = new Set<Promise<void>>();

/** A copy of a computed `url()`, which may be incomplete yet, if the address is a local one. */
export function copyOf(image: string): HTMLImageElement | undefined {
  let copy = copies.get(image);
  if (copy || !/^url\("(data|blob):/.test(image)) return copy;
  if (copies.size >= MAX_KEPT) copies.delete(copies.keys().next().value!);
  copies.set(image, (copy = new globalThis.Image()));
  copy.src = image
    .slice('url("'.length, -'")'.length)
    .replace(
      /\\(?:([\da-f]{1,6}) ?|(.))/gi,
      (_, code: string, character?: string) =>
        character ?? String.fromCodePoint(parseInt(code, 16)),
    );
  if (!copy.complete) awaitImage(copy);
  return copy;
}

function awaitImage(copy: HTMLImageElement): void {
  const ended: Promise<void> = new Promise((resolve) => {
    copy.onload = copy.onerror = resolve;
  }).then(() => {
    loading.delete(ended);
    requestPass(true);
  });
  loading.add(ended);
}

/** Settles once the images that the last check had to pass over can be read. */
export function imagesLoading(): Promise<unknown> | undefined {
  return loading.size ? Promise.all(loading) : undefined;
}
