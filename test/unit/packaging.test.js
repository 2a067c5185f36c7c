import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../scripts/paths.js';
import {
  exportedFiles,
  lacksTypes,
  pack,
  project,
  run,
  temporaryFolder,
} from '../support/package.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const modules = exportedFiles().filter(({ file }) => file.endsWith('.js'));

describe('the tarball', { skip: lacksTypes }, () => {
  let folder, tarball, files;
  before(async () => ({ tarball, files } = await pack((folder = temporaryFolder()))));
  after(() => rmSync(folder, { recursive: true, force: true }));

  it('holds every exported file, and no sources or tests', () => {
    assert.deepEqual(
      exportedFiles().filter(({ file }) => !files.includes(file)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /^(src|test|scripts|demo)\//.test(file)),
      [],
    );
  });

  it('has source maps that carry their sources', () => {
    const scripts = files.filter((file) => /^dist\/(?!locales\/).*\.js$/.test(file));
    assert.ok(scripts.length > 0);
    for (const file of scripts) {
      assert.match(read(file), /\/\/# sourceMappingURL=\S+\.map\s*$/, file);
      assert.ok(files.includes(`${file}.map`), file);
      const { sources, sourcesContent = [] } = JSON.parse(read(`${file}.map`));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
      assert.deepEqual(
        sources.filter((source) => !/\.ts$|node_modules/.test(source)),
        [],
        file,
      );
    }
  });

  it('is clean under publint', async () => {
    const { buffer } = new Uint8Array(readFileSync(tarball));
    const { messages, pkg } = await publint({ pack: { tarball: buffer }, strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('is clean under attw, as a package of ES modules only', async () => {
    const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    const language = ['--include-entrypoints', 'locales/de', 'locales/de.js'];
    const report = await run(folder, process.execPath, attw, tarball, ...options, ...language);
    assert.match(report, /permission-element\/locales\/de/);
  });
});

describe('the exports', () => {
  it('all import in Node, together and twice', async () => {
    for (const { specifier } of modules) {
      await import(specifier);
      await import(`${import.meta.resolve(specifier)}?again`);
    }
    assert.equal(customElements.get('permission-element').name, 'PermissionElement');
  });

  for (const { specifier } of modules.filter((module) => !module.file.includes('locales'))) {
    it(`import ${specifier} in a Node process of its own`, async () => {
      const code = `await import('${specifier}'); console.log('imported');`;
      assert.equal(
        await run(root, process.execPath, '--input-type=module', '-e', code),
        'imported\n',
      );
    });
  }

  it('keep inner modules private', async () => {
    for (const path of ['dist/index.js', 'dist/element/events.js', 'dist/browser/chunks/x.js']) {
      await assert.rejects(import(`permission-element/${path}`), {
        code: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
      });
    }
  });

  it('survive a bare import in a bundler exactly when they register something', async () => {
    for (const { specifier, file } of modules) {
      const { outputFiles } = await build({
        stdin: { contents: `import '${specifier}';`, resolveDir: root },
        bundle: true,
        format: 'esm',
        external: ['lit', '@lit/context', 'colorjs.io'],
        write: false,
        logLevel: 'silent',
      });
      const inert = file === 'dist/element.js' || file.startsWith('types/');
      assert.equal(outputFiles[0].text === '', inert, specifier);
    }
  });

  it('are all that `sideEffects` names', () => {
    const exported = exportedFiles().map(({ file }) => `./${file}`);
    for (const pattern of project.sideEffects) {
      const [start] = pattern.split('*');
      assert.ok(
        existsSync(join(root, start)) && exported.some((file) => file.startsWith(start)),
        pattern,
      );
    }
  });
});

describe('the manifest', () => {
  const declarations = JSON.parse(read('custom-elements.json')).modules.flatMap(
    (module) => module.declarations,
  );

  for (const { tagName, attributes, members } of declarations) {
    it(`lists the attributes that <${tagName}> observes, and members that it has`, async () => {
      await Promise.all([import('permission-element'), import('permission-element/embedded')]);
      const Class = customElements.get(tagName);
      const names = attributes.map(({ name }) => name).filter((name) => name !== 'lang');
      assert.deepEqual(names.sort(), [...Class.observedAttributes].sort());
      for (const { name, description, static: isStatic } of members) {
        assert.ok(name in (isStatic ? Class : Class.prototype), name);
        assert.ok(description, `${name} has no description`);
      }
    });
  }

  it('lists the attributes that the template typings have', () => {
    const typed = read('types/shared.d.ts');
    for (const { name } of declarations.flatMap(({ attributes }) => attributes)) {
      if (!/^(on|lang$)/.test(name)) assert.match(typed, new RegExp(`^  '?${name}'?\\??:`, 'm'));
    }
  });
});
