import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rewriteRules, rewriteSelector, splitRules } from '../../dist/polyfill/css-text.js';

const MARK = '[§]';
const replacements = new Map([['granted', MARK]]);
const rewrite = (css) => rewriteRules(css, replacements);
const RUNS = { seed: 6, numRuns: 3000 };

describe('the polyfill in Node', () => {
  it('imports, and defines nothing', async () => {
    const polyfill = await import('../../dist/polyfill.js');
    assert.deepEqual(Object.keys(polyfill), ['upgrade']);
    assert.equal('HTMLPermissionElement' in globalThis, false);
  });
});

describe('rewriting :granted', () => {
  const changed = [
    'permission:granted{color:red}',
    'a,b:granted>c,:not(:granted){}',
    '@media (width>1px){@layer a{p:granted{}}}',
    'p{color:red;&:granted{top:0}q:granted{}}',
    '@scope (p:granted) to (q){a{}}',
    '@supports selector(:granted){a{}}',
    'a{background:url(it\\)s;{.png)}p:granted{}',
    'a{content:"unclosed\n}p:granted{}',
    '[title=";{"]:granted{}',
  ];
  for (const css of changed) {
    it(`changes ${JSON.stringify(css)}`, () => {
      assert.equal(rewrite(css), css.replaceAll(':granted', MARK));
    });
  }

  const kept = [
    '/* p:granted{} */a{}',
    'a{content:"p:granted{}"}',
    "a{content:'\\':granted{'}",
    'a{background:URL( p:granted{ )}',
    'a{grid-area:granted;--state:granted}',
    'a{--state:granted{}}',
    '@container style(--state:granted){a{}}',
    '.hover\\:granted,a::granted,a:granted-not,a:granted(1),a:grantedé{}',
    '[data-x=":granted"]{}',
  ];
  for (const css of kept) it(`keeps ${css}`, () => assert.equal(rewrite(css), css));

  it('ignores letter case', () => {
    assert.equal(rewriteSelector('p:GRANTED', replacements), `p${MARK}`);
  });
});

describe('splitting a sheet', () => {
  it('ends a rule where a parser does', () => {
    const rules = [
      '@import url(a;b.css);',
      ' /* ; */ @layer a;',
      'a;b{c:"}"}',
      '@media all{a{}b{}}',
      '} a:is({}){}',
      'open{',
    ];
    assert.deepEqual(splitRules(rules.join('')), rules);
  });
});

describe('any text', () => {
  const pieces = [...'{}()[];:,"\'\\\n\r @&', '/*', '*/', 'url(', ':granted', '--a', 'a', 'scope'];
  const soup = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60, size: 'max' }),
    fc.string({ unit: 'binary' }).map((text) => text.replaceAll('§', '')),
  );

  it('is split without loss, and changed in nothing but the pseudo-class', () => {
    fc.assert(
      fc.property(soup, (css) => {
        assert.equal(splitRules(css).join(''), css);
        assert.equal(rewrite(css).replaceAll(MARK, ':granted'), css);
        assert.equal(rewriteSelector(css, replacements).replaceAll(MARK, ':granted'), css);
      }),
      RUNS,
    );
  });

  it('is left alone in a comment, a string or a url(), and hides no later rule', () => {
    const escaped = (text) => text.replace(/[\n\r\f]/g, '').replace(/["'()\\ ]/g, '\\$&');
    fc.assert(
      fc.property(soup, (text) => {
        const rule = `/*${text.replaceAll('*', '')}*/a{b:"${escaped(text)}" url(${escaped(text)})}`;
        assert.deepEqual(splitRules(`${rule}p:granted{}`), [rule, 'p:granted{}']);
        assert.equal(rewrite(`${rule}p:granted{}`), `${rule}p${MARK}{}`);
      }),
      RUNS,
    );
  });

  it('may be long and deeply nested', () => {
    for (const piece of pieces) {
      const css = piece.repeat(100_000);
      assert.equal(splitRules(css).join(''), css);
      assert.equal(rewrite(css), css);
    }
  });
});
