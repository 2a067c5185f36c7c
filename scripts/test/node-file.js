import { fork } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { endGroup, onExit } from '../../test/support/processes.js';

const REPORTER = new URL('node-reporter.js', import.meta.url);

/** Runs a file of `node:test` in a process of its own. */
export async function runNodeFile(job, { grep }, report) {
  const child = fork(job.file, {
    execArgv: [
      '--no-warnings',
      `--test-reporter=${REPORTER}`,
      ...(grep ? [`--test-name-pattern=/${grep}/`] : []),
    ],
    env: { ...process.env, TEST_ENGINES: job.engines.join(), NODE_TEST_CONTEXT: undefined },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  // Compilers must not hold up the browsers, whose tests watch the clock.
  if (job.kind === 'unit') setPriority(child.pid, constants.priority.PRIORITY_LOW);

  const groups = new Set();
  const endAll = onExit(() => {
    groups.forEach(endGroup);
    // Gently at first, so that it can end a browser that it is just starting.
    child.kill();
    setTimeout(() => child.kill('SIGKILL'), 3000).unref();
  });
  let [output, hasFailed] = ['', false];
  const add = (result) => {
    hasFailed ||= result.state === 'failed';
    report.add(job, result);
  };
  const watchdog = setTimeout(() => {
    add(hang(job));
    endAll();
  }, job.timeout * 1000);

  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.on('message', ({ result, started, ended }) => {
    watchdog.refresh();
    if (result) add(result);
    if (started) groups.add(started);
    if (ended) groups.delete(ended);
  });
  const [status, signal] = await once(child, 'close');
  clearTimeout(watchdog);
  endAll();
  if (status !== 0 && !hasFailed) {
    add({ name: 'the file', state: 'failed', error: `Ended with ${signal ?? status}.\n${output}` });
  } else if (output.trim()) report.print(output.trimEnd());
}

export const hang = ({ timeout }, test) => ({
  name: test ? `hung in "${test}"` : 'hung',
  state: 'failed',
  error: `No result came for ${timeout} s, so its processes were ended.`,
});
