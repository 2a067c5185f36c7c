import type { LitElement, ReactiveController } from 'lit';
import type { Runner } from '../control/runner.js';
import type { Warn } from '../permission/attributes.js';
import { lazy } from '../support/load.js';
import type { Description } from './description.js';
import { FormEntry } from './form-entry.js';
import type { Preview } from './preview.js';

const previewChunk = lazy(() => import('./preview.js'));
const descriptionChunk = lazy(() => import('./description.js'));

interface Host extends LitElement {
  readonly name: string;
  readonly disabled: boolean;
  readonly preview: string;
  readonly stream: MediaStream | null;
}

/** Makes the controllers for `name`, `preview` and `aria-describedby` when a page first uses them. */
export class OptionalParts implements ReactiveController {
  form?: FormEntry;
  preview?: Preview;
  #description?: Description;
  readonly #host: Host;
  readonly #surface: Element;
  readonly #runner: Runner;
  readonly #warn: Warn;

  constructor(host: Host, surface: Element, runner: Runner, warn: Warn) {
    this.#host = host;
    this.#surface = surface;
    this.#runner = runner;
    this.#warn = warn;
    host.addController(this);
  }

  /** Its own attribute or, with a `name`, a fieldset's. */
  get isDisabled(): boolean {
    const { disabled, name } = this.#host;
    return !!(disabled || (name && this.form?.isInDisabledFieldset));
  }

  hostUpdate(): void {
    const host = this.#host;
    const surface = this.#surface;
    // Not loaded late: a form that is sent early would lose its position without a word.
    if (host.name) this.form ??= new FormEntry(host, surface, this.#runner);
    if (this.#runner.state.options.streamOwner === 'control' && !this.preview) {
      const module = previewChunk.get(() => host.requestUpdate());
      this.preview = module && new module.Preview(host, surface, this.#warn);
    }
    if (!this.#description && surface.hasAttribute('aria-describedby')) {
      const module = descriptionChunk.get(() => host.requestUpdate());
      this.#description = module && new module.Description(host, surface);
    }
  }
}
