import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cli } from '@custom-elements-manifest/analyzer/cli.js';
import { root } from './paths.js';
import { fail } from './setup.js';

const FILE = 'custom-elements.json';

process.chdir(root);
const argv = ['analyze', '--quiet', '--config', 'custom-elements-manifest.config.js'];
const manifest = `${JSON.stringify(await cli({ argv, noWrite: true }), null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, manifest);
} else if (!existsSync(FILE) || readFileSync(FILE, 'utf8').replaceAll('\r', '') !== manifest) {
  fail(`${FILE} is out of date. Run \`npm run manifest\` and commit the result.`);
}
