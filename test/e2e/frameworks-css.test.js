import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { compile } from 'tailwindcss';
import { describeInEachEngine } from '../support/visit.js';

const entries = ['permission-element', 'embedded'];
const tag = (classes, id = 'x') =>
  `<permission-element id="${id}" type="camera" class="${classes}"></permission-element>`;
const provided = (html) => `<permission-provider engine="embedded">${html}</permission-provider>`;

async function tailwindPage(html) {
  const source = readFileSync(new URL(import.meta.resolve('tailwindcss/index.css')), 'utf8');
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(' '));
  return { entries, html: provided(html), css: (await compile(source)).build(classes) };
}

const bootstrapPage = (html) => ({
  entries,
  html: provided(html),
  head: `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
    <script defer src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`,
});

const TAILWIND_BUTTON =
  'inline-flex items-center rounded-md bg-indigo-600 px-3 py-2 text-sm font-semibold text-white shadow-xs transition hover:bg-indigo-500 active:scale-95';

const kits = {
  Tailwind: {
    page: tailwindPage,
    button: TAILWIND_BUTTON,
    radius: '6px',
    valid: [
      '',
      'rounded-full bg-white px-4 py-2 text-gray-900 ring-1 ring-gray-300',
      'w-full rounded-lg bg-emerald-700 p-3 text-lg text-white shadow-lg',
      'border-2 border-black bg-yellow-300 font-bold tracking-wide text-black uppercase',
    ],
    invalid: ['bg-transparent', 'bg-indigo-600/50', 'text-xs'],
    modal: `<button id="open" class="p-2" onclick="overlay.hidden = false">Open</button>
      <div id="overlay" hidden class="relative z-10" onkeydown="if (event.key === 'Escape') this.hidden = true">
        <div class="fixed inset-0 bg-gray-500/75 backdrop-blur-sm"></div>
        <div class="fixed inset-0 z-10 flex items-center justify-center overflow-y-auto">
          <div class="relative transform overflow-hidden rounded-lg bg-white p-6 shadow-xl transition-all duration-300 starting:scale-95 starting:opacity-0">
            <h2 class="mb-4 text-lg font-semibold">Join the call</h2>${tag(TAILWIND_BUTTON)}
          </div>
        </div>
      </div>`,
  },
  Bootstrap: {
    page: bootstrapPage,
    button: 'btn btn-primary',
    radius: '6px',
    valid: [
      '',
      ...['secondary', 'success', 'danger', 'warning', 'info', 'light', 'dark'].map(
        (colour) => `btn btn-${colour}`,
      ),
      'btn btn-primary btn-sm',
      'btn btn-primary btn-lg w-100',
      'btn btn-outline-primary bg-body text-primary',
    ],
    invalid: ['btn btn-outline-primary', 'btn btn-link'],
    modal: `<button id="open" class="btn btn-light" data-bs-toggle="modal" data-bs-target="#overlay">Open</button>
      <div id="overlay" class="modal fade" tabindex="-1">
        <div class="modal-dialog modal-dialog-centered modal-dialog-scrollable"><div class="modal-content">
          <div class="modal-header"><h2 class="modal-title fs-5">Join the call</h2></div>
          <div class="modal-body">${tag('btn btn-primary')}</div>
          <div class="modal-footer"><button class="btn btn-light" data-bs-dismiss="modal">Close</button></div>
        </div></div>
      </div>`,
  },
};

const modalIsOpen = () => getComputedStyle(document.querySelector('#overlay')).display !== 'none';

function focusedChoice() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused.dataset.choice;
}

describeInEachEngine('CSS frameworks', (visit, engine) => {
  for (const [name, { page, button, radius, valid, invalid, modal }] of Object.entries(kits)) {
    it(`takes ${name}'s button classes, and works in ${engine}`, async () => {
      const rows = [button, ...valid].map(
        (classes, index) => `<p style="margin: 16px">${tag(classes, `x${index}`)}</p>`,
      );
      await visit.open(await page(rows.join('')));
      for (const index of rows.keys()) await visit.isValid(`#x${index}`);
      await visit.sees(() => getComputedStyle(window.x0).borderTopLeftRadius, radius);
      await visit.sees(() => getComputedStyle(window.x0).color, 'rgb(255, 255, 255)');
      await visit.driver.screenshot(`${name}-buttons`, { x: 0, y: 0, width: 600, height: 760 });
      await visit.allow();
      await visit.assertQuiet();
    });

    it(`refuses ${name}'s see-through or tiny buttons in ${engine}`, async () => {
      await visit.open(
        await page(invalid.map((classes, index) => tag(classes, `x${index}`)).join(' ')),
      );
      for (const index of invalid.keys())
        await visit.has('invalidReason', 'style_invalid', `#x${index}`);
    });

    it(`opens its panel over a ${name} modal in ${engine}`, async () => {
      const { driver } = visit;
      await visit.open(await page(modal));
      await driver.click('#open');
      await visit.sees(modalIsOpen, true);

      // Escape closes the panel alone.
      await visit.openPanel();
      await driver.screenshot(`${name}-modal`, { x: 450, y: 400, width: 800, height: 600 });
      await driver.press('Escape');
      await visit.has('problem', 'dismissed');
      await visit.sees(() => document.activeElement.id, 'x');

      // The modal's focus trap leaves the panel's buttons within reach.
      await visit.openPanel();
      await driver.press('Tab');
      assert.match(await driver.evaluate(focusedChoice), /^allow/);
      await driver.press('Enter');
      await visit.has('permissionStatus', 'granted');

      // Nor is a click in the panel taken for one on the modal's backdrop.
      await visit.openPanel();
      await driver.clickAt(...(await visit.findChoice('stop-allowing')));
      await visit.has('permissionStatus', 'denied');
      await visit.isValid();
      assert.equal(await driver.evaluate(modalIsOpen), true);

      await driver.press('Escape');
      await visit.sees(modalIsOpen, false);
      await visit.assertQuiet();
    });
  }
});
