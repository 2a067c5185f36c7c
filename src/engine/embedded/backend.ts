import type { Attempt, Engine, Outcome } from '../engine.js';
import type { Problem } from '../../permission/types.js';
import { apiOf, descriptorsOf, type Access } from '../../permission/features.js';
import { Captures } from './captures.js';
import { toDescriptor, type TypedDescriptor } from './descriptor.js';
import { toPositionOptions } from './position-options.js';
import { PositionRequest, type Surroundings } from './position-request.js';
import type { PromptQueue, Verdict } from './prompt-queue.js';
import { obstacleTo } from './store.js';

function typedDescriptorsOf(access: Access): TypedDescriptor[] {
  return descriptorsOf(access).map((descriptor) => toDescriptor(descriptor));
}

function outcomeOf({ answer, error }: Verdict, state: PermissionState): Outcome {
  if (error) return { problem: 'unavailable', error };
  // Closing the panel of a grant loses nothing.
  if (answer === 'dismiss') return { answer, problem: state === 'granted' ? '' : 'dismissed' };
  // Whoever stops allowing got what they came for.
  const problem = state === 'denied' && answer !== 'stop-allowing' ? 'blocked-by-site' : '';
  return answer ? { answer: 'action', problem } : { problem };
}

/** The embedded engine as elements see it. */
export class EmbeddedBackend implements Engine {
  readonly drawsPrompts = true;
  readonly #shared: Surroundings;
  readonly #queue: PromptQueue;
  readonly #captures: Captures;

  constructor(shared: Surroundings, queue: PromptQueue) {
    this.#shared = shared;
    this.#queue = queue;
    this.#captures = new Captures(shared.store);
  }

  supports(): boolean {
    return true;
  }

  obstacle(access: Access): Problem {
    return typedDescriptorsOf(access).map(obstacleTo).find(Boolean) ?? '';
  }

  observe(access: Access, listener: (state: PermissionState) => void): () => void {
    const descriptors = typedDescriptorsOf(access);
    let told: PermissionState | undefined;
    const tell = (): void => {
      const state = this.#queue.stateOf(descriptors);
      if (state !== told) listener((told = state));
    };
    const unsubscribe = this.#shared.store.subscribe(tell);
    tell();
    return unsubscribe;
  }

  ask(access: Access, attempt: Attempt): void {
    const { mode, signal } = attempt;
    const descriptors = typedDescriptorsOf(access);
    const stateNow = (): PermissionState => this.#queue.stateOf(descriptors);
    const api = apiOf(access);
    const canDeliver = (): boolean =>
      stateNow() === 'granted' && (api === 'location' || api === 'media');
    const deliver = (): void => {
      if (signal.aborted) return;
      if (!canDeliver()) attempt.report({ problem: '' });
      else if (api === 'location') this.#locate(access, attempt);
      else attempt.report(this.#capture(access, attempt));
    };
    if (mode === 'auto') return deliver();
    if (signal.aborted) return;
    const obstacle = this.obstacle(access);
    if (obstacle) return attempt.report({ problem: obstacle });

    const stage = stateNow();
    this.#queue.ask(
      { descriptors, signal, show: ({ state }) => attempt.prompt(state) },
      (verdict) => {
        if (signal.aborted) return;
        // Without an answer, only a grant that came since the click is a reason to go on.
        const isWanted = verdict.answer ? verdict.answer !== 'dismiss' : stage !== 'granted';
        const more = isWanted && canDeliver();
        attempt.report({ ...outcomeOf(verdict, stateNow()), more });
        if (more) deliver();
      },
    );
  }

  #capture(access: Access, { constraints }: Attempt): Outcome {
    const descriptors = typedDescriptorsOf(access);
    this.#queue.revealDevices(descriptors);
    try {
      return { problem: '', stream: this.#captures.open(descriptors, constraints) };
    } catch (error) {
      return { problem: 'unavailable', error: error as Error };
    }
  }

  #locate(access: Access, attempt: Attempt): void {
    const end = (): void => request.end();
    const problems = { granted: 'unavailable', denied: 'blocked-by-site', prompt: '' } as const;
    const request = new PositionRequest(this.#shared, {
      onPosition: (position) => attempt.report({ problem: '', position, more: attempt.watch }),
      onError: (error) => {
        const state = this.#queue.stateOf(typedDescriptorsOf(access));
        attempt.report({
          problem: problems[state],
          error,
          more: attempt.watch && error.code !== 1,
        });
      },
      onEnd: () => attempt.signal.removeEventListener('abort', end),
      options: toPositionOptions({ enableHighAccuracy: access.precise }),
      repeats: attempt.watch,
      permitted: true,
    });
    attempt.signal.addEventListener('abort', end);
  }
}
