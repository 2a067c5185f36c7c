import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { planFiles } from './files.js';
import { licensesOf } from './licenses.js';
import { writeFiles } from './link.js';
import { splitIntoParts } from './parts.js';

const FOLDER = 'dist/browser';
const MAIN = 'permission-element';

const ENTRIES = {
  [MAIN]: 'dist/index.js',
  embedded: 'dist/embedded.js',
  headless: 'dist/headless.js',
  polyfill: 'dist/polyfill.js',
  testing: 'dist/testing.js',
};

/** These entries hold the list of languages, which saves a round trip to a translated label. */
const WITH_CATALOG = [MAIN, 'polyfill'];

/** One for the whole build: only parts of one build fit together, and equal names compress well. */
function hashOf(parts) {
  const hash = createHash('sha256');
  for (const { code } of parts.values()) hash.update(code);
  return hash.digest('hex').slice(0, 8);
}

/** Writes dist/browser/, and returns the gzipped size of the main entry. */
export async function bundleForBrowsers({ fast } = {}) {
  const parts = await splitIntoParts(ENTRIES, { fast });
  const hash = hashOf(parts);
  const extras = Object.fromEntries(
    Object.keys(ENTRIES).map((name) => [
      name,
      WITH_CATALOG.includes(name) ? [parts.get('catalog.js')] : [],
    ]),
  );
  const output = await writeFiles(FOLDER, planFiles(parts, extras, hash), parts, hash);

  const modules = [...parts.values()].flatMap(({ moduleIds }) => moduleIds);
  writeFileSync(`${FOLDER}/LICENSES.txt`, licensesOf(modules));
  const { code } = output.find(({ fileName }) => fileName === `${MAIN}.js`);
  return gzipSync(code, { level: 9 }).length;
}
