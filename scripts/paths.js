import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The files below a folder of the project that end in `suffix`, relative to the root, sorted. */
export function filesIn(folder, suffix) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();
}

/** When each of these files, and each file in these folders, was last written. */
export function modificationTimes(paths) {
  const stat = (path) => statSync(join(root, path), { throwIfNoEntry: false });
  const files = paths.flatMap((path) => (stat(path)?.isDirectory() ? filesIn(path, '') : path));
  const entries = files.map((file) => [file, stat(file)]).filter(([, stats]) => stats?.isFile());
  return new Map(entries.map(([file, { mtimeMs }]) => [file, mtimeMs]));
}
