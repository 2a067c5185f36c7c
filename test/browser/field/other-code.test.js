// Other people's code on the page: bridges, frameworks, translators and globals.
import { expect } from '@open-wc/testing';
import { click, openPage, press, record, sleep, until } from '../../support/harness.js';
import { HERE, live, openSimulated, Subject, tag } from '../../support/subject.js';
import { openEmbedded, vienna } from '../embedded/support.js';

const nextFrame = () => new Promise(requestAnimationFrame);

describe('whatever a bridge throws or passes (simulated)', () => {
  const oddities = [new Error('Bridge'), undefined, null, 'text', {}, { code: 'x', message: 7 }];

  for (const [type, settle] of [
    ['geolocation', 'reject'],
    ['geolocation', 'resolve'],
    ['camera', 'reject'],
    ['camera', 'resolve'],
    ['notifications', 'resolve'],
    ['midi', 'reject'],
  ]) {
    it(`is "unavailable" when ${type} ${settle}s with it`, async () => {
      const { subject, element, page, call } = await openSimulated(tag(`type="${type}"`));
      const changes = record(element, 'problemchange');
      await subject.click();
      for (const [index, oddity] of oddities.slice(0, settle === 'reject' ? 6 : 2).entries()) {
        // By key from then on, since clicks this quick would count as one.
        if (index) await (index === 1 ? subject.choose('Try again') : press('Enter'));
        (await call(index))[settle](oddity);
        await until(() => !subject.pending && subject.panel && !subject.panel.matches('.waiting'));
        expect([element.problem, element.permissionStatus]).to.eql(['unavailable', 'prompt']);
        const located = subject.events.filter((name) => name === 'location');
        expect(located).to.have.length(type === 'geolocation' ? index + 1 : 0);
      }
      expect([changes.length, page.errors]).to.eql([1, []]);
    });
  }

  it('reads the code of a plain Error, and survives a call that throws', async () => {
    const { subject, element, page } = await openSimulated(tag('type="geolocation"'), {
      agent: 'webView',
      permissions: 'none',
      also: `navigator.geolocation.getCurrentPosition = () => {
        throw Object.assign(new Error('No'), { code: 1 });
      }`,
    });
    await subject.click();
    await subject.fired('promptaction:denied');
    expect([element.problem, page.errors]).to.eql(['blocked-by-site', []]);
  });

  it('asks, and reports a failure, when no query is ever answered', async () => {
    const { subject, element, call } = await openSimulated(tag('type="midi"'), {
      also: 'navigator.permissions.query = () => new Promise(() => {})',
    });
    await subject.click();
    (await call()).reject(new Error('Bridge'));
    await until(() => element.problem === 'unavailable');
  });
});

describe('a move with a frame in between', () => {
  it('keeps the watch', async () => {
    const { subject, element, page, fake, call } = await openSimulated(
      tag('type="geolocation" autolocate watch'),
      { states: { geolocation: 'granted' } },
    );
    const { resolve } = await call();
    element.remove();
    await sleep(0);
    page.document.body.append(element);
    await sleep(300);
    resolve(HERE);
    await subject.fired('location');
    expect([[...fake.watches], element.matches(':state(live)')]).to.eql([[1], true]);
  });

  it('keeps an answer that comes while it is out', async () => {
    const { subject, element, page, fake, call } = await openSimulated(
      tag('type="camera" keep-stream'),
    );
    await subject.click();
    const { resolve } = await call();
    element.remove();
    resolve(fake.stream());
    await Promise.race([nextFrame(), sleep(20)]);
    page.document.body.append(element);
    await subject.fired('promptaction:granted', 'stream');
    expect(live(fake.tracks)).to.have.length(1);
  });
});

describe('first connected in another document', () => {
  async function openBoth() {
    const page = await openEmbedded();
    const other = await openPage({ cell: 1, entries: [] });
    const element = page.document.createElement('permission-element');
    element.type = 'geolocation';
    const options = { position: vienna, prompt: () => 'allow-once' };
    return { page, other, element, engine: new page.exports.EmbeddedEngine(options) };
  }

  async function expectToLocate({ page, other, element }) {
    await new Subject(element).click();
    expect((await until(() => element.position)).coords.latitude).to.equal(vienna.latitude);
    expect(other.window.getComputedStyle(element).display).to.equal('inline-block');
    expect([page.errors, other.errors]).to.eql([[], []]);
  }

  it('renders, and uses the installed engine', async () => {
    const opened = await openBoth();
    opened.other.document.body.append(opened.element);
    opened.engine.install();
    await expectToLocate(opened);
  });

  it('is shown by a provider that was made here too', async () => {
    const opened = await openBoth();
    const provider = opened.page.document.createElement('permission-provider');
    provider.engine = opened.engine;
    provider.append(opened.element);
    opened.other.document.body.append(provider);
    await expectToLocate(opened);
  });
});

describe('a provider around the slot that shows the element', () => {
  for (const [change, apply] of Object.entries({
    'is removed': (provider) => provider.replaceWith(...provider.children),
    'loses the slot': (provider) => provider.after(...provider.children),
  })) {
    it(`gives it back to the browser when it ${change}`, async () => {
      const page = await openEmbedded({ html: `<div>${tag('type="camera"')}</div>` });
      const subject = new Subject(page.$('permission-element'));
      const provider = page.document.createElement('permission-provider');
      provider.engine = new page.exports.EmbeddedEngine({ states: { camera: 'denied' } });
      provider.append(page.document.createElement('slot'));
      page.$('div').attachShadow({ mode: 'open' }).append(provider);
      await subject.reaches('denied');
      await provider.updateComplete;
      apply(provider);
      const { state } = await page.window.navigator.permissions.query({ name: 'camera' });
      await subject.reaches(state);
    });
  }
});

describe('a page translator', () => {
  function translate(root) {
    for (const node of [...root.childNodes]) {
      if (node.nodeType === Node.TEXT_NODE && node.data.trim()) {
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: '###' }));
      } else translate(node);
    }
  }

  it('does not freeze the label or its announcement', async () => {
    const { subject, element, fake, page } = await openSimulated(tag('type="camera"'));
    const status = () => element.shadowRoot.querySelector('[role=status]').textContent;
    await until(() => element.isValid);
    for (const [state, label] of [
      ['granted', 'Camera allowed'],
      ['prompt', 'Use camera'],
    ]) {
      translate(element.shadowRoot);
      fake.set('camera', state);
      await subject.says(label);
      expect(status()).to.equal(label);
    }
    expect(page.errors).to.eql([]);
  });
});

describe("the page's own globals", () => {
  const names = `origin fence parent self name event status frameElement isSecureContext
    performance URL Node CSS Image matchMedia fetch reportError`;
  for (const [kind, also, html] of [
    ['constants', names.replace(/\w+/g, (name) => `const ${name} = { own: 0 };`), ''],
    ['variables', 'var origin = [0, 0], fence = true;', ''],
    ['element ids', '', '<i id="fence"></i><form name="Fence"></form>'],
  ]) {
    it(`as ${kind} stop no button`, async () => {
      const types = ['notifications', 'camera'];
      const { subjects, page, call } = await openSimulated(
        html + types.map((type) => `<p>${tag(`type="${type}"`)}</p>`).join(''),
        { also },
      );
      for (const [index, { element }] of subjects.entries()) {
        await until(
          () => element.isValid,
          () => element.invalidDetail,
        );
        await click(element);
        await call(index);
      }
      expect([page.errors, page.warnings]).to.eql([[], []]);
    });
  }
});
