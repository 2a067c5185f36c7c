import type { Warn } from '../permission/attributes.js';
import { holdsPage, releaseSwallowed } from '../element/swallowed.js';
import { isMediaTag, tags } from './names.js';

// The parser keeps no trace of "/>", so an unclosed tag is known by signs alone.

const NEVER_FALLBACK = `${tags.join()},script`;
const BLOCKS = 'p,div,ul,ol,dl,table,form,figure,pre,hr,img,video,canvas,iframe';

/** Tags that came out of an unclosed one, and so are probably written the same way. */
const released = new WeakSet<Element>();

const textOf = (node: Node | null | undefined): string =>
  node?.nodeType === globalThis.Node.TEXT_NODE ? (node as Text).data : '';

/** The indentation of the last line, if white space holds a line break. */
const indentOf = (space: string): number =>
  space.includes('\n') ? space.length - space.lastIndexOf('\n') - 1 : NaN;

/** Renderers mark their root with a property, as in `__reactContainer$`, `_vnode` or `_$litPart$`. */
function isRendered(node: Node | null): boolean {
  for (; node; node = node.parentNode) {
    if (Object.keys(node).some((key) => key.startsWith('_'))) return true;
  }
  return false;
}

function isUnclosed(element: Element, face: Node, parsed: boolean): boolean {
  const [first] = [...element.childNodes].filter((node) => node !== face);
  if (!first) return false;
  // An unclosed tag runs to the end of its parent, unless a script has appended something since.
  if (element.nextSibling) return parsed && !isRendered(element) && holdsPage(element);

  const before = textOf(element.previousSibling);
  const inside = textOf(first);
  const ownIndent = indentOf(before.slice(before.trimEnd().length));
  const childIndent = indentOf(inside.slice(0, inside.length - inside.trimStart().length));
  if (childIndent <= ownIndent || element.querySelector(NEVER_FALLBACK)) return true;
  if (isRendered(element)) return false;
  if (holdsPage(element) || released.has(element)) return true;
  // It starts on the tag's line, yet takes in the line break before the end of the parent.
  const endsLine = /\n\s*$/.test(textOf(element.lastChild)) && !/^\s*\n/.test(inside);
  if (isMediaTag(element.localName) && endsLine) return true;
  // `<geolocation>` has always been published with an end tag.
  return (
    parsed &&
    element.localName !== 'geolocation' &&
    (/^ \S/.test(inside) || !!element.querySelector(BLOCKS))
  );
}

/** Gives the page back what a tag such as `<camera />` has swallowed. */
export function releaseIfUnclosed(element: Element, face: Node, parsed: boolean, warn: Warn): void {
  if (!isUnclosed(element, face, parsed)) return;
  for (const tag of element.querySelectorAll(tags.join())) released.add(tag);
  releaseSwallowed(element, warn, true, face);
}
