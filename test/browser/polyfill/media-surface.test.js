// One suite for two implementations: Chromium runs its own tags, the others ours.
import { expect } from '@open-wc/testing';
import { axe, press, record, screenshot, until } from '../../support/harness.js';
import { differs, flagsOf, native, openMedia, TAGS, untilReady } from './media-support.js';
import { faceOf, isShown, labelOf, open, styleOf } from './support.js';

const ALL = '<camera></camera> <microphone></microphone> <usermedia></usermedia>';

describe('the media tags', () => {
  it('are ours only where the browser has none', async () => {
    const page = await open({ html: ALL });
    for (const [name, { name: Interface }] of Object.entries(TAGS)) {
      expect(String(page.window[Interface]).includes('[native code]')).to.equal(native);
      expect(page.$(name).hasAttributes()).to.equal(!native);
    }
  });

  it('have their interfaces, and no other members', async () => {
    const page = await open({ html: ALL });
    for (const [localName, { name, result }] of Object.entries(TAGS)) {
      const [tag, Interface] = [page.$(localName), page.window[name]];
      expect(tag instanceof Interface && String(tag)).to.equal(`[object ${name}]`);
      expect(Object.getPrototypeOf(Interface) === page.window.HTMLElement).to.equal(true);
      expect(() => new Interface()).to.throw();
      const members = Object.keys(Interface.prototype).filter((key) => !(key in page.$('body')));
      expect(members).to.have.members([result, `on${result}`, 'error', 'setConstraints']);
      expect(Object.getOwnPropertyNames(Interface)).to.have.members([
        'length',
        'name',
        'prototype',
      ]);
      for (const key of [result, 'error']) expect(Reflect.set(tag, key, 1), key).to.equal(false);
      for (const key of [result, `on${result}`, 'error', 'onerror', 'oncancel']) {
        expect(tag[key], key).to.equal(null);
      }
    }
  });

  it('take a set of constraints, and nothing else', async () => {
    const [camera, microphone, usermedia] = (await open({ html: ALL })).$$('body > *');
    for (const tag of [camera, microphone, usermedia]) {
      for (const set of [undefined, null, {}]) expect(tag.setConstraints(set)).to.equal(undefined);
      for (const wrong of [true, 320, 'wide']) {
        expect(() => tag.setConstraints(wrong))
          .to.throw()
          .with.property('name', 'TypeError');
      }
    }
    for (const wrong of [{ video: true }, { audio: 1 }]) {
      expect(() => usermedia.setConstraints(wrong))
        .to.throw()
        .with.property('name', 'TypeError');
    }
  });

  it("have Chromium's look", async () => {
    const page = await open({ html: `${ALL} <geolocation></geolocation>` });
    const [camera, microphone, usermedia, geolocation] = page.$$('body > *');
    await untilReady(camera);
    await screenshot('media-tags', page.frame);
    for (const [tag, width] of [
      [camera, 146],
      [microphone, 176],
      [usermedia, 265],
    ]) {
      const style = styleOf(tag);
      expect(style).to.include({
        display: 'inline-block',
        boxSizing: 'content-box',
        color: 'rgb(0, 0, 0)',
        backgroundColor: 'rgb(239, 239, 239)',
        border: '1px solid rgb(0, 0, 0)',
        borderRadius: '3px',
        padding: '8px 16px',
        cursor: 'pointer',
        minHeight: '16px',
        maxHeight: '48px',
        fontSize: '16px',
      });
      expect(tag.offsetHeight).to.equal(39);
      // The fonts are the machine's.
      expect(tag.offsetWidth).to.be.closeTo(width, width * 0.15);
    }
    expect(styleOf(geolocation).borderRadius).to.equal(differs({ native: '3px', polyfill: '8px' }));
  });

  it('take their label from lang, and not from type', async () => {
    const page = await open({
      html: `${ALL}<p><usermedia type="camera"></usermedia> <camera lang="de"></camera></p>`,
    });
    const [camera, typed, german] = [page.$('camera'), ...page.$$('p > *')];
    await until(() => german.offsetWidth > camera.offsetWidth + 20);
    expect(typed.offsetWidth).to.equal(page.$('usermedia').offsetWidth);
    // Chromium's label is out of a script's reach. It names the microphone first.
    if (native) return;
    expect(page.$$('[role=button]').map(labelOf)).to.eql([
      'Use camera',
      'Use microphone',
      'Use camera and microphone',
      'Use camera and microphone',
      'Kamera verwenden',
    ]);
    await until(() => german.ariaLabel === 'Kamera verwenden');
  });

  it('report changes of validity with the native flags', async () => {
    const { document } = await open();
    const tag = document.createElement('camera');
    const changes = record(document, 'validationstatuschange');
    document.body.append(tag);
    expect(flagsOf(await until(() => changes[0]))).to.eql(['bubbles', 'cancelable']);
  });

  it('are left alone in foreign content', async () => {
    const page = await open({ html: '<svg><camera/></svg><math><microphone/></math>' });
    const xml = page.document.createElementNS('urn:scene', 'camera');
    page.document.body.append(xml, page.document.createElement('usermedia'));
    await until(() => page.$('usermedia').offsetWidth);
    for (const tag of page.$$('camera, microphone')) {
      expect([tag.track, tag.hasAttributes(), tag.hasChildNodes()]).to.eql([
        undefined,
        false,
        false,
      ]);
      expect(tag instanceof page.window.HTMLCameraElement).to.equal(false);
    }
  });

  for (const html of [
    '<camera /><h2>Kept</h2>',
    '<camera /><p>Kept</p>',
    '<p>Press <microphone> Kept</p>',
    '<div><usermedia /><button>Kept</button>\n</div>',
    '<div>\n  <camera>\n  <b>Kept</b>\n</div>',
    '<camera /><microphone />Kept',
  ]) {
    it(`give back what an unclosed one swallows: ${JSON.stringify(html)}`, async () => {
      const { page } = await openMedia(html);
      expect(page.document.body.innerText.includes('Kept')).to.equal(!native);
      expect(page.warnings.some((text) => text.includes('Write </'))).to.equal(!native);
    });
  }
});

for (const localName of [...Object.keys(TAGS), 'geolocation']) {
  const html = `<${localName}>Old <b>way</b></${localName}>`;
  const result = TAGS[localName]?.result ?? 'position';

  describe(`<${localName}> as one element`, () => {
    it('has its members at once, however it is made', async () => {
      const { document } = await open({ html });
      const create = () => document.createElement(localName);
      const written = Object.assign(document.createElement('p'), { innerHTML: html });
      const original = document.querySelector(localName);
      expect(String(create())).to.equal(String(original));
      expect(result in create()).to.equal(true);
      expect(create().tabIndex).to.equal(0);
      for (const tag of [create(), written.firstChild, original.cloneNode(true)]) {
        expect([tag[result], tag.error]).to.eql([null, null]);
      }
      expect(written.innerHTML).to.equal(html);
      // Before its first use, one prototype answers for all of our tags.
      expect('type' in create()).to.equal(!native);
      expect(create().type).to.equal(undefined);
    });

    it('is the button that takes the focus, and hides but keeps its content', async () => {
      const page = await open({
        html: `<input aria-label="Before"> ${html} <a href="#">After</a>`,
      });
      const [input, tag, link] = page.$$('body > *');
      page.window.focus();
      input.focus();
      for (const next of [tag, link]) {
        await press('Tab');
        // Safari's Tab passes links by, unless a setting says otherwise.
        expect(page.document.activeElement === tag).to.equal(next === tag);
      }
      await press('Shift+Tab');
      tag.blur();
      expect(tag.matches(':focus-within')).to.equal(false);
      tag.focus();
      expect(page.document.activeElement === tag && tag.matches(':focus')).to.equal(true);
      expect([tag.tabIndex, tag.textContent]).to.eql([0, 'Old way']);
      expect(isShown(page.$('b')) || page.document.body.innerText.includes('Old')).to.equal(false);

      expect(tag.role).to.equal(differs({ native: null, polyfill: 'button' }));
      expect(tag.childElementCount).to.equal(differs({ native: 1, polyfill: 2 }));
      expect(tag.parentNode.textContent.includes('Old')).to.equal(native);
    });
  });
}

describe('a polyfilled tag', () => {
  const html = '<permission type="camera"></permission>';

  it('works for the next script, and can be focused as soon as it is written', async () => {
    const page = await open({
      head: `<script type="module">
        import '/dist/browser/polyfill.js';
        document.body.innerHTML = '${html}';
        document.body.firstChild.focus();
        window.seen = [document.activeElement.localName, document.activeElement.type];
      </script>`,
      entries: [],
    });
    expect([...page.window.seen]).to.eql(['permission', 'camera']);
  });

  it('leaves other unknown elements as they were', async () => {
    const { document, window } = await open({ html: '<other tabindex="3"></other>' });
    const other = document.querySelector('other');
    expect([other.type, other.track, other.tabIndex]).to.eql([undefined, undefined, 3]);
    Object.assign(other, { type: 'mine', tabIndex: 4 });
    window.focus();
    other.focus();
    expect(document.activeElement.outerHTML).to.equal('<other tabindex="4"></other>');
    expect({ ...other }).to.eql({ type: 'mine' });
    for (const object of [other, window.HTMLUnknownElement.prototype]) {
      expect(Object.prototype.toString.call(object)).to.equal('[object HTMLUnknownElement]');
    }
    expect('name' in other || 'disabled' in other).to.equal(false);
  });

  it("is one named button, and keeps the author's own attributes", async () => {
    const page = await open({
      html: `${html} <permission type="microphone" tabindex="-1" aria-label="Use microphone now"></permission>`,
    });
    const [tag, authored] = page.$$('permission');
    await until(() => tag.ariaLabel === 'Use camera' && labelOf(authored));
    expect([authored.tabIndex, authored.ariaLabel, authored.role]).to.eql([
      -1,
      'Use microphone now',
      'button',
    ]);
    expect(faceOf(tag).shadowRoot.querySelector('button').inert).to.equal(true);
    expect(await axe(page)).to.eql([]);
    const clone = tag.cloneNode(true);
    clone.lang = 'de';
    tag.after(clone);
    await until(() => clone.ariaLabel === 'Kamera verwenden');
  });

  it('is no button while its fallback content shows', async () => {
    const tag = (await open({ html: '<permission>Old</permission> ' })).$('permission');
    await until(() => tag.innerText === 'Old');
    expect([tag.role, tag.hasAttribute('tabindex')]).to.eql([null, false]);
  });
});
