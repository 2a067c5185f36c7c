// The last step: writes the files.
import { resolve } from 'node:path';
import MagicString from 'magic-string';
import { rollup } from 'rollup';
import { TABLE } from './parts.js';

function exportStatements({ exports, slot }) {
  const names = exports.filter((name) => name !== 'default');
  return (
    (names.length ? `export const{${names}}=${slot};` : '') +
    (exports.includes('default') ? `export default ${slot}.default;` : '')
  );
}

/** A part's code, with its lazy imports aimed at what the given file needs. */
function linked(part, file, parts, heldByEntries) {
  const code = new MagicString(part.code);
  code.replace(/\bimport\("\.\/(.+?)"\)/g, (_, name) => {
    const other = parts.get(name);
    if (!file.lazy.has(other)) return `Promise.resolve(${other.slot})`;
    // `load()` reads this path for a retry, and resolves its `./chunks/…` from an entry.
    const fetch = `import("${file.target.isEntry ? '.' : '..'}/${file.lazy.get(other).path}")`;
    return heldByEntries.has(other) ? `Promise.resolve(${other.slot}??${fetch})` : fetch;
  });
  return { code: code.toString(), map: code.generateDecodedMap({ hires: 'boundary' }) };
}

/** Rollup joins the parts and their source maps. Each file has its own copy of a part. */
export async function writeFiles(dir, files, parts, hash) {
  const heldByEntries = new Set(files.flatMap((file) => (file.target.isEntry ? file.parts : [])));
  const byId = new Map(files.map((file) => [resolve(dir, file.path), file]));
  const find = (id) => {
    const [path, index] = id.split('?part=');
    const file = byId.get(path);
    return { file, part: file.parts[index] };
  };
  const plugin = {
    name: 'link-parts',
    resolveId: (id) => id,
    resolveDynamicImport: (id) => (typeof id === 'string' ? { id, external: true } : null),
    load(id) {
      const { file, part } = find(id);
      if (part) return { code: part.code, map: part.map };
      return file.parts.map((_, n) => `import ${JSON.stringify(`${id}?part=${n}`)};`).join('');
    },
    transform(_, id) {
      const { file, part } = find(id);
      return part && linked(part, file, parts, heldByEntries);
    },
  };

  const bundle = await rollup({
    input: Object.fromEntries([...byId].map(([id, { path }]) => [path, id])),
    plugins: [plugin],
    treeshake: false,
    makeAbsoluteExternalsRelative: false,
  });
  const { output } = await bundle.write({
    dir,
    entryFileNames: '[name]',
    intro: `const ${TABLE}=globalThis[Symbol.for("permission-element ${hash}")]??={};`,
    outro: ({ facadeModuleId }) => exportStatements(byId.get(facadeModuleId).target),
    sourcemap: true,
    compact: true,
  });
  await bundle.close();
  return output;
}
