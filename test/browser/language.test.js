import { expect } from '@open-wc/testing';
import { breakChunks, click, openPage, sleep, until } from '../support/harness.js';

const CAMERA = {
  en: 'Use camera',
  de: 'Kamera verwenden',
  es: 'Usar cámara',
  fr: 'Utiliser la caméra',
  ja: 'カメラを使用',
};
const WELSH = { labels: { camera: ['Defnyddio’r camera', 'Caniateir y camera'] } };
const GERMAN_CHUNK = /chunks\/de-/;

const tag = (attributes = '', type = 'camera') =>
  `<permission-element type="${type}" ${attributes}></permission-element>`;
const labelOf = (element) => element.shadowRoot?.querySelector('#text')?.textContent;
const buttonOf = (element) => element.shadowRoot.querySelector('button');
const shows = (element, text) => until(() => labelOf(element) === text, `the label "${text}"`);
const requestsOf = (page) =>
  page.window.performance.getEntriesByType('resource').map(({ name }) => name);

/** Runs in the page: simulates the browser's languages, and notes every label that is rendered. */
function prepare(languages) {
  window.languages = languages;
  Object.defineProperty(navigator, 'languages', { get: () => window.languages });
  window.labels = [];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    new MutationObserver(() => {
      const label = root.querySelector('#text')?.textContent;
      if (label && label !== window.labels.at(-1)) window.labels.push(label);
    }).observe(root, { subtree: true, childList: true, characterData: true });
    return root;
  };
}

/** With the embedded engine, so that every browser starts at `prompt` and opens the panel. */
async function open({ html = tag(), languages = ['en-US'], ...options } = {}) {
  const page = await openPage({
    html: `<permission-provider engine="embedded">${html}</permission-provider>`,
    entries: ['embedded', 'permission-element'],
    before: `(${prepare})(${JSON.stringify(languages)});`,
    ...options,
  });
  const register = (...args) =>
    page.evaluate(
      async (path, args) => (await import(path)).registerLocale(...args),
      '/dist/browser/permission-element.js',
      args,
    );
  return { page, element: page.$('permission-element'), register };
}

/** Adds the element afterwards, because in Firefox and WebKit a hanging import holds up `load`. */
async function openThenAdd(options) {
  const opened = await open({ ...options, html: '' });
  opened.page.$('permission-provider').innerHTML = tag();
  return { ...opened, element: opened.page.$('permission-element') };
}

async function openPanel(element) {
  await until(() => labelOf(element) && element.isValid);
  await click(element);
  const dialog = await until(() =>
    [...element.shadowRoot.children]
      .map((child) => child.shadowRoot?.querySelector('dialog[open]'))
      .find(Boolean),
  );
  return {
    dialog,
    title: dialog.querySelector('h2').textContent.trim(),
    choices: [...dialog.querySelectorAll('.actions button')].map((each) => each.textContent.trim()),
  };
}

/** Puts a new element two shadow roots deep, the inner one closed. */
function nest(page, host) {
  const add = (parent, name) => parent.appendChild(page.document.createElement(name));
  const middle = add(host.attachShadow({ mode: 'open' }), 'div');
  const inner = add(add(middle, 'div').attachShadow({ mode: 'closed' }), 'div');
  const element = add(inner, 'permission-element');
  element.type = 'camera';
  return { middle, inner, element };
}

describe('language', () => {
  describe('the lang attribute', () => {
    it('is the element’s own, or else the nearest', async () => {
      const html = `${tag()}<p lang="fr">${tag()}${tag('lang=" JA_jp "')}</p>`;
      const { page } = await open({ lang: 'de-AT', html });
      for (const [index, language] of ['de', 'fr', 'ja'].entries()) {
        const element = page.$$('permission-element')[index];
        await shows(element, CAMERA[language]);
        expect(buttonOf(element).lang).to.equal(language);
      }
      expect([...page.warnings, ...page.errors]).to.eql([]);
    });

    it('is followed live on the element and its ancestors', async () => {
      const { page, element } = await open({ html: `<p>${tag()}</p>` });
      page.document.documentElement.lang = 'de';
      await shows(element, CAMERA.de);
      page.$('p').lang = 'fr';
      await shows(element, CAMERA.fr);
      element.lang = 'ja';
      await shows(element, CAMERA.ja);
      element.removeAttribute('lang');
      page.$('p').removeAttribute('lang');
      await shows(element, CAMERA.de);
    });

    it('is followed live across shadow roots', async () => {
      const { page } = await open({ lang: 'de', html: '<div></div>' });
      const { middle, inner, element } = nest(page, page.$('div'));
      await shows(element, CAMERA.de);
      page.document.documentElement.lang = 'es';
      await shows(element, CAMERA.es);
      middle.lang = 'fr';
      await shows(element, CAMERA.fr);
      inner.lang = 'ja';
      await shows(element, CAMERA.ja);
    });

    it('is read again when the element moves, and followed in its new place', async () => {
      const { page, element } = await open({ html: `${tag()}<div lang="fr"></div>` });
      await shows(element, CAMERA.en);
      const root = page.$('div').attachShadow({ mode: 'open' });
      const holder = root.appendChild(page.document.createElement('p'));
      holder.append(element);
      await shows(element, CAMERA.fr);
      holder.lang = 'ja';
      await shows(element, CAMERA.ja);
      element.remove();
      page.document.documentElement.lang = 'de';
      page.document.body.append(element);
      await shows(element, CAMERA.de);
      page.document.documentElement.lang = 'es';
      await shows(element, CAMERA.es);
    });

    it('is not sought in a form named "host"', async () => {
      const page = await openPage({ lang: '', html: '<form name="host"></form>', entries: [] });
      const found = await page.evaluate(async () => {
        const { hostOf, languageOf } = await import('/src/locale/registry.ts');
        return [!!hostOf(document.body), languageOf(document.body)];
      });
      expect(found).to.eql([false, '']);
    });

    it('gives one warning if it is oversized', async () => {
      const html = tag(`lang="de-${'x'.repeat(2000)}"`);
      const { page, element } = await open({ html, languages: ['fr'] });
      await shows(element, CAMERA.fr);
      page.document.body.append(element);
      page.window.languages = ['ja'];
      page.document.documentElement.lang = 'es';
      await shows(element, CAMERA.ja);
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.match(/lang is refused.*2003.*1024/);
    });
  });

  describe('the browser’s languages (simulated)', () => {
    const cases = [
      ['an unknown language', { lang: 'cy' }],
      ['a malformed tag', { lang: '__proto__' }],
      ['no lang at all', { lang: '' }],
      ['lang="", which hides the page’s language', { lang: 'de', html: tag('lang=""') }],
    ];
    for (const [name, options] of cases) {
      it(`stand in for ${name}`, async () => {
        const { page, element } = await open({ ...options, languages: ['gd', 'fr-CA', 'ja'] });
        await shows(element, CAMERA.fr);
        expect([...page.window.labels]).to.eql([CAMERA.fr]);
      });
    }

    it('give way to English if none is known, and are followed live', async () => {
      const { page, element } = await open({ lang: 'cy', languages: ['gd'] });
      await shows(element, CAMERA.en);
      expect(buttonOf(element).lang).to.equal('en');
      page.window.languages = ['ja'];
      page.window.dispatchEvent(new page.window.Event('languagechange'));
      await shows(element, CAMERA.ja);
    });
  });

  describe('loading', () => {
    const languageChunks = (page) =>
      requestsOf(page).flatMap(
        (url) => /chunks\/(catalog|[a-z]{2}|fil)(-[A-Z\d]{2,3})?-.{8}\.js/.exec(url)?.[1] ?? [],
      );

    it('fetches nothing for English, and one language for another', async () => {
      const { page, element } = await open({ lang: 'en-GB', languages: ['fr'] });
      expect((await openPanel(element)).title).to.equal('Let this site use your camera?');
      expect(languageChunks(page)).to.eql([]);
      element.lang = 'de';
      await shows(element, CAMERA.de);
      await until(() => languageChunks(page).includes('de'));
      expect(languageChunks(page)).to.eql(['catalog', 'de']);
    });

    it('shows no English while it waits', async () => {
      await breakChunks(GERMAN_CHUNK, 'hang');
      const { page, element } = await openThenAdd({ lang: 'de' });
      await until(() => languageChunks(page).includes('catalog'));
      expect(labelOf(element)).to.equal('');
      await breakChunks(GERMAN_CHUNK, 'heal');
      await shows(element, CAMERA.de);
      expect([...page.window.labels]).to.eql([CAMERA.de]);
    });

    it('keeps the last language while it waits, and drops one that arrives too late', async () => {
      await breakChunks(GERMAN_CHUNK, 'hang');
      const { page, element } = await open({ lang: 'fr', html: tag() + tag() });
      const other = page.$$('permission-element')[1];
      await shows(element, CAMERA.fr);
      page.document.documentElement.lang = 'de';
      await sleep(0);
      element.lang = 'ja';
      await shows(element, CAMERA.ja);
      expect(labelOf(other)).to.equal(CAMERA.fr);
      await breakChunks(GERMAN_CHUNK, 'heal');
      await shows(other, CAMERA.de);
      expect(labelOf(element)).to.equal(CAMERA.ja);
    });

    for (const mode of ['fail', 'hang']) {
      it(`falls back to the browser’s language if a language’s file ${mode}s`, async () => {
        await breakChunks(GERMAN_CHUNK, mode);
        const { page, element } = await openThenAdd({ lang: 'de', languages: ['de-DE', 'fr'] });
        await shows(element, CAMERA.fr);
        expect(buttonOf(element).lang).to.equal('fr');
        expect(page.errors).to.eql([]);
      });

      it(`falls back to English, and works, if the list of languages ${mode}s`, async () => {
        await breakChunks(/chunks\/catalog-/, mode);
        const { page, element } = await openThenAdd({ lang: 'de' });
        await shows(element, CAMERA.en);
        expect((await openPanel(element)).dialog.lang).to.equal('en');
        expect(page.errors).to.eql([]);
      });
    }

    it('has a language that was imported up front at the first render', async () => {
      const page = await openPage({ lang: 'de-CH', entries: [] });
      const label = await page.evaluate(async () => {
        await Promise.all([import('/dist/index.js'), import('/dist/locales/de.js')]);
        const element = document.createElement('permission-element');
        element.type = 'geolocation';
        document.body.append(element);
        await element.updateComplete;
        return element.shadowRoot.querySelector('#text').textContent;
      });
      expect(label).to.equal('Standort verwenden');
      expect(requestsOf(page).filter((url) => url.includes('catalog'))).to.eql([]);
    });
  });

  describe('direction', () => {
    const iconSide = (element) => {
      const left = (id) => element.shadowRoot.getElementById(id).getBoundingClientRect().left;
      return left('icon') < left('text') ? 'left' : 'right';
    };

    it('follows the text, not the page', async () => {
      const html = `${tag('lang="ar"')}<p dir="rtl">${tag('lang="de"')}</p>`;
      const { page } = await open({ html });
      const [arabic, german] = page.$$('permission-element');
      await until(() => labelOf(arabic) && labelOf(german));
      expect([arabic, german].map(iconSide)).to.eql(['right', 'left']);
      const { dialog } = await openPanel(arabic);
      expect([dialog.lang, page.window.getComputedStyle(dialog).direction]).to.eql(['ar', 'rtl']);
    });
  });

  describe('the panel', () => {
    it('speaks the element’s language', async () => {
      const { element } = await open({ lang: 'de' });
      const { dialog, title, choices } = await openPanel(element);
      expect([dialog.lang, title]).to.eql(['de', 'Darf diese Website Ihre Kamera verwenden?']);
      expect(choices).to.eql(['Bei jedem Besuch erlauben', 'Diesmal erlauben']);
      await click(dialog.querySelector('[data-choice="allow-once"]'));
      await shows(element, 'Kamera erlaubt');
    });

    it('is English, and marked so, for a language with labels only', async () => {
      const { page, element } = await open({ lang: 'fa', html: `<p dir="rtl">${tag()}</p>` });
      const { dialog, title } = await openPanel(element);
      expect(buttonOf(element).lang).to.equal('fa');
      expect(title).to.equal('Let this site use your camera?');
      expect([dialog.lang, page.window.getComputedStyle(dialog).direction]).to.eql(['en', 'ltr']);
    });
  });

  describe('registerLocale', () => {
    it('adds a language to elements that are showing, with English in its gaps', async () => {
      const html = tag() + tag('', 'geolocation');
      const { page, element, register } = await open({ lang: 'cy-GB', html });
      await shows(element, CAMERA.en);
      await register('cy', { ...WELSH, panel: { buttons: { allowOnce: 'Caniatáu y tro hwn' } } });
      await shows(element, WELSH.labels.camera[0]);
      expect(labelOf(page.$('[type="geolocation"]'))).to.equal('Use location');
      const { dialog, choices } = await openPanel(element);
      expect(choices).to.eql(['Allow on every visit', 'Caniatáu y tro hwn']);
      expect([buttonOf(element).lang, dialog.lang]).to.eql(['cy', 'cy']);
    });

    it('takes a direction', async () => {
      const { element, register } = await open({ lang: 'yi' });
      await register('yi', { dir: 'rtl', labels: { camera: ['קאַמערע', 'דערלויבט'] } });
      await shows(element, 'קאַמערע');
      expect(buttonOf(element).dir).to.equal('rtl');
    });

    it('replaces a built-in language, even one that is on its way', async () => {
      await breakChunks(GERMAN_CHUNK, 'hang');
      const { page, element, register } = await openThenAdd({ lang: 'de' });
      await until(() => requestsOf(page).some((url) => url.includes('catalog')));
      await register('DE', { labels: { camera: ['Kamera an', 'Kamera ist an'] } });
      await shows(element, 'Kamera an');
      await breakChunks(GERMAN_CHUNK, 'heal');
      await until(() => requestsOf(page).some((url) => GERMAN_CHUNK.test(url)));
      element.lang = 'fr';
      await shows(element, CAMERA.fr);
      element.lang = 'de';
      await shows(element, 'Kamera an');
    });

    it('rewords part of a language that is at hand, and keeps the rest', async () => {
      const html = tag() + tag('', 'geolocation');
      const { page, element, register } = await open({ lang: 'de', html });
      await shows(element, CAMERA.de);
      await register('de', { labels: { camera: ['Kamera an', 'Kamera ist an'] } });
      await shows(element, 'Kamera an');
      expect(labelOf(page.$('[type="geolocation"]'))).to.equal('Standort verwenden');
      expect((await openPanel(element)).dialog.lang).to.equal('de');
    });

    it('puts a regional tag ahead of the built-in language, in that region only', async () => {
      const { page, register } = await open({ html: tag('lang="de-CH"') + tag('lang="de-AT"') });
      const [swiss, austrian] = page.$$('permission-element');
      await shows(swiss, CAMERA.de);
      await register('de_CH', { labels: { camera: ['Kamera benützen', 'Kamera erlaubt'] } });
      await shows(swiss, 'Kamera benützen');
      expect(buttonOf(swiss).lang).to.equal('de-CH');
      expect(labelOf(austrian)).to.equal(CAMERA.de);
    });

    it('refuses bad input by name, and the page keeps its text', async () => {
      const { element, register } = await open({ lang: 'de' });
      await shows(element, CAMERA.de);
      const error = await register('de', { labels: { camera: 'Kamera' } }).catch(String);
      expect(error).to.match(/registerLocale needs .* Check "camera"/);
      expect(labelOf(element)).to.equal(CAMERA.de);
    });

    it('shows markup as text', async () => {
      const markup = '<img src=x> &amp; <b>x</b>';
      const { element, register } = await open({ lang: 'cy' });
      const panel = { ask: { camera: markup }, buttons: { allowAlways: markup } };
      await register('cy', { labels: { camera: [markup, markup] }, panel });
      await shows(element, markup);
      const { dialog, title, choices } = await openPanel(element);
      expect([title, choices[0]]).to.eql([markup, markup]);
      for (const root of [element.shadowRoot, dialog]) {
        expect(root.querySelector('img, b')).to.equal(null);
      }
    });
  });
});
