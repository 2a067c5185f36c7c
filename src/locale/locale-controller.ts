import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { findLocale, hostOf, languageOf } from './registry.js';
import { chooseAgain, localeListeners } from './store.js';
import type { Locale } from './types.js';

let langObserver: MutationObserver | undefined;

/** Follows an element's language, and has its messages ready. */
export class LocaleController implements ReactiveController {
  /** Undefined until the first language has loaded, so that English never flashes up. */
  locale?: Locale;
  readonly #host: ReactiveControllerHost & Element;
  readonly #vet: (lang: string) => string;
  #run = 0;

  /** @param vet Gives the `lang` value to use in place of the one that was found. */
  constructor(host: ReactiveControllerHost & Element, vet: (lang: string) => string) {
    this.#host = host;
    this.#vet = vet;
    host.addController(this);
  }

  hostConnected(): void {
    localeListeners.add(this.#choose);
    if (!langObserver) {
      langObserver = new MutationObserver(chooseAgain);
      window.addEventListener('languagechange', chooseAgain);
    }
    for (let node: Element | undefined = this.#host; node; node = hostOf(node)) {
      langObserver.observe(node.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
    this.#choose();
  }

  hostDisconnected(): void {
    localeListeners.delete(this.#choose);
    if (!localeListeners.size) langObserver?.disconnect();
  }

  readonly #choose = (): void => {
    const run = ++this.#run;
    const adopt = (locale: Locale): void => {
      if (run !== this.#run || locale === this.locale) return;
      this.locale = locale;
      this.#host.requestUpdate();
    };
    const found = findLocale(this.#vet(languageOf(this.#host)));
    if (found instanceof Promise) void found.then(adopt);
    else adopt(found);
  };
}
