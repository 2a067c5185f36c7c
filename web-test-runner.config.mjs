import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { freePort } from './scripts/static-server.js';
import { selectedEngines } from './test/support/browsers.js';
import { countingReporter, harnessPlugin, launcher } from './test/support/runner.js';

const harness = harnessPlugin();

export default {
  files: 'test/browser/**/*.test.js',
  browsers: selectedEngines().map(launcher),
  // Focus, the mouse and permissions are shared, so one file runs at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  // In capitals the server binds to loopback; given `localhost`, it binds to every interface.
  hostname: 'LOCALHOST',
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  middleware: [harness.middleware],
  plugins: [harness, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  reporters: [defaultReporter({ reportTestProgress: false }), countingReporter()],
  staticLogging: true,
  testFramework: { config: { timeout: 20_000, grep: process.env.TEST_GREP } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 900_000,
};
