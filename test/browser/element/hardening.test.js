import { expect } from '@open-wc/testing';
import { buttonOf, countRequests, labelOf, openButton, TAG } from '../../support/element.js';
import { breakChunks, click, openPage, record, sleep, until } from '../../support/harness.js';

/** Simulates a browser in which location is blocked and no native element can help. */
function blockLocation() {
  delete window.HTMLGeolocationElement;
  navigator.permissions.query = async () => Object.assign(new EventTarget(), { state: 'denied' });
}

const dialogOf = (element) =>
  [...element.shadowRoot.children]
    .map((child) => child.shadowRoot?.querySelector('dialog[open]'))
    .find(Boolean);

async function expectToAsk(page, element) {
  await until(() => element.isValid, 'the element is valid');
  await click(element);
  await until(() => page.window.requests === 1, 'the request');
  expect(page.errors).to.deep.equal([]);
}

describe('under a strict content security policy', () => {
  const headers = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  };

  it('is styled, corrected and translated, and opens its panel, with no violation', async () => {
    const { page, element } = await openButton({
      headers,
      lang: 'de',
      css: '#x{margin:-9px;color:oklch(.2 0 0)}',
      before: blockLocation,
    });
    await until(() => buttonOf(element).lang === 'de' && element.permissionStatus === 'denied');
    const { marginLeft, display } = page.window.getComputedStyle(element);
    expect([marginLeft, display]).to.deep.equal(['0px', 'inline-block']);
    await click(element);
    await until(() => dialogOf(element));
    expect(page.errors).to.deep.equal([]);
  });
});

describe('two elements', () => {
  it('do not grey each other out with their panels', async () => {
    const html = `${TAG}<p>${TAG.replace('"x"', '"y"')}</p>`;
    const { page, element } = await openButton({ html, before: blockLocation });
    await click(element);
    await until(() => page.$('#y').invalidReason === 'intersection_occluded_or_distorted');
    expect([element.isValid, page.$('#y').matches(':state(disabled)')]).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe('loaded twice', () => {
  it('keeps the first definition, and works', async () => {
    const { page, element } = await openButton();
    const isSecondCopy = await page.evaluate(async () => {
      const entry = await (await fetch('/dist/browser/permission-element.js')).text();
      // Another release has another hash, and so shares nothing with this one.
      const source = entry.replace(/(?<=permission-element )\w{8}/, 'previous');
      const copy = await import(
        URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))
      );
      return copy.PermissionElement !== customElements.get('permission-element');
    });
    expect(isSecondCopy).to.equal(true);
    await expectToAsk(page, element);
  });
});

describe('without its lazy chunks', () => {
  for (const mode of ['fail', 'hang']) {
    it(`still asks when they ${mode}`, async () => {
      await breakChunks(/chunks\//, mode);
      const page = await openPage({ html: TAG, before: countRequests, entries: [] });
      // After the load event, which a hanging import can hold back.
      page.$('#x').style.cssText = 'color:oklch(.2 0 0);margin:-4px';
      await page.evaluate(async () => void (await import('/dist/browser/permission-element.js')));
      await expectToAsk(page, page.$('#x'));
    });
  }
});

describe('with an optional API missing (simulated)', () => {
  const missing = [
    'Navigator.prototype.permissions',
    'Navigator.prototype.mediaDevices',
    'Navigator.prototype.languages',
    'window.IntersectionObserver',
    'window.ResizeObserver',
    'window.reportError',
    'window.Notification',
    'HTMLElement.prototype.attachInternals',
    'ElementInternals.prototype.states',
    'Element.prototype.checkVisibility',
    'Element.prototype.getAnimations',
    'Element.prototype.currentCSSZoom',
    'Element.prototype.moveBefore',
    'Document.prototype.getAnimations',
    'Document.prototype.featurePolicy',
    'CustomElementRegistry.prototype.getName',
    'Document.prototype.adoptedStyleSheets; delete ShadowRoot.prototype.adoptedStyleSheets',
  ];
  for (let start = 0; start < missing.length; start += 4) {
    const batch = missing.slice(start, start + 4);
    it(`asks, and notices a cover: ${batch.map((name) => name.split('.').at(-1)).join(', ')}`, async () => {
      const pages = await Promise.all(
        batch.map((name, cell) =>
          openPage({
            cell,
            html: `${TAG}<div></div>`,
            css: '#x{margin:-1px} div{position:fixed;inset:0;background:gold}',
            before: `delete ${name}; (${countRequests})()`,
          }),
        ),
      );
      for (const page of pages) {
        await until(() => page.$('#x').invalidReason === 'intersection_occluded_or_distorted');
        page.$('div').remove();
      }
      for (const page of pages) await expectToAsk(page, page.$('#x'));
    });
  }
});

describe('moved to another document', () => {
  it('keeps its look and its corrections, and follows the language there', async () => {
    const { page, element } = await openButton({ css: '#x{margin:-9px}' });
    const other = await openPage({ cell: 1, lang: 'fr', entries: [], css: '#x{margin:-9px}' });
    other.document.body.append(element);
    await until(() => buttonOf(element).lang === 'fr');
    await expectToAsk(page, element);
    const { marginLeft, backgroundColor } = other.window.getComputedStyle(element);
    expect([marginLeft, backgroundColor, other.errors]).to.deep.equal([
      '0px',
      'rgb(217, 230, 253)',
      [],
    ]);
  });

  it('rests in a document with no window, and comes back', async () => {
    const { page, element } = await openButton({ css: '#x{margin:-9px}' });
    page.document.implementation.createHTMLDocument().body.append(element);
    await sleep(700);
    expect(element.isValid).to.equal(false);
    page.document.body.append(element);
    await expectToAsk(page, element);
    expect(page.window.getComputedStyle(element).marginLeft).to.equal('0px');
  });
});

describe('listeners', () => {
  it('that throw harm no other element', async () => {
    const page = await openPage({
      html: `${TAG} ${TAG.replace('"x"', '"y"')}`,
      before: countRequests,
      script: () =>
        window.x.addEventListener('validationstatuschange', () => {
          throw new Error('From the page');
        }),
    });
    await until(() => page.$('#x').isValid && page.$('#y').isValid);
    expect(page.errors.splice(0).join()).to.contain('From the page');
    await expectToAsk(page, page.$('#y'));
  });

  it('may remove elements in the middle of a check', async () => {
    const { page } = await openButton({ html: TAG + TAG + TAG });
    const [first, second, third] = page.$$('#x');
    first.addEventListener('validationstatuschange', () =>
      [first, second].forEach((each) => each.remove()),
    );
    const changes = record(third, 'validationstatuschange');
    page.document.body.style.marginTop = '90px';
    await until(() => changes.length && !second.isConnected);
    await expectToAsk(page, third);
    expect(labelOf(third)).to.equal('Use location');
  });
});
