// The second step: decides which parts each file holds. No file imports another statically, so each
// takes one round trip, and a failed one can be fetched again on its own.

/**
 * @typedef {object} File
 * @property {string} path From dist/browser/.
 * @property {object} target The part whose exports the file has.
 * @property {object[]} parts In the order in which they run.
 * @property {Map<object, File>} lazy Where to fetch each lazily imported part that may be missing.
 */

/**
 * An entry holds all that it needs. A lazy file leaves out what its importers hold, so it may come
 * in several forms: the panel brings Lit along only for an entry that has none.
 *
 * @param {Map<string, object>} parts
 * @param {Record<string, object[]>} extras By entry, lazily imported parts that it holds anyway.
 * @returns {File[]}
 */
export function planFiles(parts, extras, hash) {
  const files = new Map();

  function withImports(part, found) {
    if (found.has(part)) return;
    for (const name of part.imports) withImports(parts.get(name), found);
    found.add(part);
  }

  function freePath(name) {
    const taken = [...files.values()].map(({ path }) => path);
    for (let count = 1; ; count++) {
      const path = `chunks/${name}${count > 1 ? `-${count}` : ''}-${hash}.js`;
      if (!taken.includes(path)) return path;
    }
  }

  function fileFor(target, loaded) {
    const present = new Set(loaded);
    for (const part of [...(target.isEntry ? extras[target.name] : []), target]) {
      withImports(part, present);
    }
    const own = [...present].filter((part) => !loaded.has(part));
    const lazy = new Map(
      own
        .flatMap(({ dynamicImports }) => dynamicImports.map((name) => parts.get(name)))
        .filter((part) => !present.has(part))
        .map((part) => [part, fileFor(part, present)]),
    );
    const key = [
      ...own.map(({ slot }) => slot),
      ...[...lazy.values()].map(({ path }) => path),
    ].join();
    if (!files.has(key)) {
      const path = loaded.size ? freePath(target.name) : target.fileName;
      files.set(key, { path, target, parts: own, lazy });
    }
    return files.get(key);
  }

  for (const name of Object.keys(extras)) fileFor(parts.get(`${name}.js`), new Set());
  return [...files.values()];
}
