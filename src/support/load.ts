const PATIENCE_MS = 5000;

let retries = 0;

/**
 * Imports one of our own chunks, and rejects if it hangs. Chromium remembers a failed import for
 * the life of the page, so a failure is tried again under a new address, which its error names.
 */
export function load<Module>(importer: () => Promise<Module>): Promise<Module> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Timed out')), PATIENCE_MS);
    importer()
      .catch((error: Error) => {
        const url = /^Failed to fetch.*: (http\S+\.js)$/.exec(error.message)?.[1];
        if (!url) throw error;
        return import(
          /* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${++retries}`
        ) as Promise<Module>;
      })
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** A chunk that checks use when they have it, and do without until then. */
export interface Lazy<Module> {
  module?: Module;
  /** The module, if it is here. If not, fetches it and calls back once it is. */
  get(onLoad?: () => void): Module | undefined;
  /** Resolves once the fetch has ended, either way. */
  fetch(): Promise<unknown>;
}

export function lazy<Module>(importer: () => Promise<Module>): Lazy<Module> {
  let loading: Promise<unknown> | undefined;
  const chunk: Lazy<Module> = {
    fetch: () =>
      (loading ??= load(importer).then(
        (module) => (chunk.module = module),
        // Checks run often, so a failure is remembered for a while.
        () => setTimeout(() => (loading = undefined), PATIENCE_MS),
      )),
    get(onLoad) {
      if (!chunk.module) void chunk.fetch().then(() => chunk.module && onLoad?.());
      return chunk.module;
    },
  };
  return chunk;
}
