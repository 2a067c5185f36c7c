import { expect } from '@open-wc/testing';
import { openPage, until } from '../../support/harness.js';
import { activate, answer, openEmbedded, openPanels } from './support.js';

const element = (id) => `<permission-element id="${id}" type="camera"></permission-element>`;
const nested = `${element('a')}<permission-provider id="outer">${element('b')}
  <permission-provider id="inner">${element('c')}</permission-provider></permission-provider>`;

const engineWith = (page, camera) => new page.exports.EmbeddedEngine({ states: { camera } });

/** The browser's own state is `prompt`. */
function shows(page, expected) {
  const states = () =>
    page
      .$$('permission-element')
      .map((each) => each.permissionStatus)
      .join(' ');
  return until(
    () => states() === expected,
    () => `${expected}, not ${states()}`,
  );
}

describe('<permission-provider>', () => {
  it('makes an engine of its own, and no box', async () => {
    const html = `<permission-provider engine="Embedded">${element('a')}</permission-provider>`;
    for (const entries of [
      ['permission-element', 'embedded'],
      ['embedded', 'permission-element'],
    ]) {
      const page = await openPage({ html, entries });
      const provider = page.$('permission-provider');
      await activate(page.$('#a'));
      await answer(page, 'allow-once');
      expect((await provider.engine.permissions.query({ name: 'camera' })).state).to.equal(
        'granted',
      );
      expect(page.window.getComputedStyle(provider).display).to.equal('contents');
      expect([page.errors, page.warnings]).to.eql([[], []]);
      page.close();
    }
  });

  it('serves from the nearest engine, and passes requests on without one', async () => {
    const page = await openEmbedded({ html: nested });
    const [outer, inner] = [page.$('#outer'), page.$('#inner')];
    outer.engine = engineWith(page, 'denied');
    await shows(page, 'prompt denied denied');
    inner.engine = engineWith(page, 'granted');
    await shows(page, 'prompt denied granted');
    inner.engine = null;
    await shows(page, 'prompt denied denied');
    const uninstall = engineWith(page, 'granted').install();
    await shows(page, 'granted denied denied');
    outer.engine = undefined;
    await shows(page, 'granted granted granted');
    uninstall();
    await shows(page, 'prompt prompt prompt');
  });

  it('takes over when it is defined after its elements', async () => {
    const page = await openPage({ html: nested });
    // The class comes from another document, so that this one has no provider yet.
    page.$('#outer').engine = engineWith(await openEmbedded({ entries: [], cell: 1 }), 'denied');
    page.$('#inner').setAttribute('engine', 'embedded');
    await page.evaluate(async () => void (await import('/dist/browser/embedded.js')));
    page.$('#inner').engine.setPermission({ name: 'camera' }, 'granted');
    await shows(page, 'prompt denied granted');
  });

  it('drops the old engine, and its open panel, when the engine is swapped', async () => {
    const page = await openEmbedded({ html: nested });
    const old = (page.$('#outer').engine = engineWith(page, 'prompt'));
    await activate(page.$('#b'));
    await until(() => openPanels(page).length);
    page.$('#outer').engine = engineWith(page, 'denied');
    await until(() => !openPanels(page).length);
    old.setPermission({ name: 'camera' }, 'granted');
    await old.permissions.query({ name: 'camera' });
    await shows(page, 'prompt denied denied');
    await activate(page.$('#b'));
    await answer(page, 'allow-once');
    await shows(page, 'prompt granted granted');
  });

  it('reaches into shadow roots, and lets go of an element that moves out', async () => {
    const page = await openEmbedded({ html: nested });
    page.$('#inner').engine = engineWith(page, 'granted');
    const moved = page.$('#a');
    const host = page.$('#inner').appendChild(page.document.createElement('div'));
    host.attachShadow({ mode: 'closed' }).append(moved);
    await until(() => moved.permissionStatus === 'granted');
    page.document.body.prepend(moved);
    await shows(page, 'prompt prompt granted');
  });

  it('keeps its own engine when a framework sets the keyword again', async () => {
    const page = await openEmbedded({ html: nested });
    const provider = page.$('#outer');
    provider.engine = 'embedded';
    const own = provider.engine;
    provider.setAttribute('engine', 'embedded');
    expect(provider.engine).to.equal(own).and.be.instanceOf(page.exports.EmbeddedEngine);
    provider.removeAttribute('engine');
    expect(provider.engine).to.equal(undefined);
  });

  it('warns about anything else, and keeps what it has', async () => {
    const page = await openEmbedded({ html: nested });
    const provider = page.$('#outer');
    provider.engine = engineWith(page, 'granted');
    provider.setAttribute('engine', 'embeded');
    provider.engine = { states: {} };
    await shows(page, 'prompt granted granted');
    expect(page.warnings).to.have.length(2);
    expect(page.warnings[0]).to.include('"embeded"');
  });
});
