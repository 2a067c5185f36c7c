import { wordingOf } from '../locale/wording.js';
import { createLayer } from './layer.js';
import { placeBeside, watchLayout } from './placement.js';
import type { Note, PanelContext } from './types.js';

/** Time for assistive technology to notice a new live region. */
const announceDelay = 100;

/** Shows a small bubble beside the anchor. Returns the function that removes it. */
export function showNote({ parent, anchor, locale }: PanelContext, note: Note): () => void {
  const { lang, dir, text } = wordingOf(locale);
  const root = createLayer(parent);
  root.host.setAttribute('data-permission-note', '');

  const bubble = parent.ownerDocument.createElement('div');
  Object.assign(bubble, { className: 'note', lang, dir });
  bubble.setAttribute('role', 'status');
  // A live region announces only changes: the text is shown at once, and exposed a moment later.
  const silent = bubble.appendChild(parent.ownerDocument.createElement('span'));
  silent.setAttribute('aria-hidden', 'true');
  silent.textContent = text.notes[note];
  const timer = setTimeout(() => bubble.replaceChildren(text.notes[note]), announceDelay);
  root.append(bubble);

  if (typeof bubble.showPopover === 'function' && bubble.isConnected) {
    bubble.popover = 'manual';
    bubble.showPopover();
  }
  const update = (): void => placeBeside(bubble, anchor, true);
  const stopWatching = watchLayout(bubble, anchor, update);
  update();

  return () => {
    clearTimeout(timer);
    stopWatching();
    root.host.remove();
  };
}
