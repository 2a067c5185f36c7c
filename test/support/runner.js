// Connects @web/test-runner to the drivers and the site.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../scripts/paths.js';
import { launch } from './launch.js';
import { startSite } from './site.js';

const UNTRANSFORMED = [
  '/generated/',
  '/dist/browser/',
  '/demo/',
  '/styles/',
  '/favicon.ico',
  '/node_modules/axe-core/',
  '/test/support/probe.js',
];

/** Runs each test file in a new page of one browser. */
export function launcher(engine) {
  let session;
  return {
    name: engine,
    type: 'driver',
    concurrency: 1,
    async startSession(id, url) {
      session = { id, url };
      if (this.driver) await this.driver.newPage();
      else this.driver = await launch(engine);
      await this.driver.goto(url);
    },
    startDebugSession(id, url) {
      return this.startSession(id, url);
    },
    isActive: (id) => session?.id === id,
    getBrowserUrl: () => session?.url,
    async stopSession() {
      session = undefined;
      return {};
    },
    async stop() {
      const { driver } = this;
      this.driver = undefined;
      await driver?.close();
    },
  };
}

/** Serves test pages past the runner's transforms, and carries out the harness's commands. */
export function harnessPlugin() {
  let site;
  return {
    name: 'harness',
    async serverStart() {
      site = await startSite();
    },
    serverStop: () => site.close(),

    middleware(context, next) {
      if (!UNTRANSFORMED.some((prefix) => context.path.startsWith(prefix))) return next();
      context.respond = false;
      context.status = 200;
      return site.handle(context.req, context.res);
    },

    /** Lets a test name a source file as TypeScript does, by `.js`. */
    resolveImport({ source, context }) {
      if (!/^[./].*\.js$/.test(source)) return undefined;
      const path = posix.resolve(posix.dirname(context.path), source).replace(/\.js$/, '.ts');
      return path.startsWith('/src/') && existsSync(join(root, path)) ? path : undefined;
    },

    async executeCommand({ command, payload, session }) {
      const target = { driver: session.browser.driver, site }[command];
      if (!target) return undefined;
      const member = target[payload.name];
      // Wrapped, because the runner takes an empty result for an unknown command.
      return {
        value: typeof member === 'function' ? await member.apply(target, payload.args) : member,
      };
    },
  };
}

/** Sends the totals to `npm test`. An error outside the tests of a file counts as one failure. */
export function countingReporter() {
  const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);
  return {
    onTestRunFinished({ sessions }) {
      const counts = { passed: 0, failed: 0, skipped: 0 };
      for (const { testResults, errors } of sessions) {
        for (const test of testsIn(testResults)) {
          if (test.passed) counts.passed++;
          else if (test.skipped) counts.skipped++;
          // Otherwise `--grep` left it out, or a hook failed before it.
          else if (test.error) counts.failed++;
        }
        if (errors.length > 0) counts.failed++;
      }
      process.send?.(counts);
    },
  };
}
