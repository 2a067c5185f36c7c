import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { run } from 'node:test';
import { inspect, parseArgs, stripVTControlCharacters } from 'node:util';
import { ENGINES, fetchChromium, findBrowser } from '../test/support/browsers.js';
import { filesIn, root } from './paths.js';
import { build, fail, installIfNeeded } from './setup.js';

const USAGE =
  `Usage: npm test -- [--engine ${ENGINES}] [--grep pattern] [--fast | --no-build] [--headed] ` +
  '[files or folders]';

const total = { passed: 0, failed: 0, skipped: 0 };
const summary = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed, ${skipped} skipped`;

function report(name, counts) {
  console.log(`${name}: ${summary(counts)}`);
  for (const key in total) total[key] += counts[key];
}

function readArguments() {
  const [string, boolean] = [{ type: 'string' }, { type: 'boolean' }];
  const options = {
    engine: string,
    grep: string,
    fast: boolean,
    'no-build': boolean,
    headed: boolean,
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

function selectFiles(paths) {
  const all = filesIn('test', '.test.js');
  // The real prompts take minutes, and have a script of their own.
  if (paths.length === 0) return all.filter((file) => !file.startsWith('test/prompts/'));
  return paths.flatMap((path) => {
    const wanted = relative(root, resolve(path)).replaceAll('\\', '/');
    const files = all.filter((file) => file === wanted || file.startsWith(`${wanted}/`));
    return files.length > 0 ? files : fail(`There is no test file at ${path}.\n${USAGE}`);
  });
}

/** Splits the wanted engines into those that can run and the reasons why the others cannot. */
async function selectEngines(list) {
  const wanted = list?.split(',') ?? ENGINES;
  const unknown = wanted.find((engine) => !ENGINES.includes(engine));
  if (unknown !== undefined) fail(`Unknown engine "${unknown}".\n${USAGE}`);

  const missing = () => wanted.filter((engine) => findBrowser(engine).missing);
  const describe = (engine) => `${engine} (${findBrowser(engine).missing})`;
  if (process.env.CI === 'true' && missing().length > 0) {
    fail(`In CI every engine must run. Missing: ${missing().map(describe).join(', ')}`);
  }
  if (missing().length === wanted.length) {
    const reasons = `No browser found: ${wanted.map(describe).join(', ')}.`;
    if (!wanted.includes('chromium') || process.env.CHROME_PATH) fail(reasons);
    console.log(`${reasons}\nDownloading Chrome for Testing into .cache/browsers/`);
    await fetchChromium().catch((error) =>
      fail(`The download failed (${error.message}). Install Chrome, Chromium or Firefox.`),
    );
  }
  return {
    engines: wanted.filter((engine) => !missing().includes(engine)),
    skipped: ENGINES.flatMap((engine) => {
      if (!wanted.includes(engine)) return `${engine} (not asked for)`;
      return missing().includes(engine) ? describe(engine) : [];
    }),
  };
}

async function runInNode(name, files, { grep, concurrency }) {
  if (files.length === 0) return;
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of run({ files, concurrency, testNamePatterns: grep })) {
    if (type === 'test:stdout' || type === 'test:stderr') process.stdout.write(data.message);
    if (type === 'test:pass' && data.details.type !== 'suite') {
      counts[data.skip || data.todo ? 'skipped' : 'passed']++;
    }
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const { error } = data.details;
      counts.failed++;
      console.log(`\n✗ ${relative(root, data.file ?? '')}: ${data.name}`);
      console.log(`${inspect(error.cause ?? error).replace(/^/gm, '    ')}\n`);
    }
  }
  report(name, counts);
}

async function runInBrowser(engine, files) {
  if (files.length === 0) return;
  // A runner that crashes sends no counts.
  let counts = { passed: 0, failed: 1, skipped: 0 };
  const runner = fork(join(root, 'node_modules/@web/test-runner/dist/bin.js'), files, {
    env: { ...process.env, TEST_ENGINES: engine },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  runner.on('message', (message) => (counts = message));
  // The runner redraws a progress display, which would erase what was printed before.
  createInterface(runner.stdout).on('line', (line) => {
    const text = stripVTControlCharacters(line);
    if (text.trim() && !/^Running \d+ test files/.test(text)) console.log(text);
  });
  await once(runner, 'close');
  report(engine, counts);
}

const { values: options, positionals } = readArguments();
const files = selectFiles(positionals);
const [unit, browser, e2e] = ['unit', 'browser', '(e2e|prompts)'].map((kind) =>
  files.filter((file) => new RegExp(`^test/${kind}/`).test(file)),
);

process.chdir(root);
installIfNeeded();
const { engines = [], skipped = [] } =
  browser.length + e2e.length > 0 ? await selectEngines(options.engine) : {};
if (!options['no-build']) build(options);

process.env.TEST_ENGINES = engines.join();
if (options.grep) process.env.TEST_GREP = options.grep;
if (options.headed) process.env.TEST_HEADED = 'true';

await runInNode('unit', unit, { grep: options.grep, concurrency: true });
for (const engine of engines) await runInBrowser(engine, browser);
await runInNode('end to end', e2e, { grep: options.grep, concurrency: 1 });

console.log(`\nEngines run: ${engines.join(', ') || 'none'}`);
console.log(`Engines skipped: ${skipped.join(', ') || 'none'}`);
if (total.passed + total.failed + total.skipped === 0) fail('No test was selected.');
console.log(summary(total));
process.exitCode = total.failed > 0 ? 1 : 0;
