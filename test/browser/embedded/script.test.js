import { expect } from '@open-wc/testing';
import {
  axe,
  breakChunks,
  engine,
  press,
  setPermission,
  setPosition,
  until,
} from '../../support/harness.js';
import { answer, choicesOf, locate, openEmbedded, openPanels, vienna } from './support.js';

const geolocation = { name: 'geolocation' };
const stateOf = async ({ permissions }, descriptor) => (await permissions.query(descriptor)).state;

async function setUp(engineOptions, pageOptions) {
  const page = await openEmbedded({ entries: [], ...pageOptions });
  const options = typeof engineOptions === 'function' ? engineOptions(page) : engineOptions;
  return { page, embedded: new page.exports.EmbeddedEngine(options) };
}

describe('requests from script to the embedded engine', () => {
  it('asks through the panel, one request at a time, under a strict CSP', async () => {
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const { page, embedded } = await setUp({ position: vienna }, { headers });
    const position = locate(embedded.geolocation, { timeout: 100 });
    const panel = await until(() => openPanels(page)[0]);
    const others = [geolocation, { name: 'clipboard' }].map((each) => embedded.request(each));
    expect(panel.textContent).to.match(/location/i);
    expect(choicesOf(panel)).to.have.members(['allow-always', 'allow-once', 'dismiss']);

    await answer(page, 'allow-once');
    expect((await position).coords.latitude).to.equal(vienna.latitude);
    await until(() => openPanels(page).length);
    expect(openPanels(page)).to.have.length(1);
    expect(openPanels(page)[0].textContent).to.match(/clipboard|copied/i);
    await press('Escape');
    expect(await Promise.all(others)).to.eql(['granted', 'denied']);
    expect(await stateOf(embedded, { name: 'clipboard' })).to.equal('prompt');
    expect([page.errors, page.warnings]).to.eql([[], []]);
  });

  it("speaks the page's language, and closes once the state is decided elsewhere", async () => {
    const { page, embedded } = await setUp({}, { lang: 'de' });
    const result = embedded.request({ name: 'camera' });
    expect((await until(() => openPanels(page)[0])).textContent).to.include('Kamera');
    expect(await axe(page)).to.eql([]);
    embedded.setPermission({ name: 'camera' }, 'granted');
    expect(await result).to.equal('granted');
    expect(openPanels(page)).to.eql([]);
  });

  it('refuses with a warning a name that the panel has no words for', async () => {
    const { page, embedded } = await setUp();
    expect(await embedded.request({ name: 'magnetometer' })).to.equal('denied');
    expect(page.warnings.join()).to.match(/"magnetometer".*prompt option/);
  });

  it('refuses, and says why, when the panel cannot be fetched', async () => {
    const { page, embedded } = await setUp();
    await breakChunks(/chunks\/open-panel/, 'fail');
    expect((await locate(embedded.geolocation)).code).to.equal(1);
    expect(await stateOf(embedded, geolocation)).to.equal('prompt');
    expect(page.errors).to.have.length(1);
  });
});

describe('"every visit" in localStorage', () => {
  const visit = (cell) =>
    setUp((page) => ({ position: vienna, storage: page.window.localStorage }), { cell });
  afterEach(() => localStorage.clear());

  it('outlasts the page, unlike "this time", and holds no position', async () => {
    const { page, embedded } = await visit();
    const position = locate(embedded.geolocation);
    await answer(page, 'allow-always');
    await position;
    const camera = embedded.request({ name: 'camera' });
    await answer(page, 'allow-once');
    expect(await camera).to.equal('granted');
    page.close();

    const next = await visit();
    expect(await stateOf(next.embedded, geolocation)).to.equal('granted');
    expect(await stateOf(next.embedded, { name: 'camera' })).to.equal('prompt');
    expect({ ...localStorage }).to.eql({
      'permission-element.grants': '{"version":1,"granted":[{"name":"geolocation"}]}',
    });
  });

  for (const [how, withdraw] of Object.entries({
    revoked: (embedded) => embedded.revoke(geolocation),
    cleared: () => localStorage.clear(),
  })) {
    it(`is followed by another document, until it is ${how}`, async () => {
      const [one, two] = [await visit(0), await visit(1)];
      const seen = [];
      const note = (result) => seen.push(result.code ?? 'position');
      two.embedded.geolocation.watchPosition(note, note);
      await until(() => openPanels(two.page).length);
      void one.embedded.request(geolocation);
      await answer(one.page, 'allow-always');
      await until(() => seen.length);
      expect(openPanels(two.page)).to.eql([]);

      withdraw(one.embedded);
      await until(() => seen.length === 2);
      expect(seen).to.eql(['position', 1]);
      expect(await stateOf(two.embedded, geolocation)).to.equal('prompt');
    });
  }
});

describe('install()', () => {
  it('patches no prototype, and leaves nothing behind in any order of undoing', async () => {
    const { page, embedded } = await setUp();
    const { navigator, Navigator } = page.window;
    const snapshot = () => [
      ...['geolocation', 'permissions'].map((key) => navigator[key]),
      ...Reflect.ownKeys(navigator),
      ...Object.getOwnPropertySymbols(page.window),
    ];
    const getter = () => Object.getOwnPropertyDescriptor(Navigator.prototype, 'geolocation').get;
    const [before, builtIn] = [snapshot(), getter()];
    await page.evaluate(async () => {
      window.copy = await import('/dist/browser/embedded.js?again');
    });
    const other = new page.window.copy.EmbeddedEngine();

    const undos = [embedded.install(), other.install()];
    expect(getter()).to.equal(builtIn);
    undos[0]();
    expect(navigator.geolocation).to.equal(other.geolocation);
    expect(navigator.permissions).to.equal(other.permissions);
    undos[1]();
    undos[0]();
    expect(snapshot()).to.have.ordered.members(before);
    expect(page.errors).to.eql([]);
  });

  it('still reaches the real browser through BrowserSource', async function () {
    // WebKitGTK has no position to give.
    if (!(await setPermission('geolocation', 'granted'))) this.skip();
    await setPosition({ latitude: 10, longitude: 20 });
    const { page, embedded } = await setUp(({ exports }) => ({
      states: { geolocation: 'granted' },
      source: new exports.BrowserSource(),
    }));
    embedded.install();
    expect((await locate(page.window.navigator.geolocation)).coords.latitude).to.equal(10);
    if (engine !== 'chromium') return;
    await setPermission('geolocation', 'denied');
    expect((await locate(page.window.navigator.geolocation)).code).to.equal(1);
  });

  it('lets unmodified Leaflet follow a route', async () => {
    const route = [48.2, 48.21, 48.22, 48.23].map((latitude) => ({ latitude, longitude: 16.4 }));
    const { page, embedded } = await setUp(
      ({ exports }) => ({ source: new exports.RouteSource(route, { interval: 50 }) }),
      {
        head: `<link rel="stylesheet" href="/node_modules/leaflet/dist/leaflet.css">
          <script src="/node_modules/leaflet/dist/leaflet.js"></script>`,
        html: '<div id="map"></div>',
        css: '#map { height: 400px }',
      },
    );
    embedded.install();
    const map = page.window.L.map('map', { zoomAnimation: false });
    const [found, errors] = [[], []];
    map.on('locationfound', ({ latlng, accuracy }) => found.push([latlng.lat, accuracy]));
    map.on('locationerror', ({ code }) => errors.push(code));
    map.locate({ watch: true, setView: true, maxZoom: 16 });
    await answer(page, 'allow-once');

    await until(() => found.length === route.length);
    expect(found).to.eql(route.map(({ latitude }) => [latitude, 10]));
    await until(() => Math.abs(map.getCenter().lat - 48.23) < 0.001);
    map.stopLocate();
    embedded.setPosition(vienna);
    await stateOf(embedded, geolocation);
    expect([found.length, errors, page.errors]).to.eql([route.length, [], []]);
  });
});
