const PATIENCE_MS = 5000;

type Importer<Module> = () => Promise<Module>;

let retries = 0;
/** What has arrived, and `null` for what has hung. */
const history = new WeakMap<Importer<unknown>, unknown>();

/**
 * Imports one of our own chunks, and rejects if it hangs. A page's imports of one address share
 * one fetch, and its failure too, so a second try needs a new address.
 */
export function load<Module>(importer: Importer<Module>): Promise<Module> {
  const importAnew = (url: string): Promise<Module> =>
    import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${++retries}`
    ) as Promise<Module>;

  return new Promise<Module>((resolve, reject) => {
    const known = history.get(importer);
    if (known) return resolve(known as Module);
    const timer = setTimeout(() => {
      if (!history.has(importer)) history.set(importer, null);
      reject(new Error('Timed out'));
    }, PATIENCE_MS);
    // A hang gives no error to name the address, nor does WebKit's. Bundled chunks are siblings.
    const sibling = /\.\/[\w-]+-[\w-]{8}\.js/.exec(String(importer))?.[0];
    if (sibling && known === null) importAnew(sibling).then(resolve, () => {});
    importer()
      .catch((error: Error) => {
        const url = /module: (http\S+\.js)$/.exec(error.message)?.[1] ?? sibling;
        if (!url) throw error;
        return importAnew(url);
      })
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  }).then((module) => {
    history.set(importer, module);
    return module;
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
