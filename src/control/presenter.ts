import type { Note, PanelView } from '../panel/types.js';
import { load } from '../support/load.js';
import type { Conversation, PanelLink } from './open-panel.js';

/** Loads the panel's code on first need, and shows whatever is still wanted once it is there. */
export class Presenter {
  readonly #link: PanelLink;
  #view?: PanelView;
  #conversation?: Conversation;
  #noteTimer?: ReturnType<typeof setTimeout>;
  #hideNote?: () => void;

  constructor(link: PanelLink) {
    this.#link = link;
  }

  get isOpen(): boolean {
    return !!this.#conversation?.isOpen;
  }

  /** Without a view, closes the panel. */
  show(view?: PanelView): void {
    const conversation = this.#conversation;
    this.#view = view;
    if (!view) {
      this.#conversation = undefined;
      return conversation?.close();
    }
    load(importPanel)
      .then(({ Conversation }) => {
        if (view === this.#view)
          return (this.#conversation ??= new Conversation(this.#link)).show(view);
      })
      .catch(() => view === this.#view && this.#link.send({ type: 'panel-failed' }));
  }

  /** Without a note, takes it away. */
  note(note?: Note, delay = 0): void {
    clearTimeout(this.#noteTimer);
    this.#hideNote?.();
    this.#noteTimer = this.#hideNote = undefined;
    if (!note) return;
    const timer = (this.#noteTimer = setTimeout(() => {
      load(importPanel)
        .then(({ openNote }) => {
          if (timer === this.#noteTimer) this.#hideNote = openNote(this.#link.context(), note);
        })
        // A note is a courtesy. The click has had its prompt, or its event.
        .catch(() => {});
    }, delay));
  }
}

export function importPanel(): Promise<typeof import('./open-panel.js')> {
  return import('./open-panel.js');
}
