// One suite for two implementations: Chromium runs its own element, the others ours.
import { expect } from '@open-wc/testing';
import {
  answerPrompt,
  click,
  engine,
  press,
  record,
  screenshot,
  setPermission,
  setPosition,
  until,
} from '../../support/harness.js';
import { differs, flagsOf } from './media-support.js';
import { faceOf, isShown, open, untilStyled, untilValid } from './support.js';

const TAG = '<geolocation></geolocation>';

async function openTag(html = TAG, options) {
  const page = await open({ html, ...options });
  const tag = page.$('geolocation');
  await untilValid(tag);
  return { page, tag };
}

async function grant(test) {
  if (!(await setPermission('geolocation', 'granted'))) test.skip();
}

describe('<geolocation>', () => {
  it('is ours only where the browser has none', async () => {
    const { page, tag } = await openTag(`<permission type="camera"></permission> ${TAG}`);
    const native = engine === 'chromium';
    expect(String(page.window.HTMLGeolocationElement).includes('[native code]')).to.equal(native);
    expect(!faceOf(tag)).to.equal(native);
    expect(tag.hasAttributes()).to.equal(!native);
  });

  it('has its interface', async () => {
    const { page, tag } = await openTag();
    const { HTMLGeolocationElement, HTMLElement } = page.window;
    await screenshot('geolocation', tag);
    expect(tag).to.be.instanceOf(HTMLGeolocationElement).and.instanceOf(HTMLElement);
    expect(page.document.createElement('geolocation')).to.be.instanceOf(HTMLGeolocationElement);
    expect(page.document.body).not.to.be.instanceOf(HTMLGeolocationElement);
    expect(String(tag)).to.equal('[object HTMLGeolocationElement]');
    expect(() => new HTMLGeolocationElement()).to.throw();
    expect(tag).to.include({
      position: null,
      error: null,
      invalidReason: '',
      autolocate: false,
      watch: false,
      onlocation: null,
      onpromptaction: null,
      onpromptdismiss: null,
      onvalidationstatuschange: null,
    });
    expect(tag.initialPermissionStatus).to.equal(tag.permissionStatus);
    expect('type' in tag).to.equal(false);
    const fresh = (key) => page.document.createElement('geolocation')[key];
    for (const key of ['position', 'error', 'autolocate', 'watch', 'accuracymode', 'onlocation']) {
      expect(fresh(key), key).to.equal(tag[key]);
    }
    expect([fresh('isValid'), fresh('permissionStatus')]).to.eql([false, 'prompt']);
  });

  it('reflects its attributes', async () => {
    const { tag } = await openTag('<geolocation watch accuracymode="PRECISE"></geolocation>');
    expect(tag).to.include({ watch: true, accuracymode: 'PRECISE' });
    Object.assign(tag, { watch: false, autolocate: true, accuracymode: 'approximate' });
    expect(['watch', 'autolocate', 'accuracymode'].map((name) => tag.getAttribute(name))).to.eql([
      null,
      '',
      'approximate',
    ]);
    tag.removeAttribute('accuracymode');
    expect(tag.accuracymode).to.equal('');
  });

  it('hides its fallback content', async () => {
    const { page, tag } = await openTag(
      `<geolocation>Sorry, no location <button>Old</button></geolocation> ${TAG}`,
    );
    expect(isShown(page.$('button'))).to.equal(false);
    expect(page.document.body.innerText).not.to.include('Sorry');
    expect(tag.offsetWidth).to.equal(page.$$('geolocation')[1].offsetWidth);
  });

  it('is invalid while its text cannot be read', async () => {
    const { tag } = await openTag();
    const changes = record(tag, 'validationstatuschange');
    tag.style.cssText = 'color: #eee; background-color: #fff';
    await until(() => tag.invalidReason === 'style_invalid' && changes.length);
    expect(flagsOf(changes[0])).to.eql([
      'bubbles',
      differs({ native: 'cancelable', polyfill: 'composed' }),
    ]);
    tag.style.color = 'black';
    await untilValid(tag);
  });

  it('refuses a fourth tag until a place is free', async () => {
    const tags = (await open({ html: `<p>${TAG}</p>`.repeat(4) })).$$('geolocation');
    await until(() => tags.filter(({ isValid }) => isValid).length === 3);
    // Which one Chromium refuses differs from load to load.
    const refused = await until(() =>
      tags.find(({ invalidReason }) => invalidReason === 'unsuccessful_registration'),
    );
    tags.find((tag) => tag !== refused).remove();
    await untilValid(refused);
  });

  it('locates on each click when granted, and keeps its label', async function () {
    const { tag } = await openTag(
      '<geolocation onlocation="this.runs = -~this.runs"></geolocation>',
    );
    const width = tag.offsetWidth;
    await grant(this);
    await until(() => tag.permissionStatus === 'granted');
    const events = record(tag, 'location', 'promptaction', 'promptdismiss');
    await untilValid(tag);
    // One from script would show as a third event.
    tag.click();
    await click(tag);
    await until(() => tag.position);
    expect(tag.position.coords.latitude).to.be.closeTo(48.2, 0.1);
    await untilValid(tag);
    tag.focus();
    await press('Enter');
    await until(() => events.length === 2);
    expect(events.map(({ type }) => type)).to.eql(['location', 'location']);
    expect(flagsOf(events[0])).to.eql([
      'bubbles',
      differs({ native: 'cancelable', polyfill: 'composed' }),
    ]);
    expect(tag).to.include({ error: null, offsetWidth: width, runs: 2 });
    expect(tag.initialPermissionStatus).not.to.equal('granted');
  });

  it('locates by itself with autolocate, but only when granted', async function () {
    const { page, tag } = await openTag('<geolocation autolocate></geolocation>');
    expect(tag).to.include({ position: null, error: null });
    page.close();
    await grant(this);
    const granted = await openTag('<geolocation autolocate></geolocation>');
    await until(() => granted.tag.position);
  });

  it('follows the position with watch', async function () {
    await grant(this);
    const { tag } = await openTag('<geolocation autolocate watch></geolocation>');
    await until(() => tag.position);
    await setPosition({ latitude: 10, longitude: 20 });
    await until(() => Math.round(tag.position?.coords.latitude) === 10);
  });

  it('matches :granted', async function () {
    await grant(this);
    const { tag } = await openTag(`${TAG} <permission type="camera"></permission>`, {
      css: 'geolocation:granted { color: black; background-color: yellow }',
    });
    await untilStyled(tag, 'backgroundColor', 'rgb(255, 255, 0)');
  });

  it('reports a position that is unavailable', async function () {
    await grant(this);
    if (!(await setPosition(null))) this.skip();
    const { tag } = await openTag();
    const events = record(tag, 'location');
    await click(tag);
    await until(() => events.length);
    expect(tag.error.code).to.equal(2);
    expect(tag.position).to.equal(null);
  });

  it('reports the answer to a real prompt', async function () {
    // Headless Chromium shows none.
    if (engine === 'chromium') this.skip();
    const { tag } = await openTag(TAG);
    const actions = record(tag, 'promptaction');
    await click(tag);
    if (!(await answerPrompt('allow', 'geolocation'))) this.skip();
    await until(() => actions.length);
    expect(tag.permissionStatus).to.equal('granted');
  });
});
