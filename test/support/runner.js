// Runs a file of browser tests with @web/test-runner, connected to a driver and a site.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { format } from 'node:util';
import { nodeResolvePlugin } from '@web/dev-server';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { formatError, TestRunner } from '@web/test-runner';
import { build } from 'esbuild';
import { root } from '../../scripts/paths.js';
import { startSite } from './site.js';

const MOCHA = createRequire(import.meta.url).resolve('@web/test-runner-mocha/dist/autorun.js');
const NEVER_MS = 2 ** 31 - 1;

const UNTRANSFORMED = [
  '/generated/',
  '/dist/browser/',
  '/demo/',
  '/styles/',
  '/favicon.ico',
  '/node_modules/axe-core/',
];

/** One file in place of the many modules that each test file would load anew. */
const assertions = build({
  stdin: { contents: `export { expect } from '@open-wc/testing';`, resolveDir: root },
  bundle: true,
  format: 'esm',
  write: false,
}).then(({ outputFiles }) => outputFiles[0].text);

/** Serves test pages past the runner's transforms, and carries out the harness's commands. */
function harnessPlugin(targets, assertionsPath, onCommand) {
  return {
    name: 'harness',
    serverStart({ server }) {
      this.server = server;
    },

    middleware(context, next) {
      if (!UNTRANSFORMED.some((prefix) => context.path.startsWith(prefix))) return next();
      context.respond = false;
      context.status = 200;
      return targets.site.handle(context.req, context.res);
    },

    resolveImport({ source, context }) {
      if (source === '@open-wc/testing') return assertionsPath;
      if (!/^[./].*\.js$/.test(source)) return undefined;
      // A test names a source file as TypeScript does, by `.js`.
      const path = posix.resolve(posix.dirname(context.path), source).replace(/\.js$/, '.ts');
      return path.startsWith('/src/') && existsSync(join(root, path)) ? path : undefined;
    },

    async executeCommand({ command, payload }) {
      const target = targets[command];
      if (!target) return undefined;
      onCommand();
      const member = target[payload.name];
      // Wrapped, because the runner takes an empty result for an unknown command.
      return {
        value: typeof member === 'function' ? await member.apply(target, payload.args) : member,
      };
    },
  };
}

function launcher(driver, plugin) {
  let sessionUrl;
  return {
    name: driver.engine,
    async startSession(id, url) {
      sessionUrl = url.replace(':0/', `:${plugin.server.address().port}/`);
      await driver.newPage();
      await driver.goto(sessionUrl);
    },
    isActive: () => false,
    // Asked for when a page goes in the middle of a test, as a hung one does.
    getBrowserUrl: () => sessionUrl,
  };
}

function configure(file, grep, driver, plugin, log) {
  return {
    rootDir: root,
    files: [file],
    browsers: [launcher(driver, plugin)],
    concurrency: 1,
    concurrentBrowsers: 1,
    protocol: 'http:',
    // In capitals the server binds to loopback; given `localhost`, it binds to every interface.
    hostname: 'LOCALHOST',
    port: 0,
    middleware: [plugin.middleware],
    plugins: [
      plugin,
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
      nodeResolvePlugin(root, true, { exportConditions: ['browser', 'production'] }),
    ],
    testFramework: { path: MOCHA, config: { timeout: 30_000, grep: grep && `/${grep}/` } },
    browserLogs: true,
    logger: {
      log,
      warn: log,
      error: log,
      debug() {},
      logSyntaxError: ({ filePath, line, message }) => log(`${filePath}:${line}: ${message}`),
    },
    // `timeout` takes their place, since it counts from the last sign of life.
    browserStartTimeout: NEVER_MS,
    testsStartTimeout: NEVER_MS,
    testsFinishTimeout: NEVER_MS,
  };
}

function testsIn(suite, titles = []) {
  return [
    ...suite.tests.map((test) => ({ ...test, name: [...titles, test.name].join(' > ') })),
    ...suite.suites.flatMap((child) => testsIn(child, [...titles, child.name])),
  ];
}

/** Tests that `grep` left out, or that a failed hook kept from running, have no result. */
function resultsOf({ testResults, errors }) {
  const tests = (testResults ? testsIn(testResults) : []).flatMap((test, index) => {
    const result = { index, name: test.name, ms: test.duration };
    if (test.error) return { ...result, state: 'failed', error: formatError(test.error) };
    if (test.passed) return { ...result, state: 'passed' };
    return test.skipped ? { ...result, state: 'skipped' } : [];
  });
  if (errors.length === 0) return tests;
  const error = errors.map(formatError).join('\n');
  return [...tests, { name: 'outside its tests', state: 'failed', error }];
}

/** Each call has a server, and so an origin, of its own. `takeTurn` is described in turns.js. */
export async function runInBrowser(driver, file, { grep, timeout, takeTurn }) {
  const site = await startSite();
  const assertionsPath = site.addFile('assertions.js', await assertions);
  const logs = [];
  const log = (...values) => logs.push(format(...values));
  let watchdog;
  const silence = new Promise((resolve) => (watchdog = setTimeout(resolve, timeout * 1000, true)));
  const targets = { driver, site, run: { grep, takeTurn } };
  const plugin = harnessPlugin(targets, assertionsPath, () => watchdog.refresh());
  const runner = new TestRunner(configure(file, grep, driver, plugin, log));

  const finished = new Promise((resolve) => runner.on('finished', () => resolve(false)));
  await runner.start();
  const hung = await Promise.race([finished, silence]);
  clearTimeout(watchdog);
  const [session] = runner.sessions.all();
  await Promise.all([runner.stop(), site.close()]);

  for (const values of session.logs) log(...values);
  if (!session.passed) for (const path of session.request404s) log(`Not found: ${path}`);
  return { results: resultsOf(session), logs: logs.join('\n'), hung };
}
