import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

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

  it("has types that fit the DOM's", () => {
    const file = pathOf('src/usage.ts').replaceAll('\\', '/');
    const code = `
      import { EmbeddedEngine, type PositionSource } from './embedded.js';
      const engine = new EmbeddedEngine({ states: { camera: 'denied' }, storage: localStorage });
      const like: Pick<Navigator, 'permissions' | 'geolocation'> = engine;
      like.geolocation.watchPosition(({ coords }) => engine.setPosition(coords));
      const status: Promise<PermissionStatus> = engine.permissions.query({ name: 'midi', sysex: true });
      const option: Promise<1 | 2 | 'denied'> = engine.choose({ name: 'bluetooth' }, [1, 2] as const);
      const source: PositionSource = { watch: (receiver) => (receiver.error(), () => {}) };
      new EmbeddedEngine({ source, prompt: async ({ state }) => (state === 'prompt' ? 'allow-once' : 'deny'), chooser: (all) => all[0] });
      document.createElement('permission-provider').engine = engine;
      // @ts-expect-error
      engine.setPermission({ name: 'location' }, 'granted');`;
    const { config } = ts.readConfigFile(pathOf('tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf(''));
    const host = ts.createCompilerHost(options);
    host.readFile = (path) => (path === file ? code : ts.sys.readFile(path));
    const program = ts.createProgram([file], options, host);
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    assert.deepEqual(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      [],
    );
  });
});
