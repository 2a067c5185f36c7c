// A site outside the checkout installs the package, and runs the manual's recipes as written.
// Needs the npm registry, or a cache that holds these packages.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/paths.js';
import { listen, sendFile } from '../../scripts/static-server.js';
import { findBrowser, selectedEngines } from '../support/browsers.js';
import { examplesIn } from '../support/examples.js';
import { pack, run, temporaryFolder } from '../support/package.js';

/** The last major versions that run on Node 20. */
const TOOLS = [
  'vitest@4',
  'jsdom@29',
  'happy-dom@21',
  '@testing-library/dom@10',
  '@testing-library/user-event@14',
  '@playwright/test@1',
];

const PAGE = `<!doctype html>
  <html lang="en">
    <script type="module" src="/node_modules/permission-element/dist/browser/permission-element.js"></script>
    <permission-element type="geolocation" when-granted="use"></permission-element>
  </html>`;

/** Vitest's reporter writes to stdout, so anything on stderr would be ours or the DOM's. */
const VITEST = `import { spawnSync } from 'node:child_process';
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', ...process.argv.slice(2)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  console.log(JSON.stringify({ stdout, stderr }));`;

describe("a site's own tests", () => {
  const folder = temporaryFolder();
  const site = join(folder, 'site');
  const write = (name, text) => writeFileSync(join(site, name), text);

  before(async () => {
    mkdirSync(site);
    write('package.json', '{ "private": true, "type": "module" }');
    write('index.html', PAGE);
    write('run-vitest.js', VITEST);
    cpSync(join(root, 'test/fixtures/site-tests'), site, { recursive: true });
    for (const { code } of examplesIn(readFileSync(join(root, 'docs/testing-a-site.md'), 'utf8'))) {
      const [, name] = /^\/\/ (\S+\.js)/.exec(code) ?? [];
      if (name) write(name, code);
    }
    const { tarball } = await pack(folder);
    await run(
      site,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      tarball,
      ...TOOLS,
    );
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`pass under Vitest in ${dom}, with nothing printed`, async () => {
      const args = [
        'locate.test.js',
        'mock.spec.js',
        `--environment=${dom}`,
        '--disable-console-intercept',
      ];
      const { stdout, stderr } = JSON.parse(
        await run(site, process.execPath, 'run-vitest.js', ...args),
      );
      assert.equal(stderr, '');
      const { success, testResults } = JSON.parse(stdout);
      const results = testResults.flatMap(({ assertionResults }) => assertionResults);
      assert.deepEqual(
        results.flatMap(({ failureMessages }) => failureMessages),
        [],
      );
      const passed = results.filter(({ status }) => status === 'passed').map(({ title }) => title);
      for (const title of ['allow', 'block', 'dismiss', 'PermissionControl is served']) {
        assert.ok(passed.includes(title), title);
      }
      assert.equal(success, true);
    });
  }

  const skip = !selectedEngines().includes('chromium') && 'runs in Chromium';
  it('pass under Playwright in chromium', { skip }, async (test) => {
    const { port, close } = await listen((request, response) => sendFile(request, response, site));
    test.after(close);
    const use = {
      baseURL: `http://localhost:${port}`,
      launchOptions: { executablePath: findBrowser('chromium').path },
    };
    write('playwright.config.js', `export default ${JSON.stringify({ use })};`);
    const cli = 'node_modules/@playwright/test/cli.js';
    assert.match(await run(site, process.execPath, cli, 'test', 'locate.spec.js'), /1 passed/);
  });
});
