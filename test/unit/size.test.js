import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';

const BUDGET = 28_000;

/** A bundle's text, and that of everything it imports statically. */
function eagerFiles(url, files = new Map()) {
  if (files.has(url.href)) return files;
  const code = readFileSync(url, 'utf8');
  files.set(url.href, code);
  for (const [, path] of code.matchAll(/(?:from|import)"(\.[^"]+)"/g)) {
    eagerFiles(new URL(path, url), files);
  }
  return files;
}

it(`the main bundle, with Lit, is at most ${BUDGET} bytes gzipped`, () => {
  const files = [
    ...eagerFiles(new URL('../../dist/browser/permission-element.js', import.meta.url)).values(),
  ];
  const size = files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
  assert.ok(
    files.some((code) => code.includes('Use camera')),
    'the element was found',
  );
  assert.ok(size <= BUDGET, `${size} bytes`);
});
