import { expect } from '@open-wc/testing';
import { axe, click, press, record, until } from '../../support/harness.js';
import { openSimulated, tag } from '../../support/subject.js';

const PLACE = tag('type="geolocation" name="place" autolocate');
const FIX = { coords: { latitude: 1, longitude: 2, altitude: null }, timestamp: 3 };

async function openLocated(html) {
  const opened = await openSimulated(html, { states: { geolocation: 'granted' } });
  const entries = (selector = 'form') =>
    JSON.stringify([...new opened.page.window.FormData(opened.page.$(selector))]);
  const { resolve } = await opened.call();
  expect(entries()).to.equal('[]');
  resolve(FIX);
  await opened.subject.fired('location');
  return { ...opened, entries };
}

const submitted = JSON.stringify([['place', JSON.stringify(FIX)]]);

describe('a location in a form', () => {
  it('is submitted as JSON, and leaves the form as it was', async () => {
    const { page, entries } = await openLocated(`<form>${PLACE}<button>Go</button></form>`);
    let heard;
    page.$('form').addEventListener('formdata', ({ formData }) => (heard = formData.has('place')));
    expect([entries(), heard, page.$('form').elements.length]).to.eql([submitted, true, 1]);
  });

  it('goes with the form that its form attribute names', async () => {
    const { element, entries } = await openLocated(
      `<form id="a">${PLACE}</form><form id="b"></form>`,
    );
    element.setAttribute('form', 'b');
    expect([entries('#a'), entries('#b')]).to.eql(['[]', submitted]);
  });

  it('is cleared by a reset, unless that is cancelled', async () => {
    const { page, element, entries } = await openLocated(`<form>${PLACE}</form>`);
    page.document.body.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    page.$('form').reset();
    expect(entries()).to.equal(submitted);
    page.$('form').reset();
    expect([entries(), element.position]).to.eql(['[]', null]);
  });

  it('is left out while it, or its fieldset, is disabled', async () => {
    const { page, element, entries } = await openLocated(
      `<form><fieldset><legend></legend>${PLACE}</fieldset></form>`,
    );
    for (const control of [element, page.$('fieldset')]) {
      for (const disabled of [true, false]) {
        control.disabled = disabled;
        expect(entries()).to.equal(disabled ? '[]' : submitted);
        await until(() => element.matches(':state(disabled)') === disabled);
      }
    }
    page.$('fieldset').disabled = true;
    page.$('legend').append(element);
    expect(entries()).to.equal(submitted);
  });

  it('ignores a disabled fieldset when it has no name', async () => {
    const { subject, call } = await openSimulated(
      `<fieldset disabled>${tag('type="geolocation"')}</fieldset>`,
    );
    await subject.click();
    await call();
  });
});

describe('disabled', () => {
  it('takes no click and no focus, until it is enabled', async () => {
    const { subject, element, page, fake, call } = await openSimulated(
      `<input aria-label="a">${tag('type="camera" disabled')}<input id="after" aria-label="b">`,
    );
    const clicks = record(element, 'click');
    await subject.click();
    await click(page.$('input'));
    await press('Tab');
    expect([page.document.activeElement.id, clicks, fake.calls]).to.eql(['after', [], []]);
    expect([element.matches(':state(disabled)'), subject.events]).to.eql([true, []]);
    expect(await axe(page)).to.eql([]);
    element.disabled = false;
    await until(() => !element.hasAttribute('disabled'));
    await subject.click();
    await call();
  });
});

describe('aria-describedby', () => {
  it('reaches the button, and follows the attribute and the page', async () => {
    const { subject, element, page } = await openSimulated(
      `${tag('type="camera" aria-describedby="a late"')}<p id="a">A</p><p id="b">B</p>`,
    );
    const description = () =>
      subject.button.ariaDescribedByElements?.map(({ textContent }) => textContent).join(' ') ??
      subject.button.getAttribute('aria-description');
    const becomes = (text) => until(() => (description() ?? '') === text, description);
    await becomes('A');
    page.$('#b').id = 'late';
    await becomes('A B');
    element.setAttribute('aria-describedby', 'late');
    await becomes('B');
    element.removeAttribute('aria-describedby');
    await becomes('');
  });
});
