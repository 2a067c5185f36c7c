import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import * as esbuild from 'esbuild';
import { bundleForBrowsers } from './build/bundle.js';
import { startStamp } from './build/stamp.js';
import { filesIn, root } from './paths.js';

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}

/** The same modules without type checking or declarations. */
function stripTypes() {
  return esbuild.build({
    entryPoints: filesIn('src', '.ts').filter((file) => !file.endsWith('.d.ts')),
    absWorkingDir: root,
    outbase: 'src',
    outdir: 'dist',
    target: 'es2022',
    sourcemap: true,
  });
}

/** One module a language, which registers it on import: `permission-element/locales/de`. */
function writeLocaleEntries() {
  mkdirSync('dist/locales');
  for (const file of filesIn('src/locale/messages', '.ts')) {
    const tag = basename(file, '.ts');
    writeFileSync(
      `dist/locales/${tag}.js`,
      `import messages from '../locale/messages/${tag}.js';\n` +
        `import { addBuiltIn, chooseAgain } from '../locale/store.js';\n\n` +
        `addBuiltIn('${tag}', messages);\nchooseAgain();\n`,
    );
    writeFileSync(`dist/locales/${tag}.d.ts`, 'export {};\n');
  }
}

const fast = process.argv.includes('--fast');
process.chdir(root);
const writeStamp = startStamp(fast);
rmSync('dist', { recursive: true, force: true });
await (fast ? stripTypes() : compile());
writeLocaleEntries();
const bytes = await bundleForBrowsers({ fast });
writeStamp();
// On stderr, because `npm pack --json` runs the build and its own output must stay parsable.
console.error(
  `Built dist/${fast ? ' without type checking' : ''}. ` +
    `permission-element.js with its static imports: ${bytes} bytes gzipped.`,
);
