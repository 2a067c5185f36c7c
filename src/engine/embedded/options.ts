import type { PositionInit } from './coordinates.js';
import { isObject, toDescriptor, toState, type EmbeddedPermissionName } from './descriptor.js';
import type { PromptHandler } from './prompt-queue.js';
import type { GrantStorage } from './saved-grants.js';
import type { Chooser } from './script-requests.js';
import type { PositionSource } from './sources.js';
import type { Decision } from './store.js';

/** What `new EmbeddedEngine()` takes. */
export interface EmbeddedEngineOptions {
  /** The states to start with. A name that is left out starts as `prompt`. */
  readonly states?: Readonly<Partial<Record<EmbeddedPermissionName, PermissionState>>>;
  /** The position to start at. Without it or a `source`, the position is unavailable. */
  readonly position?: PositionInit | null;
  /** Where positions come from, in place of `position`. */
  readonly source?: PositionSource;
  /** Answers in place of the panel. */
  readonly prompt?: PromptHandler;
  /** Picks among the options of `choose()`. */
  readonly chooser?: Chooser;
  /** Keeps "every visit" grants. Pass a function where reaching the storage may itself throw. */
  readonly storage?: GrantStorage | (() => GrantStorage);
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

const hasMethods = (value: unknown, ...methods: string[]): boolean =>
  isObject(value) && methods.every((method) => isFunction(value[method]));

const rules: Record<keyof EmbeddedEngineOptions, [(value: unknown) => boolean, string]> = {
  states: [isObject, "an object such as { camera: 'denied' }"],
  position: [isObject, 'an object with a latitude and a longitude, or null'],
  source: [(value) => hasMethods(value, 'watch'), 'an object with a watch method'],
  prompt: [isFunction, 'a function'],
  chooser: [isFunction, 'a function'],
  storage: [
    (value) => isFunction(value) || hasMethods(value, 'getItem', 'setItem', 'removeItem'),
    'an object like localStorage, or a function that returns one',
  ],
};

export function checkOptions(options: EmbeddedEngineOptions): void {
  if (!isObject(options)) throw new TypeError('options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`"${name}" is not one of the options ${Object.keys(rules).join(', ')}`);
    }
    const [accepts, expected] = rules[name as keyof typeof rules];
    if (value !== undefined && value !== null && !accepts(value)) {
      throw new TypeError(`${name} must be ${expected}`);
    }
  }
  if (options.position && options.source) {
    throw new TypeError('position and source exclude each other');
  }
}

export function toDecisions(states: EmbeddedEngineOptions['states']): Decision[] {
  return Object.entries(states ?? {})
    .filter(([, state]) => state !== undefined)
    .map(([name, state]) => [toDescriptor({ name }, 'states'), toState(state, `states.${name}`)]);
}
