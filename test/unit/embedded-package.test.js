import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** The source files behind a browser bundle and every chunk that it can load. */
async function sourcesOf(entry) {
  const { metafile } = await build({
    entryPoints: [`dist/browser/${entry}.js`],
    absWorkingDir: pathOf(''),
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).flatMap(
    (file) => JSON.parse(readFileSync(pathOf(`${file}.map`), 'utf8')).sources,
  );
}

describe('the other entries', () => {
  it('hold nothing of the mock, and only the polyfill holds the polyfill', async () => {
    for (const entry of ['permission-element', 'headless', 'embedded', 'polyfill', 'testing']) {
      const sources = await sourcesOf(entry);
      for (const folder of ['polyfill', 'testing']) {
        const holds = sources.some((source) => source.includes(`src/${folder}/`));
        assert.equal(holds, entry === folder, `${folder} in ${entry}`);
      }
    }
  });
});

describe('the embedded entry', () => {
  it('has no part in the main bundle', async () => {
    const isEmbedded = (source) => /embedded|src\/provider/.test(source);
    assert.ok((await sourcesOf('embedded')).some(isEmbedded));
    assert.deepEqual((await sourcesOf('permission-element')).filter(isEmbedded), []);
  });

  it('loads twice in Node, and exports only its public names', async () => {
    await import('../../dist/embedded.js');
    assert.deepEqual(Object.keys(await import('../../dist/embedded.js?again')), [
      'BrowserSource',
      'EmbeddedEngine',
      'PermissionProvider',
      'RouteSource',
      'SettableSource',
    ]);
  });
});
