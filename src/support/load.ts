const PATIENCE_MS = 5000;

type Importer<Module> = () => Promise<Module>;

let retries = 0;
/** What has arrived or is on its way, so that many callers make one request. */
const fetches = new WeakMap<Importer<unknown>, Promise<unknown>>();
const hung = new WeakSet<Importer<unknown>>();

function fetchChunk(importer: Importer<unknown>): Promise<unknown> {
  // A hang gives no error to name the address, nor does WebKit's. A bundler writes it relative.
  const path = /\.\/[\w/-]+-[\w-]{8}\.js/.exec(String(importer))?.[0];
  // Where a chunk serves other chunks too, a bundler picks the module out of its exports.
  const member = /\.then\([\w$() ]+=> ?[\w$]+\.([\w$]+)\)/.exec(String(importer))?.[1];

  /** A page's imports of one address share one fetch, and its failure, so a retry needs another. */
  async function importAnew(url: string): Promise<unknown> {
    const chunk = (await import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${++retries}`
    )) as Record<string, unknown>;
    return member ? chunk[member] : chunk;
  }

  return new Promise((resolve, reject) => {
    if (hung.delete(importer) && path) importAnew(path).then(resolve, () => {});
    importer()
      .catch((error: Error) => {
        const url = /module: (http\S+\.js)$/.exec(error.message)?.[1] ?? path;
        if (!url) throw error;
        return importAnew(url);
      })
      .then(resolve, reject);
  });
}

/**
 * Imports one of our own chunks, and rejects if it hangs. Calling it again with the same function
 * gives the same module, or tries again.
 */
export function load<Module>(importer: Importer<Module>): Promise<Module> {
  const fetching = (!hung.has(importer) && fetches.get(importer)) || fetchChunk(importer);
  fetches.set(importer, fetching);
  return new Promise((resolve, reject) => {
    const isLatest = (): boolean => fetches.get(importer) === fetching;
    const timer = setTimeout(() => {
      if (isLatest()) hung.add(importer);
      reject(new Error('Timed out'));
    }, PATIENCE_MS);
    fetching
      .then(
        (module) => {
          hung.delete(importer);
          resolve(module as Module);
        },
        (error: Error) => {
          if (isLatest()) fetches.delete(importer);
          reject(error);
        },
      )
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
