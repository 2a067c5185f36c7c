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
