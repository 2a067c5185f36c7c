import { keyOf, type EmbeddedDescriptor, type TypedDescriptor } from './descriptor.js';
import type { PromptQueue, Question } from './prompt-queue.js';
import type { PermissionStore } from './store.js';

/** Lets the person pick one of the options. Anything else is a refusal. */
export type Chooser = <Option>(
  options: readonly Option[],
  descriptor: Readonly<EmbeddedDescriptor>,
) => Option | undefined | Promise<Option | undefined>;

let showPrompt: Question['show'] = () => Promise.resolve(undefined);

/** The engine draws nothing. The entry hands it the prompt for requests that no button made. */
export function useScriptPrompt(show: Question['show']): void {
  showPrompt = show;
}

/** The specification's "request permission to use" and "prompt the user to choose". */
export class ScriptRequests {
  readonly #store: PermissionStore;
  readonly #queue: PromptQueue;
  readonly #chooser: Chooser | undefined;
  /** Equal requests share a prompt, so that dismissing it does not bring up its twin. */
  readonly #open = new Map<string, Promise<void>>();
  /** What was picked without asking, earliest first, by descriptor. */
  readonly #picked = new Map<string, Set<unknown>>();

  constructor(store: PermissionStore, queue: PromptQueue, chooser?: Chooser) {
    this.#store = store;
    this.#queue = queue;
    this.#chooser = chooser;
  }

  async request(descriptor: TypedDescriptor): Promise<'granted' | 'denied'> {
    if (this.#store.state(descriptor) === 'prompt') await this.#prompt(descriptor);
    if (this.#store.state(descriptor) !== 'granted') return 'denied';
    this.#queue.revealDevices([descriptor]);
    return 'granted';
  }

  async choose<Option>(
    descriptor: TypedDescriptor,
    options: readonly Option[],
  ): Promise<Option | 'denied'> {
    const chooser = this.#chooser;
    const denied = (): boolean => this.#store.state(descriptor) === 'denied';
    if (denied() || !options.length) return 'denied';
    if (!chooser) {
      const granted = (await this.request(descriptor)) === 'granted';
      return granted ? this.#pick(descriptor, options) : 'denied';
    }
    return this.#queue.inTurn(async () => {
      if (denied()) return 'denied';
      const option = (await chooser([...options], descriptor)) as Option;
      return options.includes(option) && !denied() ? option : 'denied';
    });
  }

  #prompt(descriptor: TypedDescriptor): Promise<void> {
    const key = keyOf(descriptor);
    const prompt =
      this.#open.get(key) ??
      new Promise<void>((resolve) => {
        this.#queue.ask({ descriptors: [descriptor], show: showPrompt }, () => {
          this.#open.delete(key);
          resolve();
        });
      });
    this.#open.set(key, prompt);
    return prompt;
  }

  /** The same set of options must give the same answer, in whatever order it comes. */
  #pick<Option>(descriptor: TypedDescriptor, options: readonly Option[]): Option {
    const picked = (this.#picked.get(keyOf(descriptor)) ?? new Set()) as Set<Option>;
    const option = [...picked, ...options].find((each) => options.includes(each)) as Option;
    this.#picked.set(keyOf(descriptor), picked.add(option));
    return option;
  }
}
