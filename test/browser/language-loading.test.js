import { expect } from '@open-wc/testing';
import { buttonOf, labelOf } from '../support/element.js';
import { breakChunks, openPage, until } from '../support/harness.js';
import { CAMERA, open, openPanel, shows, tag } from '../support/language.js';

const GERMAN_CHUNK = /chunks\/de-/;

const requestsOf = (page) =>
  page.window.performance.getEntriesByType('resource').map(({ name }) => name);

/** Adds the element afterwards, because in Firefox and WebKit a hanging import holds up `load`. */
async function openThenAdd(options) {
  const opened = await open({ ...options, html: '' });
  opened.page.$('permission-provider').innerHTML = tag();
  return { ...opened, element: opened.page.$('permission-element') };
}

describe('loading a language', () => {
  const languageChunks = (page) =>
    requestsOf(page).flatMap(
      (url) => /chunks\/([a-z]{2}|fil)(-[A-Z\d]{2,3})?-.{8}\.js/.exec(url)?.[1] ?? [],
    );

  it('fetches nothing for English, and one language for another', async () => {
    const { page, element } = await open({ lang: 'en-GB', languages: ['fr'] });
    expect((await openPanel(element)).title).to.equal('Let this site use your camera?');
    expect(languageChunks(page)).to.eql([]);
    element.lang = 'de';
    await shows(element, CAMERA.de);
    await until(() => languageChunks(page).includes('de'));
    expect(languageChunks(page)).to.eql(['de']);
  });

  it('shows no English while it waits', async () => {
    await breakChunks(GERMAN_CHUNK, 'hang');
    const { page, element } = await openThenAdd({ lang: 'de' });
    await element.updateComplete;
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
    // Lets the change be noticed.
    await element.updateComplete;
    element.lang = 'ja';
    await shows(element, CAMERA.ja);
    expect(labelOf(other)).to.equal(CAMERA.fr);
    await breakChunks(GERMAN_CHUNK, 'heal');
    await shows(other, CAMERA.de);
    expect(labelOf(element)).to.equal(CAMERA.ja);
  });

  it('uses the next language while a file hangs, and its own once that comes', async () => {
    await breakChunks(GERMAN_CHUNK, 'hang');
    const { page, element } = await openThenAdd({ lang: 'de', languages: ['de-DE', 'fr'] });
    await shows(element, CAMERA.fr);
    expect(buttonOf(element).lang).to.equal('fr');
    await breakChunks(GERMAN_CHUNK, 'heal');
    page.window.dispatchEvent(new page.window.Event('online'));
    await shows(element, CAMERA.de);
    expect(page.errors).to.eql([]);
  });

  it('uses the next language if a file fails, and tries again by itself', async () => {
    await breakChunks(GERMAN_CHUNK, 'fail');
    const { page, element } = await open({ lang: 'de', languages: ['de-DE', 'fr'] });
    await shows(element, CAMERA.fr);
    await breakChunks(GERMAN_CHUNK, 'heal');
    await until(() => labelOf(element) === CAMERA.de, 'German', 15_000);
    expect(page.errors).to.eql([]);
  });

  it('leaves a working English button if no language loads', async () => {
    await breakChunks(/chunks\/(de|fr)-/, 'fail');
    const { page, element } = await open({ lang: 'de', languages: ['fr'] });
    await shows(element, CAMERA.en);
    expect((await openPanel(element)).dialog.lang).to.equal('en');
    expect(page.errors).to.eql([]);
  });

  it('gives way to the page’s own text, registered meanwhile', async () => {
    await breakChunks(GERMAN_CHUNK, 'hang');
    const { page, element, register } = await openThenAdd({ lang: 'de' });
    await element.updateComplete;
    await register('DE', { labels: { camera: ['Kamera an', 'Kamera ist an'] } });
    await shows(element, 'Kamera an');
    await breakChunks(GERMAN_CHUNK, 'heal');
    await until(() => requestsOf(page).some((url) => GERMAN_CHUNK.test(url)));
    element.lang = 'fr';
    await shows(element, CAMERA.fr);
    element.lang = 'de';
    await shows(element, 'Kamera an');
  });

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
