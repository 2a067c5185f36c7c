import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { labelOf } from '../../dist/locale/label.js';
import { loaders } from '../../dist/locale/loaders.js';
import { findLocale, registerLocale } from '../../dist/locale/registry.js';
import { english, fetched, localeListeners, registered } from '../../dist/locale/store.js';
import { wordingOf } from '../../dist/locale/wording.js';

const labels = { camera: ['Own', 'Own allowed'] };
const ENGLISH = { lang: 'en', dir: 'ltr' };

const label = async (lang, subject, kind) => labelOf(await findLocale(lang), subject, kind);
const builtIn = async (tag) => (await loaders[tag]()).default;

Object.defineProperty(globalThis, 'navigator', { value: { languages: ['fr'] } });

afterEach(() => {
  fetched.clear();
  registered.clear();
  registered.set('en', english);
});

describe('a label that a registered language lacks', () => {
  it('is English, and says so', async () => {
    registerLocale('yi', { dir: 'rtl', labels, blocked: ' ', loadFailed: 5 });
    assert.deepEqual(await label('yi', 'camera', 'use'), { text: 'Own', lang: 'yi', dir: 'rtl' });
    const gaps = [
      ['midi', 'allowed', 'MIDI devices allowed'],
      ['camera', 'stop', 'Stop camera'],
      ['precise-geolocation', 'stop', 'Stop using location'],
      ['camera', 'blocked', 'Permission blocked'],
      ['camera', 'load-failed', 'Something did not load. Try again.'],
    ];
    for (const [subject, kind, text] of gaps) {
      assert.deepEqual(await label('yi', subject, kind), { text, ...ENGLISH });
    }
  });

  it('is the page’s own English, if it has any', async () => {
    registerLocale('en', { labels: {}, stop: { camera: 'Hang up' } });
    registerLocale('cy', { labels });
    assert.deepEqual(await label('cy', 'camera', 'stop'), { text: 'Hang up', ...ENGLISH });
    assert.equal((await label('en', 'microphone', 'stop')).text, 'Stop microphone');
  });

  const cases = [
    ['de', 'de', 'ltr'],
    ['de-CH', 'de', 'ltr'],
    ['zh-Hant', 'zh-TW', 'ltr'],
    ['ar', 'ar', 'rtl'],
  ];
  for (const [tag, lang, dir] of cases) {
    it(`comes from the built-in ${lang} for ${tag}, if that is at hand`, async () => {
      await findLocale(lang);
      registerLocale(tag, { labels });
      const text = (await builtIn(lang)).labels.midi[0];
      assert.deepEqual(await label(tag, 'midi', 'use'), { text, lang, dir });
      assert.deepEqual(await label(tag, 'camera', 'use'), { text: 'Own', lang: tag, dir });
    });
  }

  it('comes from an earlier call for the same tag, as do the panel’s texts', async () => {
    registerLocale('cy', { labels, stop: { camera: 'A' }, panel: { buttons: { close: 'B' } } });
    registerLocale('CY', {
      labels: {},
      stop: { microphone: 'C' },
      panel: { buttons: { done: 'D' } },
    });
    const locale = findLocale('cy');
    const { close, done } = wordingOf(locale).text.buttons;
    const stops = ['camera', 'microphone'].map((type) => labelOf(locale, type, 'stop').text);
    assert.deepEqual([...stops, close, done], ['A', 'C', 'B', 'D']);
    assert.equal(labelOf(locale, 'camera', 'use').text, 'Own');
  });
});

describe('the panel’s wording', () => {
  it('is English for a language with labels only, but for those labels', () => {
    registerLocale('yi', { dir: 'rtl', labels });
    const { lang, dir, text, foreign, ...rest } = wordingOf(findLocale('yi'));
    assert.deepEqual({ lang, dir }, ENGLISH);
    assert.equal(foreign(text.buttons.close), undefined);
    assert.deepEqual(foreign(rest.labels.camera[1]), { lang: 'yi', dir: 'rtl' });
  });

  it('knows the English in the gaps of a translation', () => {
    registerLocale('cy', { labels, panel: { names: { camera: 'Camra' }, stillFailing: 'Dim' } });
    const { lang, text, foreign } = wordingOf(findLocale('cy'));
    assert.equal(lang, 'cy');
    assert.equal(foreign(text.stillFailing), undefined);
    assert.deepEqual(foreign(text.buttons.close), ENGLISH);
    assert.deepEqual(foreign('Find “Camra” and allow it.'), ENGLISH);
  });

  it('takes what a page leaves out from the built-in language at hand', async () => {
    await findLocale('de');
    registerLocale('de', { labels, panel: { buttons: { close: 'Zu' } } });
    const { text, foreign } = wordingOf(findLocale('de'));
    assert.deepEqual([text.buttons.close, text.buttons.done], ['Zu', 'Fertig']);
    assert.equal(foreign('Fertig'), undefined);
  });
});

describe('a language that does not load', () => {
  it('gives way to the next, and is tried again three times', async ({ mock }) => {
    mock.timers.enable({ apis: ['setTimeout'] });
    const importer = mock.method(loaders, 'pl', () => Promise.reject(new Error('Offline')));
    let found = findLocale('pl');
    localeListeners.add(() => (found = findLocale('pl')));
    for (const wait of [2000, 10_000, 60_000, 3_600_000]) {
      assert.equal((await found).tag, 'fr');
      mock.timers.tick(wait);
    }
    assert.equal(importer.mock.callCount(), 4);
    importer.mock.restore();
    assert.equal((await findLocale('pl')).tag, 'pl');
  });
});
