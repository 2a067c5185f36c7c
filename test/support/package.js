import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { filesIn, root } from '../../scripts/paths.js';

export const project = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** A reason to skip, after a build without declarations. */
export const lacksTypes =
  !existsSync(join(root, 'dist/index.d.ts')) && 'needs a build without --fast';

export const temporaryFolder = () =>
  realpathSync(mkdtempSync(join(tmpdir(), 'permission-element-')));

/** Each import path that `exports` allows, with the file behind it. Patterns are spelled out. */
export function exportedFiles() {
  return Object.entries(project.exports).flatMap(([path, target]) => {
    const specifier = project.name + path.slice(1);
    const file = (target.default ?? target).slice(2);
    if (!path.includes('*')) return { specifier, file };
    const [folder, suffix] = file.split('/*');
    return filesIn(folder, suffix).map((file) => ({
      specifier: specifier.replace('*', basename(file, suffix)),
      file,
    }));
  });
}

/** Runs a command as from a new terminal: without what a surrounding `npm test` has set. */
export async function run(cwd, command, ...args) {
  const inherited = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_TEST_CONTEXT)/;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const shell = process.platform === 'win32' && command === 'npm';
  try {
    return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Copies what a commit of the working tree would hold. */
export async function copySources(folder) {
  const list = await run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of list.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
}

/** Packs the present build into `folder`, and gives the tarball's path and the files in it. */
export async function pack(folder) {
  // From a copy without `prepare`, which would empty dist/ under the other tests.
  const copy = join(folder, 'package');
  for (const file of [...project.files, 'README.md', 'LICENSE']) {
    if (existsSync(join(root, file)))
      cpSync(join(root, file), join(copy, file), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...project, scripts: {} }));
  const [{ filename, files }] = JSON.parse(
    await run(copy, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) };
}

/** A folder outside the checkout with the packed package in it, and links to our other packages. */
export async function unpackInNewApp() {
  const app = temporaryFolder();
  const modules = join(app, 'node_modules');
  const installed = join(modules, project.name);
  const { tarball } = await pack(app);
  mkdirSync(installed, { recursive: true });
  await run(installed, 'tar', '-xzf', tarball, '--strip-components=1');
  for (const name of readdirSync(join(root, 'node_modules')).filter((name) => name[0] !== '.')) {
    symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
  }
  return { app, installed };
}
