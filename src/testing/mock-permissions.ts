import { backend } from '../engine/context.js';
import { EmbeddedEngine } from '../engine/embedded/embedded-engine.js';
import { checkOptions, type EmbeddedEngineOptions } from '../engine/embedded/options.js';
import type { PromptHandler } from '../engine/embedded/prompt-queue.js';
import { readsDevice } from '../engine/embedded/sources.js';
import { MockBackend } from './mock-backend.js';

/** What `mockPermissions()` gives. */
export interface PermissionsMock {
  /** The installed engine, for `setPermission()` and `setPosition()`. */
  readonly engine: EmbeddedEngine;
  /** Gives the page its own permissions back, and the elements their checks. */
  readonly restore: () => void;
}

const answers = {
  prompt: 'allow-once',
  granted: 'continue-allowing',
  denied: 'continue-denying',
} as const;

const allowIfUndecided: PromptHandler = ({ state }) => answers[state];

class MockEngine extends EmbeddedEngine {
  readonly #backend = new MockBackend(super[backend]);

  override get [backend](): MockBackend {
    return this.#backend;
  }
}

function createEngine(options: EmbeddedEngineOptions): MockEngine {
  try {
    return new MockEngine(options);
  } catch (error) {
    // Here every bad option is a `TypeError`, an impossible position too.
    throw error instanceof RangeError ? new TypeError(error.message) : error;
  }
}

/**
 * Installs an embedded engine for a site's own tests. Until `restore()`, the elements that use it
 * skip the layout checks and cool-downs, and accept a synthetic click.
 */
export function mockPermissions(options: EmbeddedEngineOptions = {}): PermissionsMock {
  checkOptions(options);
  if (options.source && readsDevice in options.source) {
    throw new TypeError(
      'source must not be a BrowserSource: a synthetic click never reaches a real device',
    );
  }
  const engine = createEngine({ ...options, prompt: options.prompt ?? allowIfUndecided });
  const uninstall = engine.install();
  return {
    engine,
    restore() {
      engine[backend].isMock = false;
      uninstall();
    },
  };
}
