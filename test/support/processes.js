// Makes sure that no program which a test has started outlives the run.
import { spawn, spawnSync } from 'node:child_process';

const cleanups = new Set();
process.on('exit', () => [...cleanups].reverse().forEach((cleanup) => cleanup()));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

/** Returns a function that runs `action` once. If nothing calls it, the end of the process does. */
export function onExit(action) {
  const cleanup = () => cleanups.delete(cleanup) && action();
  cleanups.add(cleanup);
  return cleanup;
}

/** Ends a program that was started `detached`, and its children, even if they hang. */
export function endGroup(pid) {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', pid, '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

const tell = (message) => process.connected && process.send(message);

/** Keeps the runner from taking a long test for a hung one. */
export const showLife = () => tell({});

/** Returns a function that ends the program. The runner is told too, in case this process hangs. */
export function adopt({ pid }) {
  tell({ started: pid });
  return onExit(() => {
    endGroup(pid);
    tell({ ended: pid });
  });
}

export function startProcess(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  return { child, stop: adopt(child) };
}
