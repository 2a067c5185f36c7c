import { expect } from '@open-wc/testing';
import { buttonOf, labelOf } from '../support/element.js';
import { click, openPage, until } from '../support/harness.js';
import { CAMERA, open, openPanel, shows, tag } from '../support/language.js';

const WELSH = { labels: { camera: ['Defnyddio’r camera', 'Caniateir y camera'] } };

/** The language that assistive technology finds for the node's text. */
function spokenIn(node) {
  const texts = node.ownerDocument.createTreeWalker(node, NodeFilter.SHOW_TEXT);
  while (texts.nextNode() && !texts.currentNode.data.trim());
  return texts.currentNode.parentElement.closest('[lang]').lang;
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

    it('is that of another document that the element moves to', async () => {
      const { page, element } = await open({ html: `${tag()}<iframe></iframe>` });
      await shows(element, CAMERA.en);
      const other = page.$('iframe').contentDocument;
      other.documentElement.lang = 'fr';
      other.body.append(element);
      await shows(element, CAMERA.fr);
      other.body.lang = 'ja';
      await shows(element, CAMERA.ja);
      expect(page.errors).to.eql([]);
    });

    it('is matched as this browser’s Intl.Locale reads it', async () => {
      const served = { arb: 'ar', pes: 'fa', swh: 'sw', 'yue-CN': 'zh-CN', yue: 'zh-TW' };
      Object.assign(served, { 'zh-HK': 'zh-TW', 'es-150': 'es', iw: 'he', tl: 'fil', no: 'nb' });
      Object.assign(served, { in: 'id', mo: 'ro', cmn: 'zh-CN' });
      const html = Object.keys(served).map((lang) => tag(`lang="${lang}"`));
      const elements = (await open({ html: html.join('') })).page.$$('permission-element');
      await until(() => elements.every(labelOf));
      expect(elements.map((each) => buttonOf(each).lang)).to.eql(Object.values(served));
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
      const html = `<p dir="rtl">${tag()}</p>`;
      const { page, element, register } = await open({ lang: 'yi', html });
      await register('yi', { dir: 'rtl', labels: { camera: ['קאַמערע', 'דערלויבט'] } });
      const { dialog, title } = await openPanel(element);
      expect([buttonOf(element).lang, buttonOf(element).dir]).to.eql(['yi', 'rtl']);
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
      const location = page.$('[type="geolocation"]');
      expect([labelOf(location), buttonOf(location).lang]).to.eql(['Use location', 'en']);
      const { dialog, choices } = await openPanel(element);
      expect(choices).to.eql(['Allow on every visit', 'Caniatáu y tro hwn']);
      expect([buttonOf(element).lang, dialog.lang]).to.eql(['cy', 'cy']);
      const parts = [...dialog.querySelectorAll('h2, .actions button')];
      expect(parts.map(spokenIn)).to.eql(['en', 'en', 'cy']);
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
