import type { PromptChoice } from '../../permission/types.js';
import { weakest } from '../../permission/features.js';
import type { EmbeddedDescriptor, TypedDescriptor } from './descriptor.js';
import { revealsDevices, type PermissionStore } from './store.js';
import { report } from './tasks.js';

/** A question for the `prompt` option. */
export interface PromptRequest {
  /** One descriptor, or camera and microphone together. */
  readonly descriptors: readonly Readonly<EmbeddedDescriptor>[];
  /** The stage: the weakest of their states. */
  readonly state: PermissionState;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** The panel's choices, and `deny`, which refuses at any stage. */
export type PromptAnswer = PromptChoice | 'deny';

/** The `prompt` option: answers in place of the panel. */
export type PromptHandler = (request: PromptRequest) => PromptAnswer | Promise<PromptAnswer>;

export interface Question {
  readonly descriptors: readonly TypedDescriptor[];
  /** Shows the panel. Not used if the engine has a `prompt` option. */
  readonly show: (request: PromptRequest) => Promise<PromptChoice | undefined>;
  /** Set if the panel is an element's, which only the element can close. Withdraws the question. */
  readonly signal?: AbortSignal;
}

export interface Verdict {
  /** Missing if nobody answered. */
  readonly answer?: PromptAnswer;
  /** Why the question could not be put. */
  readonly error?: Error;
}

const answers: readonly PromptAnswer[] = [
  'allow-always',
  'allow-once',
  'continue-allowing',
  'stop-allowing',
  'continue-denying',
  'deny',
  'dismiss',
];

/** Puts one question at a time, and applies each answer before the next question. */
export class PromptQueue {
  readonly #store: PermissionStore;
  readonly #handler: PromptHandler | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(store: PermissionStore, handler?: PromptHandler) {
    this.#store = store;
    this.#handler = handler;
  }

  stateOf(descriptors: readonly TypedDescriptor[]): PermissionState {
    return weakest(descriptors.map((descriptor) => this.#store.state(descriptor)));
  }

  /** Runs a job once all earlier ones have ended. */
  inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(job);
    this.#last = result.catch(() => undefined);
    return result;
  }

  /** Calls `settle` exactly once, straight after the answer has been applied. */
  ask(question: Question, settle: (verdict: Verdict) => void): void {
    const { descriptors, signal } = question;
    const queuedAt = this.stateOf(descriptors);
    this.inTurn(async () => {
      const state = this.stateOf(descriptors);
      const decidedMeanwhile = state !== queuedAt && state !== 'prompt';
      // Refusing the microphone does not take away a camera that was allowed earlier.
      const atStake = descriptors.filter((descriptor) => this.#store.state(descriptor) === state);
      const verdict = signal?.aborted || decidedMeanwhile ? {} : await this.#put(question, state);
      if (verdict.answer) this.#apply(verdict.answer, descriptors, atStake);
      settle(verdict);
    }).catch(report);
  }

  /** Grants `device-info` after a successful request for a camera or microphone. */
  revealDevices(descriptors: readonly TypedDescriptor[]): void {
    if (descriptors.some(revealsDevices)) this.#store.set([{ name: 'device-info' }], 'granted');
  }

  async #put({ descriptors, show, signal }: Question, state: PermissionState): Promise<Verdict> {
    const controller = new AbortController();
    const withdraw = (): void => controller.abort();
    const withdrawn = new Promise<undefined>((resolve) => {
      controller.signal.addEventListener('abort', () => resolve(undefined));
    });
    signal?.addEventListener('abort', withdraw);
    const unsubscribe = this.#store.subscribe(() => {
      if (this.stateOf(descriptors) !== state) withdraw();
    });
    try {
      const request = { descriptors: [...descriptors], state, signal: controller.signal };
      const answer = this.#handler ? askHandler(this.#handler, request) : show(request);
      return { answer: await Promise.race([withdrawn, answer]) };
    } catch (error) {
      report(error);
      return { error: error instanceof Error ? error : new Error(String(error)) };
    } finally {
      unsubscribe();
      signal?.removeEventListener('abort', withdraw);
    }
  }

  #apply(
    answer: PromptAnswer,
    descriptors: readonly TypedDescriptor[],
    atStake: readonly TypedDescriptor[],
  ): void {
    if (answer === 'allow-always' || answer === 'allow-once') {
      this.#store.set(descriptors, 'granted', answer === 'allow-always');
    } else if (answer === 'stop-allowing') {
      this.#store.set(descriptors, 'denied');
    } else if (answer === 'deny' || answer === 'continue-denying') {
      this.#store.set(atStake, 'denied');
    }
  }
}

async function askHandler(handler: PromptHandler, request: PromptRequest): Promise<PromptAnswer> {
  const answer = await handler(request);
  if (answers.includes(answer)) return answer;
  throw new TypeError(`prompt must answer one of ${answers.join(', ')}, not "${String(answer)}"`);
}
