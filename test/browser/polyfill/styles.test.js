import { expect } from '@open-wc/testing';
import { site } from '../../support/commands.js';
import { engine, sleep, until } from '../../support/harness.js';
import { CAMERA, embed, open, serve, STRICT, styleOf, untilStyled, untilValid } from './support.js';

async function openGranted(options) {
  const page = await open({ html: CAMERA, ...options });
  await embed(page, { states: { camera: 'granted' } });
  const tag = page.$('permission');
  await until(() => tag.permissionStatus === 'granted');
  return { page, tag };
}

const untilOrder = (tag, order) => untilStyled(tag, 'order', String(order));
const link = (href, more = '') => `<link rel="stylesheet" href="${href}" ${more}>`;

describe("the author's rules", () => {
  const weakRules = {
    'no specificity': ':where(permission) { cursor: help; opacity: 0.1 !important }',
    'a layer':
      '@layer a, b; @layer a { * { cursor: help; opacity: 1 } permission { opacity: 0.1 !important } }',
    'a nested layer':
      '@layer a { @layer b { permission { cursor: help; opacity: 0.1 !important } } }',
  };
  for (const [name, css] of Object.entries(weakRules)) {
    it(`beat the defaults and lose to the locks, with ${name}`, async () => {
      const tag = (await open({ html: CAMERA, css })).$('permission');
      expect(styleOf(tag)).to.include({ cursor: 'help', opacity: '1', display: 'inline-block' });
    });
  }

  it('apply as written to <permission styling="free">', async () => {
    const page = await open({
      html: '<permission type="camera" styling="free"></permission>',
      css: 'permission { display: block; width: 400px; font-size: 11px; color: navy; opacity: 0.8 }',
    });
    const tag = page.$('permission');
    await untilValid(tag);
    expect(styleOf(tag)).to.include({
      display: 'block',
      width: '400px',
      opacity: '0.8',
      backgroundColor: 'rgba(0, 0, 0, 0)',
    });
    tag.style.color = 'white';
    await until(() => tag.invalidReason === 'style_invalid');
  });

  it('are corrected without a trace in style, for as long as needed', async () => {
    const page = await open({ html: CAMERA + CAMERA, css: '.pulled { margin: -9px !important }' });
    const [tag, other] = page.$$('permission');
    other.style.margin = '5px';
    tag.className = 'pulled';
    await untilValid(tag);
    await untilStyled(tag, 'marginLeft', '0px');
    expect([tag.hasAttribute('style'), styleOf(other).marginLeft]).to.eql([false, '5px']);
    tag.className = '';
    tag.style.margin = '7px';
    await untilStyled(tag, 'marginLeft', '7px');
  });

  for (const [property, value] of [
    ['backgroundColor', 'transparent'],
    ['rotate', '9deg'],
    ['zoom', '0.5'],
  ]) {
    it(`are judged again when script changes ${property} in a rule`, async () => {
      const page = await open({ html: CAMERA, head: '<style>permission {}</style>' });
      const tag = page.$('permission');
      await untilValid(tag);
      page.$('style').sheet.cssRules[0].style[property] = value;
      await until(() => tag.invalidReason === 'style_invalid');
    });
  }

  it('are judged without their :invalid rule', async () => {
    const page = await open({
      html: CAMERA,
      css: 'permission { color: #ddd } permission:invalid { color: black }',
    });
    const tag = page.$('permission');
    await untilStyled(tag, 'color', 'rgb(0, 0, 0)');
    // A verdict that went by that rule would pass within one cool-down.
    await sleep(700);
    expect(tag.invalidReason).to.equal('style_invalid');
  });

  it('do not displace our sheets for long', async () => {
    const page = await open({ html: `${CAMERA}<a aria-disabled="true">Other</a>` });
    const tag = page.$('permission');
    await untilValid(tag);
    const own = new page.window.CSSStyleSheet();
    page.document.adoptedStyleSheets = [own];
    await untilStyled(tag, 'display', 'inline-block');
    expect(page.document.adoptedStyleSheets[0] === own).to.equal(true);
    expect(styleOf(page.$('a')).opacity).to.equal('1');
    await untilValid(tag);
  });
});

describe(':granted', () => {
  const sheets = {
    'a later rule of the same weight':
      'permission:granted { order: 1 } permission[type] { order: 2 }',
    'an earlier one':
      'permission[type] { order: 1 } permission:GRANTED { order: 2 } permission { order: 3 }',
    'a selector list': 'b, permission:granted { order: 2 }',
    'media rules': '@media screen { :granted { order: 2 } } @media print { :granted { order: 3 } }',
    nesting: 'body { permission { order: 1; &:granted { order: 2 } } }',
    'a forgiving list': ':is(b, permission:granted) { order: 2 }',
    negation: 'permission { order: 2 } permission:not(:granted) { order: 3 }',
    'rules that are dropped': 'a:nope { top: 0 } @nope; [type] { order: 1 } :granted { order: 2 }',
    'comments and strings':
      '/* } :granted { */ a::after { content: "}:granted{" } :granted { order: 2 }',
  };
  for (const [name, css] of Object.entries(sheets)) {
    it(`works with ${name}`, async () => {
      await untilOrder((await openGranted({ head: `<style>${css}</style>` })).tag, 2);
    });
  }

  it('works in linked and imported sheets under a strict policy', async () => {
    const imported = await serve(
      'imported.css',
      'permission:granted { order: 1; z-index: 1; list-style-image: url(./a:granted.png) }',
    );
    const { page, tag } = await openGranted({
      head: link(
        await serve('print.css', 'permission:granted { z-index: 9 !important }'),
        'media="print"',
      ),
      css: `@import url(${imported}); permission:granted { order: 2 }`,
      headers: STRICT,
    });
    await untilOrder(tag, 2);
    await untilStyled(tag, 'zIndex', '1');
    expect(styleOf(tag).listStyleImage).to.include(imported.replace('imported.css', 'a:granted'));
    expect([...page.errors, ...page.warnings]).to.eql([]);
  });

  it('works in sheets that are added or edited later', async () => {
    const { page, tag } = await openGranted();
    const { body } = page.document;
    body.insertAdjacentHTML('beforeend', '<div><style>:granted { order: 1 }</style></div>');
    await untilOrder(tag, 1);
    page.$('style').firstChild.data = ':granted { order: 2 }';
    await untilOrder(tag, 2);
    page.$('style').textContent = `@import "${await serve('a.css', ':granted { order: 3 }')}";`;
    await untilOrder(tag, 3);
    body.insertAdjacentHTML('beforeend', link(await serve('b.css', ':granted { order: 4 }')));
    await untilOrder(tag, 4);
    body.lastChild.remove();
    await untilOrder(tag, 3);
  });

  it('keeps rules that script has inserted, and :invalid on form controls', async () => {
    const { page, tag } = await openGranted({
      html: `${CAMERA}<input required>`,
      head: '<style>input:invalid { order: 5 } permission:granted { order: 2 }</style>',
      script:
        "document.querySelector('style').sheet.insertRule('input { z-index: 7; position: relative }')",
    });
    await untilOrder(tag, 2);
    expect(styleOf(page.$('input'))).to.include({ order: '5', zIndex: '7' });
  });

  it('is an attribute for sheets of another origin', async () => {
    const path = await serve('far.css', '[data-permission-granted] { order: 2 }');
    const { page, tag } = await openGranted({ head: link((await site('otherOrigin')) + path) });
    await untilOrder(tag, 2);
    expect([...page.errors, ...page.warnings]).to.eql([]);
  });

  it('reads sheets again only once a tag is in use, and only where rules are dropped', async () => {
    const page = await open({
      before: () => {
        const { fetch } = window;
        window.fetched = [];
        window.fetch = (url, options) => window.fetched.push(options.cache) && fetch(url, options);
      },
    });
    expect(page.window.fetched).to.have.length(0);
    page.document.body.innerHTML = CAMERA + CAMERA;
    await untilValid(page.$('permission'));
    expect([...page.window.fetched]).to.eql(engine === 'chromium' ? [] : ['force-cache']);
  });

  it('warns when a sheet cannot be read again (simulated)', async function () {
    if (engine === 'chromium') this.skip();
    const page = await open({
      html: CAMERA,
      before: 'fetch = () => Promise.reject(new TypeError())',
    });
    await untilValid(page.$('permission'));
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.include('base.css');
    expect(page.errors).to.eql([]);
  });
});
