import type { Warn } from '../permission/attributes.js';

const PAGE_CONTENT =
  'permission,geolocation,permission-element,script,h1,h2,h3,h4,h5,h6,section,article,main,nav,aside,header,footer';

/** Whether an element holds what no fallback would. */
export function holdsPage(element: Element): boolean {
  // jsdom has no `CSS.escape`.
  const selector = `${PAGE_CONTENT},${element.localName.replace(/[^\w-]/gu, '\\$&')}`;
  return [...element.children].some(
    (child) =>
      child.slot !== 'alternative' && (child.matches(selector) || child.querySelector(selector)),
  );
}

/**
 * HTML does not close `<tag />`, so the rest of the parent lands inside it. If the children look
 * like that, this puts them where the author meant them to be.
 */
export function releaseSwallowed(
  element: Element,
  warn: Warn,
  unclosed = holdsPage(element),
  keep?: Node,
): void {
  if (!element.isConnected || !unclosed) return;
  const children = [...element.childNodes].filter(
    (child) => child !== keep && (child as Partial<Element>).slot !== 'alternative',
  );
  warn(
    `"/>" does not close this tag, so the page ended up inside it. Write </${element.localName}>.`,
  );
  const parent = element.parentNode as ParentNode & { moveBefore?: ParentNode['insertBefore'] };
  // Last first, so that the order holds even if a moved element releases its own children at once.
  // `moveBefore` keeps focus, and does not reload frames.
  for (const child of children.reverse()) {
    (parent.moveBefore ?? parent.insertBefore).call(parent, child, element.nextSibling);
  }
}

/** Runs once the parser can add no more children. */
export function whenParsed(page: Document, run: () => void): void {
  if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', run, { once: true });
  else queueMicrotask(run);
}
