import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../scripts/paths.js';
import { exportedFiles, lacksTypes, pack, run, temporaryFolder } from '../support/package.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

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
