import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { licensesOf } from './licenses.js';
import { minifyTemplates } from './minify-templates.js';

const MAIN = 'permission-element';

const ENTRIES = {
  [MAIN]: 'dist/index.js',
  embedded: 'dist/embedded.js',
  polyfill: 'dist/polyfill.js',
};

const OUTPUT = {
  dir: 'dist/browser',
  format: 'es',
  generatedCode: 'es2015',
  chunkFileNames: 'chunks/[name]-[hash].js',
  hoistTransitiveImports: true,
};

/** Lets the bundles' source maps lead back to the TypeScript. */
const readSourceMaps = {
  name: 'read-source-maps',
  load(id) {
    if (id.includes('node_modules') || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
};

/** The main entry's chunk, then the chunks that load with it. */
function eagerChunks(output) {
  const main = output.find((chunk) => chunk.fileName === `${MAIN}.js`);
  return output.filter((chunk) => chunk === main || main?.imports.includes(chunk.fileName));
}

/** Writes dist/browser/, and returns the gzipped size of what the main entry loads up front. */
export async function bundleForBrowsers() {
  const bundle = await rollup({
    input: ENTRIES,
    plugins: [readSourceMaps, nodeResolve({ browser: true }), minifyTemplates()],
    preserveEntrySignatures: 'strict',
    onwarn(warning, warn) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      if (!warning.ids?.every((id) => id.includes('node_modules'))) warn(warning);
    },
  });

  // Rollup makes a chunk for each set of entries that share code. Merging those that the main
  // entry needs anyway saves requests and compresses better. A trial run finds their modules.
  const trial = eagerChunks((await bundle.generate(OUTPUT)).output);
  const core = new Set(trial.flatMap((chunk) => chunk.moduleIds));
  const { output } = await bundle.write({
    ...OUTPUT,
    sourcemap: true,
    onlyExplicitManualChunks: true,
    manualChunks: (id, { getModuleInfo }) =>
      core.has(id) && !getModuleInfo(id).isEntry ? 'core' : undefined,
    plugins: [terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } })],
  });
  await bundle.close();

  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []);
  writeFileSync(`${OUTPUT.dir}/LICENSES.txt`, licensesOf(modules));
  return eagerChunks(output).reduce(
    (sum, { code }) => sum + gzipSync(code, { level: 9 }).length,
    0,
  );
}
