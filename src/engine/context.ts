import type { Context } from '@lit/context';
import type { Engine } from './engine.js';

/** Registered, so that two copies of the package understand each other's engines. */
export const backend: unique symbol = Symbol.for('permission-element.backend');

/** An engine as pages see it: something to hand to a provider. Its working part is private. */
export interface PermissionEngine {
  readonly [backend]: Engine;
}

/**
 * The Lit context from which an element takes its engine; without a value it uses the browser.
 * Elements ask again whenever a `context-provider` event for it reaches their window.
 */
export const engineContext = Symbol.for('permission-element.engine') as unknown as Context<
  unknown,
  PermissionEngine | undefined
>;
