import { expect } from '@open-wc/testing';
import { buttonOf } from '../support/element.js';
import { reaches } from '../support/gallery.js';
import { emulateMedia, openPage, screenshot, until } from '../support/harness.js';

const tag = (attributes) => `<permission-element type="camera" ${attributes}></permission-element>`;
const pair = (attributes = '') => `<p>${tag(attributes)} ${tag(`${attributes} disabled`)}</p>`;
const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);

function lookOf(element) {
  const { color, backgroundColor, borderTopStyle, opacity } = styleOf(element);
  const label = styleOf(buttonOf(element));
  return { color, backgroundColor, borderTopStyle, opacity: opacity * label.opacity };
}

/** Opens an enabled and a disabled element, with the default styling and with `free`. */
async function openPairs(theme, options) {
  const head = theme && `<link rel="stylesheet" href="/styles/${theme}.css">`;
  const page = await openPage({ head, html: pair() + pair('styling="free"'), ...options });
  await until(() => page.$$('permission-element').every(buttonOf));
  await until(() => page.$$(':state(disabled)').length === 2);
  return page;
}

describe('the disabled look', () => {
  const themes = ['', 'solid', 'outline', 'pill'];

  it('is faded in each theme, and leaves the size alone', async () => {
    const pages = await Promise.all(themes.map((theme, cell) => openPairs(theme, { cell })));
    await screenshot('disabled');
    for (const page of pages) {
      const [enabled, disabled, free, freeDisabled] = page.$$('permission-element');
      expect(lookOf(enabled)).to.include({ opacity: 1, borderTopStyle: 'solid' });
      expect(lookOf(disabled)).to.include({ opacity: 0.6, borderTopStyle: 'dashed' });
      expect([lookOf(free).opacity, lookOf(freeDisabled).opacity]).to.eql([1, 0.5]);
      expect(disabled.offsetWidth).to.equal(enabled.offsetWidth);
      expect(styleOf(buttonOf(freeDisabled)).cursor).to.equal('not-allowed');
    }
  });

  it('is GrayText in forced colours', async function () {
    if (!(await emulateMedia({ forcedColors: 'active' }))) this.skip();
    const css = 'body { color: GrayText } p { color: CanvasText }';
    const pages = await Promise.all(themes.map((theme, cell) => openPairs(theme, { cell, css })));
    await screenshot('disabled-forced-colors');
    for (const page of pages) {
      const { color } = styleOf(page.document.body);
      for (const element of page.$$('[disabled]')) {
        expect(lookOf(element)).to.include({ color, opacity: 1 });
      }
      for (const element of page.$$('permission-element:not([disabled])')) {
        expect(lookOf(element).color).not.to.equal(color);
        await reaches(element, '');
      }
    }
  });

  it('may be as faint as its author likes, and is judged once it is enabled', async () => {
    const page = await openPairs('', {
      css: '[disabled], .faint { color: #0002; background: #0001 }',
    });
    const elements = page.$$('[disabled]');
    await reaches(page.$('[styling]'), '');
    expect(elements.map((each) => each.matches(':state(invalid)'))).to.eql([false, false]);
    expect(page.warnings).to.eql([]);
    for (const element of elements) Object.assign(element, { className: 'faint', disabled: false });
    for (const element of elements) await reaches(element, /^style_invalid/);
  });
});
