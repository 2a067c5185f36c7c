// Notes what dist/ was built from, so that `npm test` and `npm start` build only after a change.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { modificationTimes, root } from '../paths.js';

const STAMP = join(root, '.cache', 'build.json');
const INPUTS = ['src', 'scripts/build', 'scripts/build.js', 'tsconfig.json', 'package-lock.json'];

const describe = (paths) => [...modificationTimes(paths)].join();

/** Call it before a build, and what it returns after one. */
export function startStamp(fast) {
  const inputs = describe(INPUTS);
  return () => {
    mkdirSync(dirname(STAMP), { recursive: true });
    writeFileSync(STAMP, JSON.stringify({ fast, inputs, outputs: describe(['dist']) }));
  };
}

export function isUpToDate(fastWillDo) {
  try {
    const { fast, inputs, outputs } = JSON.parse(readFileSync(STAMP, 'utf8'));
    return (fastWillDo || !fast) && inputs === describe(INPUTS) && outputs === describe(['dist']);
  } catch {
    return false;
  }
}
