import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../paths.js';

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The licence of this package and of each one that the given modules come from. */
export function licensesOf(moduleIds) {
  const folders = moduleIds.map((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? root);
  return [...new Set([root, ...folders.sort()])].map(licenseIn).join(`\n${'-'.repeat(80)}\n\n`);
}

function licenseIn(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version}\n\n${read(file).trim()}\n`;
}
