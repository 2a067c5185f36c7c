import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { modificationTimes } from '../paths.js';
import { selectFiles } from './plan.js';

const WATCHED = ['src', 'test', 'styles', 'types', 'demo', 'docs', 'README.md'];
const POLL_MS = 300;

/** Starts a run in a new process, which sees changed helpers too. Returns a way to stop it. */
function startRun(args) {
  const child = spawn(process.execPath, ['scripts/test.js', ...args], { stdio: 'inherit' });
  const ended = once(child, 'exit');
  ended.then(() => child.killed || console.log('Waiting for changes (Ctrl+C stops)'));
  return () => (child.kill(), ended);
}

/** Polls, because `fs.watch` loses a file that an editor saves by renaming. Never resolves. */
export async function watch(options) {
  const run = (paths) => startRun(['--fast', ...options.flags, ...paths]);
  let known = modificationTimes(WATCHED);
  let stop = run(options.paths);
  process.on('SIGTERM', () => stop().then(() => process.exit(1)));
  for (;;) {
    await sleep(POLL_MS);
    const now = modificationTimes(WATCHED);
    const changed = [...now.keys()].filter((file) => now.get(file) !== known.get(file));
    known = now;
    const tests = changed.filter((file) => file.endsWith('.test.js'));
    const onlyTests = tests.length === changed.length;
    const selected = tests.filter((file) => selectFiles(options).includes(file));
    if (onlyTests && selected.length === 0) continue;
    await stop();
    console.log(`\nChanged: ${changed.join(', ')}`);
    stop = run(onlyTests ? selected : options.paths);
  }
}
