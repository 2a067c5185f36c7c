import { expect } from '@open-wc/testing';
import { buttonOf, hasState, labelOf, openButton, TAG } from '../../support/element.js';
import {
  axe,
  boxOf,
  click,
  clickAt,
  emulateMedia,
  openPage,
  press,
  record,
  setPermission,
  until,
} from '../../support/harness.js';

const EVENTS = [
  'promptaction',
  'promptdismiss',
  'validationstatuschange',
  'permissionstatuschange',
  'location',
  'stream',
  'activationblocked',
];

describe('activation', () => {
  for (const key of ['Enter', 'Space']) {
    it(`is one tab stop with a focus ring, and asks on ${key}`, async () => {
      const { page, element } = await openButton({ html: `<input>${TAG}<input id="next">` });
      await click(page.$('input'));
      await press('Tab');
      expect(page.document.activeElement).to.equal(element);
      expect(page.window.getComputedStyle(element).outlineStyle).to.equal('solid');
      await press(key);
      await until(() => page.window.requests === 1);
      expect(hasState(element, 'pending')).to.equal(true);
      await press('Tab');
      expect([page.document.activeElement.id, hasState(element, 'focus-visible')]).to.deep.equal([
        'next',
        false,
      ]);
    });
  }

  it('asks on a click in its padding', async () => {
    const { page, element } = await openButton();
    const { x, y, height } = boxOf(element);
    await clickAt(x + 5, y + height / 2);
    await until(() => page.window.requests === 1);
  });

  it('does not ask for script', async () => {
    const { page, element } = await openButton();
    const clicks = record(element, 'click');
    element.click();
    buttonOf(element).click();
    element.dispatchEvent(new page.window.MouseEvent('click', { bubbles: true, cancelable: true }));
    await press('Shift');
    // The element cancels each click that it takes.
    expect(clicks.map(({ defaultPrevented }) => defaultPrevented)).to.eql([false, false, false]);
    expect(page.window.requests).to.equal(0);
  });

  it('leaves a form, a label and a link around it alone', async () => {
    const { page, element } = await openButton({
      html: `<form><a href="#away"><label><input type="checkbox" required>${TAG}</label></a></form>`,
    });
    const events = [record(page.$('form'), 'submit'), record(page.$('input'), 'invalid', 'change')];
    await click(element);
    await press('Enter');
    await until(() => page.window.requests === 1);
    expect([
      events.flat(),
      page.window.location.hash,
      page.$('form').elements.length,
    ]).to.deep.equal([[], '', 1]);
  });

  it('hides with the hidden attribute', async () => {
    const { element } = await openButton({ css: '#x{display:block}' });
    element.hidden = true;
    expect(element.offsetWidth).to.equal(0);
  });
});

describe('event handlers', () => {
  const fire = (page, element) =>
    EVENTS.forEach((name) => element.dispatchEvent(new page.window.Event(name)));

  it('runs each inline attribute once, until it is removed', async () => {
    const attributes = EVENTS.map((name) => `on${name}="window.heard?.push(this.id + event.type)"`);
    const { page, element } = await openButton({
      html: TAG.replace('>', ` ${attributes.join(' ')}>`),
    });
    const heard = (page.window.heard = []);
    fire(page, element);
    expect(heard).to.deep.equal(EVENTS.map((name) => `x${name}`));
    expect(EVENTS.every((name) => typeof element[`on${name}`] === 'function')).to.equal(true);
    for (const name of EVENTS) element.removeAttribute(`on${name}`);
    fire(page, element);
    expect([heard.length, element.onpromptaction]).to.deep.equal([EVENTS.length, null]);
  });

  it('lets the property replace the attribute, and null end it', async () => {
    const { page, element } = await openButton();
    const heard = (page.window.heard = []);
    for (const name of EVENTS) {
      element.setAttribute(`on${name}`, 'heard.push("inline")');
      element[`on${name}`] = ({ type }) => heard.push(type);
    }
    fire(page, element);
    for (const name of EVENTS) element[`on${name}`] = null;
    fire(page, element);
    expect(heard).to.deep.equal(EVENTS);
  });

  it('sends events out of a shadow root', async () => {
    const { page, element } = await openButton();
    const host = page.document.body.appendChild(page.document.createElement('div'));
    const events = record(page.document, 'validationstatuschange');
    host.attachShadow({ mode: 'open' }).append(element);
    await until(() => events.length && element.isValid);
    expect(events.at(-1).composed).to.equal(true);
  });
});

describe('assistive technology', () => {
  for (const media of [{}, { colorScheme: 'dark' }, { forcedColors: 'active' }]) {
    it(`finds it valid and passes axe with ${JSON.stringify(media)}`, async function () {
      if (Object.keys(media).length && !(await emulateMedia(media))) this.skip();
      const { page } = await openButton({
        css: 'html{color-scheme:light dark;background:Canvas}',
        html: `${TAG} <permission-element type="camera" displayhint="icon-only"></permission-element>`,
      });
      expect(await axe(page)).to.deep.equal([]);
    });
  }

  it('announces changes of state, but not the first one', async function () {
    if (!(await setPermission('geolocation', 'granted'))) this.skip();
    const page = await openPage({ html: TAG });
    const element = page.$('#x');
    const announcement = () => element.shadowRoot.querySelector('[role=status]').textContent;
    await until(() => labelOf(element) === 'Location allowed');
    expect([announcement(), element.initialPermissionStatus]).to.deep.equal(['', 'granted']);
    await setPermission('geolocation', 'denied');
    await until(() => announcement() === 'Permission blocked');
    await setPermission('geolocation', 'granted');
    await until(() => announcement() === 'Location allowed');
  });
});
