// The first step of the browser build: splits the code into parts, by which entries and which lazy
// imports need it. Several files may hold the same part, so a part runs only if no other copy has,
// and leaves its exports in a table. That is how entries share their state, in any order and under
// any address.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { rollup } from 'rollup';
import { minifyTemplates } from './minify-templates.js';

export const TABLE = '$parts';

/** Lets the bundles' source maps lead back to the TypeScript. */
const readSourceMaps = {
  name: 'read-source-maps',
  load(id) {
    if (id.includes('node_modules') || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
};

/** The parts end up in ES modules, so nothing needs a stand-in. */
const keepModuleSyntax = {
  name: 'keep-module-syntax',
  renderDynamicImport: () => ({ left: 'import(', right: ')' }),
  resolveImportMeta: (property) => `import.meta${property ? `.${property}` : ''}`,
};

/** Where a part's exports are, given the file names of all parts. */
const slotOf = (name, names) => `${TABLE}[${names.toSorted().indexOf(name)}]`;

/** Rollup writes CommonJS, which unlike a module can be put in a function. */
const runOnce = {
  name: 'run-once',
  renderChunk(code, { fileName }, _, { chunks }) {
    const names = Object.keys(chunks);
    const edited = new MagicString(code);
    edited.replace(/\brequire\('\.\/(.+?)'\)/g, (_, name) => slotOf(name, names));
    const slot = slotOf(fileName, names);
    edited.prepend(`${slot} || ((exports) => {\n`).append(`\n})(${slot} = {});`);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
};

/** Many times quicker than Terser, for files that are a few percent larger. */
const quickMinifier = {
  name: 'quick-minifier',
  renderChunk: (code) =>
    transform(code, { minify: true, sourcemap: true, charset: 'utf8', legalComments: 'none' }),
};

const bestMinifier = () =>
  terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } });

/** Rollup's chunks for the given entries, minified, by file name, each with its `slot`. */
export async function splitIntoParts(input, { fast }) {
  const bundle = await rollup({
    input,
    plugins: [readSourceMaps, nodeResolve({ browser: true }), minifyTemplates(), keepModuleSyntax],
    preserveEntrySignatures: 'strict',
    onwarn(warning, warn) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      if (!warning.ids?.every((id) => id.includes('node_modules'))) warn(warning);
    },
  });
  const { output } = await bundle.generate({
    format: 'cjs',
    exports: 'named',
    esModule: false,
    strict: false,
    generatedCode: { preset: 'es2015', symbols: false },
    minifyInternalExports: true,
    hoistTransitiveImports: false,
    chunkFileNames: '[name].js',
    sourcemap: 'hidden',
    sourcemapPathTransform: (source, map) => resolve(dirname(map), source),
    plugins: [runOnce, fast ? quickMinifier : bestMinifier()],
  });
  await bundle.close();
  const chunks = output.filter(({ type }) => type === 'chunk');
  const names = chunks.map(({ fileName }) => fileName);
  return new Map(names.map((name, n) => [name, { ...chunks[n], slot: slotOf(name, names) }]));
}
