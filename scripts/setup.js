// Runs before anything is installed, so it imports nothing from node_modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isUpToDate } from './build/stamp.js';
import { root } from './paths.js';

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function installIfNeeded() {
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join(root, 'node_modules', name, 'package.json')))) return;
  console.log('Installing dependencies (npm ci)');
  // Without scripts, because `prepare` would build once more.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) fail('The dependencies could not be installed: see the output of npm above.');
}

export function build({ fast = false } = {}) {
  if (isUpToDate(fast)) return;
  const args = ['scripts/build.js', ...(fast ? ['--fast'] : [])];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) fail('The build failed.');
}
