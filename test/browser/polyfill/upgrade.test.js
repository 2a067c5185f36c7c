import { expect } from '@open-wc/testing';
import {
  axe,
  click,
  engine,
  press,
  record,
  setPermission,
  sleep,
  until,
} from '../../support/harness.js';
import {
  CAMERA,
  embed,
  faceOf,
  isShown,
  labelOf,
  open,
  STRICT,
  styleOf,
  untilPanel,
  untilValid,
} from './support.js';

const add = (page, html) => {
  page.document.body.insertAdjacentHTML('beforeend', html);
  return page.document.body.lastElementChild;
};

describe('upgrading in place', () => {
  it('keeps the node and its listeners, and patches only the prototype of unknown elements', async () => {
    const page = await open({
      html: CAMERA,
      script: () => {
        window.node = document.querySelector('permission');
        window.node.addEventListener('validationstatuschange', () => (window.heard = true));
        window.members = () =>
          [EventTarget, Node, Element, HTMLElement, Document, ShadowRoot]
            .concat(CSSStyleSheet)
            .flatMap(({ prototype }) => Object.values(Object.getOwnPropertyDescriptors(prototype)))
            .flatMap(({ value, get, set }) => [value, get, set]);
        window.original = window.members();
      },
    });
    const { node, original, members, HTMLPermissionElement } = page.window;
    await untilValid(node);
    expect(page.$('permission') === node && page.window.heard).to.equal(true);
    expect(node).to.be.instanceOf(HTMLPermissionElement);
    expect(members().filter((member, index) => member !== original[index])).to.have.length(0);
    expect(HTMLPermissionElement.isTypeSupported('camera microphone')).to.equal(true);
    expect(HTMLPermissionElement.isTypeSupported('teapot')).to.equal(false);
    expect(page.$$('[type=camera]')).to.have.length(1);
  });

  it('takes properties that were set before insertion', async () => {
    const page = await open();
    const tag = page.document.createElement('permission');
    let calls = 0;
    Object.assign(tag, { type: 'geolocation', preciseLocation: true, watch: true, mine: 1 });
    tag.onvalidationstatuschange = () => calls++;
    page.document.body.append(tag);
    await untilValid(tag);
    expect(labelOf(tag)).to.equal('Use precise location');
    expect([tag.getAttribute('type'), tag.hasAttribute('watch'), tag.mine, calls]).to.eql([
      'geolocation',
      true,
      1,
      1,
    ]);
    expect(page.warnings).to.eql([]);
  });

  it('follows attributes at once, and takes type only once', async () => {
    const page = await open({ html: '<permission type="geolocation"></permission>' });
    const tag = page.$('permission');
    tag.setAttribute('type-ext', 'precise:true');
    expect(tag.typeExt).to.equal('precise:true');
    await until(() => labelOf(tag) === 'Use precise location');
    tag.type = 'camera';
    expect(tag.type).to.equal('geolocation');
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.include('<permission>: type can be set only once');
  });

  it('upgrades a shadow root on request, and what is added to it later', async () => {
    const page = await open({ html: '<div></div>' });
    const root = page.$('div').attachShadow({ mode: 'open' });
    root.innerHTML = CAMERA;
    const refusal = await page.evaluate(async () => {
      const { upgrade } = await import('/dist/browser/polyfill.js');
      const { shadowRoot } = document.querySelector('div');
      upgrade(shadowRoot);
      window.typeAtOnce = shadowRoot.firstChild.type;
      try {
        return upgrade(null);
      } catch (error) {
        return error.message;
      }
    });
    expect(refusal).to.include('shadow root');
    expect(page.window.typeAtOnce).to.equal('camera');
    root.firstChild.insertAdjacentHTML('afterend', CAMERA);
    for (const tag of root.children) await untilValid(tag);
    expect(styleOf(root.lastChild).display).to.equal('inline-block');
  });

  it('upgrades a clone as a tag of its own, and leaves SVG alone', async () => {
    const page = await open({ html: `${CAMERA}<svg><permission/></svg>` });
    const tag = page.$('permission');
    tag.style.color = 'white';
    await until(() => tag.hasAttribute('data-permission-invalid'));
    const clone = tag.cloneNode(true);
    clone.style.color = '';
    tag.after(clone);
    await untilValid(clone);
    expect(clone.children).to.have.length(1);
    expect(clone.hasAttribute('data-permission-invalid')).to.equal(false);
    expect(page.$('svg permission').hasAttributes()).to.equal(false);
    expect([...page.errors, ...page.warnings.filter((text) => !/contrast/.test(text))]).to.eql([]);
  });

  it('is harmless when loaded twice, and beside the element', async () => {
    const page = await open({
      html: `${CAMERA} <permission-element type="camera"></permission-element><div></div>`,
      entries: ['polyfill', 'permission-element'],
    });
    const root = page.$('div').attachShadow({ mode: 'open' });
    root.innerHTML = CAMERA;
    await page.evaluate(async () => {
      const { upgrade } = await import('/dist/browser/polyfill.js?again');
      upgrade(document.querySelector('div').shadowRoot);
    });
    for (const tag of [...page.$$('[type=camera]'), root.firstChild]) await untilValid(tag);
    const [literal, element] = page.$$('[type=camera]');
    expect(literal.children).to.have.length(1);
    expect([literal.offsetWidth, literal.offsetHeight]).to.eql([
      element.offsetWidth,
      element.offsetHeight,
    ]);
    expect(page.errors).to.eql([]);
  });

  it('leaves a native <permission> alone (simulated)', async () => {
    const page = await open({ html: CAMERA, before: 'window.HTMLPermissionElement = 1' });
    expect(page.window.HTMLPermissionElement).to.equal(1);
    expect(page.$('permission').outerHTML).to.equal(CAMERA);
  });

  it('helps out of a block, and does not take its own <geolocation> for a native one', async function () {
    if (!(await setPermission('geolocation', 'denied'))) this.skip();
    const tag = (await open({ html: '<permission type="geolocation"></permission>' })).$(
      'permission',
    );
    await until(() => tag.hasAttribute('data-permission-denied'));
    await untilValid(tag);
    const standIn = () => faceOf(tag).shadowRoot.querySelector('geolocation');
    if (engine === 'chromium') {
      const native = await until(standIn);
      await untilValid(native);
      expect(native.offsetWidth).to.be.closeTo(tag.offsetWidth, 2);
      // The browser's element is the one stop, and hands the focus back when it goes.
      tag.ownerDocument.defaultView.focus();
      await press('Tab');
      expect([tag.role, faceOf(tag).shadowRoot.activeElement === native]).to.eql([null, true]);
      await setPermission('geolocation', 'granted');
      await until(() => tag.role === 'button' && tag.matches(':focus'));
    } else {
      await click(tag);
      await untilPanel(tag);
      expect(standIn()).to.equal(null);
    }
  });

  it('searches only what is added', async () => {
    const page = await open({ html: '<b>Text</b> '.repeat(50) });
    const searched = [];
    for (const { prototype } of [page.window.Element, page.window.Document]) {
      const { querySelectorAll } = prototype;
      prototype.querySelectorAll = function (selector) {
        if (selector.includes('permission')) searched.push(this.localName);
        return querySelectorAll.call(this, selector);
      };
    }
    await untilValid(add(page, `<aside>${CAMERA}</aside>`).firstChild);
    expect(searched).to.eql(['aside']);
  });

  it('works by keyboard under a strict policy, and passes axe', async () => {
    const page = await open({
      html: '<permission type="camera">Old</permission>',
      headers: STRICT,
    });
    await embed(page);
    const tag = page.$('permission');
    await untilValid(tag);
    page.window.focus();
    await press('Tab');
    await until(() => styleOf(tag).outlineStyle === 'solid', 'the focus ring');
    await press('Space');
    await untilPanel(tag);
    expect(page.errors).to.eql([]);
    expect(await axe(await open({ html: CAMERA }))).to.eql([]);
  });
});

describe('fallback content', () => {
  it('is hidden, also when it changes, and keeps its nodes', async () => {
    const page = await open({
      html: `<permission type="camera">Old <b style="display:block">way</b></permission> ${CAMERA}`,
    });
    const [tag, plain] = page.$$('permission');
    await untilValid(tag);
    const text = tag.querySelector('b').previousSibling;
    expect(isShown(page.$('b'))).to.equal(false);
    text.data = 'New';
    tag.append('More');
    await until(() => !tag.innerText.trim() && tag.textContent === 'NewwayMore');
    expect([tag.offsetWidth, tag.offsetHeight]).to.eql([plain.offsetWidth, plain.offsetHeight]);
    page.document.body.append(text);
    await until(() => text.data === 'New');
  });

  it('shows while the type is invalid', async () => {
    const page = await open({ html: '<permission>Old <b>way</b></permission> ' });
    const tag = page.$('permission');
    await until(() => tag.innerText === 'Old way');
    expect(tag.invalidReason).to.equal('type_invalid');
    expect(styleOf(tag).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    tag.type = 'camera';
    await untilValid(tag);
    expect(tag.innerText).not.to.include('Old');
  });

  it('can be replaced, as can the attributes, without harm', async () => {
    const page = await open({ html: CAMERA });
    await embed(page, { states: { camera: 'granted' } });
    const tag = page.$('permission');
    await untilValid(tag);
    page.window.focus();
    tag.focus();
    tag.textContent = 'New';
    while (tag.firstChild) tag.firstChild.remove();
    for (const name of tag.getAttributeNames()) if (name !== 'type') tag.removeAttribute(name);
    await until(() => faceOf(tag));
    await untilValid(tag);
    expect(tag.matches('[data-permission-granted]:focus-within')).to.equal(true);
    await click(tag);
    await untilPanel(tag);
  });
});

describe('unclosed tags', () => {
  const UNCLOSED = '<permission type="camera" />';
  const swallowing = {
    'a heading': `${UNCLOSED}<h2>Kept</h2>`,
    'a paragraph': `${UNCLOSED}<p>Kept</p>`,
    'the rest of a sentence': `<p>Press ${UNCLOSED} Kept</p>`,
    'the next line': `<div>\n  ${UNCLOSED}\n  <button>Kept</button>\n</div>`,
    'other tags and text': `${UNCLOSED}<permission type="microphone" />${UNCLOSED}Kept`,
  };
  for (const [name, html] of Object.entries(swallowing)) {
    it(`give back ${name}`, async () => {
      const page = await open({ html });
      for (const tag of page.$$('permission')) await untilValid(tag);
      expect(page.document.body.innerText).to.include('Kept');
      expect(page.$$('permission').map((tag) => tag.childNodes.length)).to.have.members(
        html.match(/<permission/g).map(() => 1),
      );
      expect(page.warnings[0]).to.include('Write </permission>');
    });
  }

  it('give back what they swallow in markup that is added later', async () => {
    const page = await open();
    const box = add(page, `<div>${UNCLOSED}<h2>Kept</h2></div>`);
    await untilValid(box.firstChild);
    expect(box.lastChild.outerHTML).to.equal('<h2>Kept</h2>');
  });

  it('are not seen in closed ones', async () => {
    const page = await open({
      html: `<div>
          <permission type="camera">
            <p>Old</p>
          </permission>
        </div>
        <div><permission type="camera">Old</permission></div>
        <div><permission type="camera"><button>Old</button></permission></div>`,
    });
    await untilValid(page.$('permission'));
    expect(page.document.body.innerText).not.to.include('Old');
    expect(page.warnings).to.eql([]);
  });
});

describe('the limit of three', () => {
  const refused = (tag) => tag.invalidReason === 'unsuccessful_registration';

  it('counts rendered tags of one type', async () => {
    const page = await open({
      html: `<permission type="camera" hidden></permission>${CAMERA.repeat(4)}<permission type="microphone"></permission>`,
    });
    const [hidden, first, second, third, fourth, other] = page.$$('permission');
    for (const tag of [first, second, third, other]) await untilValid(tag);
    expect(refused(fourth)).to.equal(true);
    const refusals = record(fourth, 'activationblocked');
    await click(fourth);
    expect((await until(() => refusals[0])).detail).to.include('the limit is 3');
    first.hidden = true;
    await untilValid(fourth);
    hidden.hidden = false;
    await until(() => refused(hidden));
    page.document.body.append(second);
    await untilValid(second);
    expect(refused(hidden)).to.equal(true);
  });

  it('does not blink a tag that :invalid hides', async () => {
    const page = await open({
      html: CAMERA.repeat(4),
      css: 'permission:invalid { display: none }',
    });
    const fourth = page.$$('permission')[3];
    await until(() => refused(fourth) && !isShown(fourth));
    const changes = record(fourth, 'validationstatuschange');
    // A blink would take a few frames.
    await sleep(200);
    expect(changes).to.have.length(0);
  });
});
