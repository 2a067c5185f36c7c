import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ENGINES } from '../../test/support/browsers.js';
import { root } from '../paths.js';
import { fail } from '../setup.js';

const USAGE = `Usage: npm test -- [options] [files or folders]
  --engine <list>   of ${ENGINES.join(', ')}; the first one found by default
  --grep <pattern>  only the tests whose names match
  --all             every engine and every test
  --rest            what --all adds to a plain run
  --watch           run again after each change
  --bail            stop at the first failure
  --verbose         list each test with its time
  --jobs <number>   how many browsers run at once
  --timeout <s>     how long a file may go without a result
  --headed          show the browser
  --fast            build without type checking
  --no-build        keep the last build`;

const FLAGS = ['all', 'rest', 'watch', 'bail', 'verbose', 'headed', 'fast', 'no-build', 'help'];
const VALUES = ['engine', 'grep', 'jobs', 'timeout'];

/** Tests mostly wait, so there are more browsers than cores. */
const JOBS = Math.min(2 * availableParallelism(), 12);
const TIMEOUT_SECONDS = 90;

export const failWithUsage = (message) => fail(`${message}\n${USAGE}`);

function wholeNumber(name, text) {
  if (!/^[1-9]\d{0,4}$/.test(text))
    throw new Error(`--${name} takes a number from 1, not "${text}".`);
  return Number(text);
}

function parse() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: Object.fromEntries([
      ...FLAGS.map((name) => [name, { type: 'boolean' }]),
      ...VALUES.map((name) => [name, { type: 'string' }]),
    ]),
  });
  const engines = values.engine?.split(',');
  const unknown = engines?.find((engine) => !ENGINES.includes(engine));
  if (unknown !== undefined) throw new Error(`Unknown engine "${unknown}".`);
  return {
    ...values,
    all: values.all || values.rest,
    engines: engines && [...new Set(engines)],
    grep: values.grep && new RegExp(values.grep).source,
    // Windows on one desktop would take each other's focus.
    jobs: wholeNumber('jobs', values.jobs ?? (values.headed ? 1 : JOBS)),
    timeout: wholeNumber('timeout', values.timeout ?? TIMEOUT_SECONDS),
    paths: positionals.map((path) => relative(root, resolve(path)).replaceAll('\\', '/')),
    flags: Object.entries(values)
      .filter(([name]) => name !== 'watch')
      .map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`)),
  };
}

export function readOptions() {
  try {
    const options = parse();
    if (!options.help) return options;
  } catch (error) {
    failWithUsage(error.message);
  }
  console.log(USAGE);
  process.exit(0);
}
