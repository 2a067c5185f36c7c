import { flushTasks } from '../engine/embedded/tasks.js';
import type { Attempt, Engine, Outcome } from '../engine/engine.js';
import type { Access, PermissionType } from '../permission/features.js';
import type { Problem } from '../permission/types.js';

/** Where no synthetic stream can be made, as in jsdom, the grant comes without one. */
const withoutStreamError = (outcome: Outcome): Outcome =>
  (outcome.error as Error | undefined)?.name === 'NotSupportedError' ? { problem: '' } : outcome;

/** An embedded engine's backend, as elements under test see it. */
export class MockBackend implements Engine {
  readonly drawsPrompts = true;
  isMock = true;
  readonly #embedded: Engine;

  constructor(embedded: Engine) {
    this.#embedded = embedded;
  }

  supports(type: PermissionType): boolean {
    return this.#embedded.supports(type);
  }

  obstacle(access: Access): Problem {
    return this.#embedded.obstacle(access);
  }

  observe(access: Access, listener: (state: PermissionState) => void): () => void {
    return this.#embedded.observe(access, listener);
  }

  /** Waits for no timer, so that a test finds the result as soon as its click has been awaited. */
  ask(access: Access, attempt: Attempt): void {
    const report = (outcome: Outcome): void => {
      attempt.report(withoutStreamError(outcome));
      queueMicrotask(flushTasks);
    };
    this.#embedded.ask(access, { ...attempt, report });
    queueMicrotask(flushTasks);
  }
}
