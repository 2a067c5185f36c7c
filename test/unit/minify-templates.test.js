import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { minifyTemplates } from '../../scripts/build/minify-templates.js';

const minify = (code) => minifyTemplates().transform.call({ parse: parseAst }, code, 'a.js').code;

describe('minifying templates', () => {
  it('minifies CSS around its expressions', () => {
    assert.equal(
      minify('css`\n  /* Why. */\n  a b {\n    margin: ${x}px ${y};\n  }\n`'),
      'css`a b{margin:${x}px ${y}}`',
    );
  });

  it('keeps the declarations of a fragment', () => {
    assert.equal(minify('css`color: red;\n  ${more}`'), 'css`color: red; ${more}`');
  });

  it('keeps escapes', () => {
    assert.equal(minify('css`.a\\\\:b { top: 0 }`'), 'css`.a\\\\:b{top:0}`');
  });

  it('keeps a space between elements, in nested templates too', () => {
    assert.equal(
      minify('html`<b>a</b>\n  ${html`<i>b</i>\n  <i>c</i>`}${d}`'),
      'html`<b>a</b> ${html`<i>b</i> <i>c</i>`}${d}`',
    );
  });
});
