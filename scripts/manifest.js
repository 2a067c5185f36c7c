import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cli } from '@custom-elements-manifest/analyzer/cli.js';
import * as prettier from 'prettier';
import { htmlCustomData, webTypes } from './manifest/editors.js';
import { readEntries } from './manifest/entries.js';
import { mediaTags } from './manifest/media-tags.js';
import { reference } from './manifest/reference.js';
import { root } from './paths.js';
import { fail } from './setup.js';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

async function formatted(filepath, text) {
  const options = await prettier.resolveConfig(filepath);
  return [filepath, await prettier.format(text, { ...options, filepath })];
}

process.chdir(root);
const argv = ['analyze', '--quiet', '--config', 'custom-elements-manifest.config.js'];
const manifest = await cli({ argv, noWrite: true });
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const project = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = readEntries(project);
const { values } = entries
  .flatMap(({ names }) => names)
  .find(({ name }) => name === 'PermissionType');
const types = [...values, 'camera microphone'];
const tags = [...elements, ...mediaTags];

const files = [
  ['custom-elements.json', json(manifest)],
  await formatted('editors/html-custom-data.json', json(htmlCustomData(tags, types))),
  await formatted('editors/web-types.json', json(webTypes(tags, types, project))),
  await formatted('docs/api.md', reference(elements, entries)),
];

if (process.argv.includes('--check')) {
  const isCurrent = ([file, text]) =>
    existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r', '') === text;
  const stale = files.filter((file) => !isCurrent(file)).map(([file]) => file);
  if (stale.length > 0) {
    fail(`Out of date: ${stale.join(', ')}. Run \`npm run manifest\` and commit the result.`);
  }
} else {
  for (const [file, text] of files) writeFileSync(file, text);
}
