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

export interface Lazy<Module> {
  /** The module, if it is here. If not, fetches it and calls back once it is. */
  get(onLoad?: () => void): Module | undefined;
  /** Resolves once the fetch has ended, either way. */
  fetch(): Promise<void>;
}

/** A chunk that checks use when they have it, and do without until then. */
export function lazy<Module>(importer: () => Promise<Module>): Lazy<Module> {
  let module: Module | undefined;
  let loading: Promise<void> | undefined;
  const fetch = (): Promise<void> =>
    (loading ??= load(importer).then(
      (loaded) => void (module = loaded),
      // Checks run often, so a failure is remembered for a while.
      () => void setTimeout(() => (loading = undefined), PATIENCE_MS),
    ));
  return {
    fetch,
    get(onLoad) {
      if (!module) void fetch().then(() => module && onLoad?.());
      return module;
    },
  };
}
