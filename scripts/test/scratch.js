import { mkdtempSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from '../../test/support/processes.js';

const IN_MEMORY = '/dev/shm';
const ROOM = 4 * 2 ** 30;

/** A container's is often small, or does not let the programs of an installed package run. */
function canUseMemory() {
  try {
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    const forbidsPrograms = / \/dev\/shm .*noexec/.test(readFileSync('/proc/mounts', 'utf8'));
    return bavail * bsize > ROOM && !forbidsPrograms;
  } catch {
    return false;
  }
}

/**
 * Gives the run a temporary folder, which takes even a killed browser's profile away with it.
 * It is in memory if it can be, because browsers write to it all the time.
 */
export function useScratchFolder() {
  const folder = mkdtempSync(join(canUseMemory() ? IN_MEMORY : tmpdir(), 'tests-'));
  for (const name of ['TMPDIR', 'TEMP']) process.env[name] = folder;
  onExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
}
