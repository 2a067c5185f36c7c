import { expect } from '@open-wc/testing';
import { buttonOf, countRequests, hasState, labelOf, openButton } from '../../support/element.js';
import { click, openPage, sleep, until } from '../../support/harness.js';

const tag = (attributes, children = '') =>
  `<permission-element ${attributes}>${children}</permission-element>`;

async function open(html, options) {
  const page = await openPage({ html, ...options });
  const elements = page.$$('permission-element');
  await Promise.all(elements.map((each) => each.updateComplete));
  return { page, elements, element: elements[0] };
}

const isShown = (node) => node.getClientRects().length > 0;

describe('attributes', () => {
  it('gives markup as people type it the same result as clean markup', async () => {
    const { page, elements } = await open(
      [
        tag('type=" Microphone,\n CAMERA camera"'),
        tag('type="geolocation" type-ext="Precise = TRUE"'),
        tag('type="geolocation" preciselocation'),
        tag('type="geolocation" preciselocation type-ext="precise:false"'),
      ].join(''),
    );
    expect(elements.map(labelOf)).to.deep.equal([
      'Use camera and microphone',
      'Use precise location',
      'Use precise location',
      'Use location',
    ]);
    expect(elements[0].type).to.equal('camera microphone');
    expect(elements[0].getAttribute('type')).to.contain('CAMERA');
    expect(page.warnings).to.deep.equal([]);
  });

  it('shows a button for exactly the types that it says are supported', async () => {
    const types =
      'camera microphone geolocation notifications push midi clipboard clipboard-read persistent-storage accelerometer gyroscope'.split(
        ' ',
      );
    const { page, elements } = await open(types.map((type) => tag(`type="${type}"`)).join(''));
    const { isTypeSupported } = page.window.customElements.get('permission-element');
    expect(elements.map((each) => !!labelOf(each))).to.deep.equal(types.map(isTypeSupported));
    expect(types.slice(0, 4).every(isTypeSupported)).to.equal(true);
    expect(['', 'nope', 'camera midi', undefined, {}].some(isTypeSupported)).to.equal(false);
    expect(page.warnings).to.deep.equal([]);
  });

  for (const [attributes, warning] of [
    ['type="location"', '"location" is unknown. Did you mean "geolocation"?'],
    ['', 'type is missing'],
    ['type="camera geolocation"', 'only camera and microphone go together'],
    [`type="${'camera '.repeat(200)}"`, 'the limit is 1024'],
    ['type="<img src=x>"', '"<img" is unknown'],
  ]) {
    it(`falls back to its children, with one warning: ${warning}`, async () => {
      const { page, element } = await open(tag(attributes, '<a href="#">Type an address</a>'));
      page.document.body.append(element);
      await sleep(100);
      expect(element.invalidReason).to.equal('type_invalid');
      expect(element.invalidDetail).to.contain(warning);
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.contain(warning);
      expect(isShown(page.$('a')) && hasState(element, 'invalid')).to.equal(true);
      expect(page.window.getComputedStyle(element).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
      expect([buttonOf(element), page.errors]).to.deep.equal([null, []]);
    });
  }

  it('falls back without a warning where the browser lacks the API (simulated)', async () => {
    const { page, element } = await open(tag('type="midi"', '<b>No MIDI</b>'), {
      before: () => delete Navigator.prototype.requestMIDIAccess,
    });
    expect([element.invalidReason, isShown(page.$('b')), page.warnings]).to.deep.equal([
      'type_invalid',
      true,
      [],
    ]);
  });

  it('hides its children when it shows a button', async () => {
    const { page } = await open(tag('type="camera"', '<b>Fallback</b>'));
    expect(isShown(page.$('b'))).to.equal(false);
  });

  it('keeps working with one warning for an unclear type-ext', async () => {
    const { page, element } = await open(tag('type="geolocation" type-ext="precision:true"'));
    await until(() => element.isValid);
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.contain('Did you mean "precise"?');
  });

  it('takes its type once', async () => {
    const { page, element } = await openButton();
    element.type = 'GEOLOCATION';
    expect(page.warnings).to.have.length(0);
    element.setAttribute('type', 'camera');
    element.type = 'microphone';
    await element.updateComplete;
    expect([element.type, labelOf(element), page.warnings.length]).to.deep.equal([
      'geolocation',
      'Use location',
      1,
    ]);
  });

  it('takes a type that is set after insertion, and reflects its properties', async () => {
    const { page } = await open('');
    const element = page.document.body.appendChild(
      page.document.createElement('permission-element'),
    );
    Object.assign(element, { type: 'geolocation', typeExt: 'precise', watch: true });
    await until(() => element.isValid);
    expect(['type', 'type-ext', 'watch'].map((name) => element.getAttribute(name))).to.deep.equal([
      'geolocation',
      'precise',
      '',
    ]);
    expect(element.getAttributeNames()).to.have.members(['type', 'type-ext', 'watch', 'tabindex']);
    element.removeAttribute('type-ext');
    await until(() => labelOf(element) === 'Use location');
    expect([element.typeExt, page.warnings]).to.deep.equal(['', []]);
  });

  it('becomes a button when its type comes late', async () => {
    const { element } = await open(tag(''));
    element.setAttribute('type', 'camera');
    await until(() => element.isValid);
    expect(labelOf(element)).to.equal('Use camera');
  });

  it('keeps properties that were set before it was defined', async () => {
    const { page, element } = await open(tag('id="x"'), {
      script: () =>
        Object.assign(window.x, {
          type: 'camera',
          keepStream: true,
          onvalidationstatuschange: () => (window.heard = true),
        }),
    });
    await until(() => element.isValid && page.window.heard);
    expect([element.getAttribute('type'), element.keepStream, page.warnings]).to.deep.equal([
      'camera',
      true,
      [],
    ]);
  });
});

describe('an unclosed tag', () => {
  it('gives the page its content back, in order and working', async () => {
    const { page, elements } = await open(
      `<permission-element type="geolocation" /> or <permission-element type="camera" />
       <h1>Title</h1><button onclick="window.pressed = true">Press</button>`,
      { before: countRequests },
    );
    await until(() => elements.every((each) => each.isValid));
    const names = page.$$('body > *').map((each) => each.localName);
    expect(names).to.deep.equal(['permission-element', 'permission-element', 'h1', 'button']);
    expect(page.warnings).to.have.length(2);
    expect(page.warnings[0]).to.contain('Write </permission-element>');
    await click(page.$('button'));
    expect([page.window.pressed, page.window.requests]).to.deep.equal([true, 0]);
    await click(elements[0]);
    await until(() => page.window.requests === 1);
  });

  it('is not assumed of a heading in the alternative, or of children that script added', async () => {
    const { page, element } = await open(
      tag('type="camera"', '<div slot="alternative"><h2>Or</h2></div>'),
    );
    const built = Object.assign(page.document.createElement('permission-element'), {
      type: 'camera',
    });
    built.append(page.document.createElement('h2'));
    page.document.body.append(built);
    await until(() => built.isValid);
    expect([element.children.length, built.children.length, page.warnings]).to.deep.equal([
      1,
      1,
      [],
    ]);
  });
});

describe('registration', () => {
  it('works under a name of your own, beside the default one', async () => {
    const { page } = await open('<my-ask type="camera"></my-ask>');
    const same = await page.evaluate(async () => {
      const { define, PermissionElement } = await import('/dist/browser/permission-element.js');
      return define('my-ask') === define('my-ask') && define() === PermissionElement;
    });
    await until(() => page.$('my-ask').isValid);
    expect([same, labelOf(page.$('my-ask'))]).to.deep.equal([true, 'Use camera']);
  });
});
