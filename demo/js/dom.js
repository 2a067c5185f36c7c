export const $ = (selector, root = document) => root.querySelector(selector);

export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function on(target, types, listener) {
  for (const type of types.split(' ')) target.addEventListener(type, listener);
}

/** Leaves equal text alone, so that a selection survives and a live region stays quiet. */
export function write(node, text) {
  if (node.textContent !== text) node.textContent = text;
}
