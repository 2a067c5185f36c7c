// `styling="free"` beside the real buttons of CSS frameworks, and before its script has loaded.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import daisyui from 'daisyui';
import { html } from 'lit';
import 'permission-element';
import { compile } from 'tailwindcss';
import { describeInEachEngine } from '../support/visit.js';

const link = (path) => `<link rel="stylesheet" href="/${path}">`;

async function tailwind(buttons, plugin) {
  const source = readFileSync(new URL(import.meta.resolve('tailwindcss/index.css')), 'utf8');
  const extra = `@custom-variant dark ([data-theme=dark] &); ${plugin ? '@plugin "it" { logs: false }' : ''}`;
  const loadModule = async () => ({ module: plugin, base: '' });
  const { build } = await compile(source + extra, { loadModule });
  return { css: build(Object.values(buttons).join(' ').split(' ')) };
}

const TAILWIND = 'rounded-md px-3 py-2 text-sm font-semibold';
const frameworks = {
  Bootstrap: {
    styles: () => ({ head: link('node_modules/bootstrap/dist/css/bootstrap.min.css') }),
    ground: 'background: var(--bs-body-bg)',
    buttons: {
      primary: 'btn btn-primary',
      outlined: 'btn btn-outline-primary',
      text: 'btn btn-link',
      small: 'btn btn-secondary btn-sm',
    },
  },
  Tailwind: {
    styles: tailwind,
    ground: 'background: light-dark(#fff, #111827)',
    buttons: {
      primary: `${TAILWIND} bg-indigo-600 text-white shadow-xs hover:bg-indigo-500`,
      outlined: `${TAILWIND} inline-flex items-center border border-current text-gray-900 dark:text-white`,
      text: 'px-3 py-2 text-indigo-600 underline dark:text-indigo-300',
      small:
        'rounded-sm bg-indigo-500/15 px-2 py-1 text-xs text-indigo-700 uppercase dark:text-indigo-200',
    },
  },
  Bulma: {
    styles: () => ({ head: link('node_modules/bulma/css/bulma.min.css') }),
    ground: 'background: var(--bulma-scheme-main)',
    buttons: {
      primary: 'button is-primary',
      outlined: 'button is-link is-outlined',
      text: 'button is-text',
      small: 'button is-small',
    },
  },
  daisyUI: {
    styles: (buttons) => tailwind(buttons, daisyui),
    ground: '',
    buttons: {
      primary: 'btn btn-primary',
      outlined: 'btn btn-outline',
      text: 'btn btn-ghost',
      small: 'btn btn-sm',
    },
  },
};

const tag = (attributes, fallback = '') =>
  `<permission-element type="geolocation" styling="free" ${attributes}>${fallback}</permission-element>`;

async function pageOf({ styles, ground, buttons }, rowOf) {
  const rows = Object.values(buttons).map(rowOf).join('');
  const section = (scheme) =>
    `<section data-theme="${scheme}" data-bs-theme="${scheme}"
      style="padding: 8px 16px; width: 400px; color-scheme: ${scheme}; ${ground}">${rows}</section>`;
  return { ...(await styles(buttons)), html: section('light') + section('dark') };
}

function countRequests() {
  window.requests = 0;
  navigator.geolocation.getCurrentPosition = (_, fail) => {
    window.requests++;
    fail({ code: 1, message: 'Dismissed', PERMISSION_DENIED: 1 });
  };
}

/** In the page: how each element differs from the button before it. */
function differences() {
  const looks = (box, text) => {
    const { top, height } = box.getBoundingClientRect();
    const { backgroundColor, borderTopColor, borderTopWidth, borderRadius, padding, boxShadow } =
      getComputedStyle(box);
    const { color, fontFamily, fontSize, fontWeight, textTransform } = getComputedStyle(text);
    const range = document.createRange();
    range.selectNodeContents(text.lastChild);
    const place = [top, height, range.getBoundingClientRect().top].map(Math.round);
    const border = parseFloat(borderTopWidth) && borderTopColor + borderTopWidth;
    const paint = { color, backgroundColor, border, borderRadius, padding, boxShadow };
    return { place: place.join(), ...paint, fontFamily, fontSize, fontWeight, textTransform };
  };
  return [...document.querySelectorAll('permission-element')].flatMap((element) => {
    const button = element.previousElementSibling;
    const real = looks(button, button);
    const ours = looks(element, element.shadowRoot.querySelector('#text'));
    return Object.keys(real)
      .filter((key) => real[key] !== ours[key])
      .map((key) => `${element.className}: ${key} is ${ours[key]}, not ${real[key]}`);
  });
}

function boxes() {
  return [...document.querySelectorAll('permission-element')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height];
  });
}

const faults = () =>
  [...document.querySelectorAll('permission-element')]
    .filter((element) => !element.isValid)
    .map((element) => `${element.className}: ${element.invalidDetail}`);

/** Holds the reservation, however long the test takes. */
const HOLD = '<style>permission-element { animation-duration: 999s !important }</style>';

async function assertNoJump(visit, page) {
  await visit.open({ ...page, entries: [], html: HOLD + page.html });
  const before = await visit.driver.evaluate(boxes);
  await visit.driver.evaluate(() => import('/dist/browser/permission-element.js').then(() => {}));
  await visit.sees(faults, []);
  const jumps = (await visit.driver.evaluate(boxes)).flatMap((box, index) =>
    box.every((value, n) => Math.abs(value - before[index][n]) < 0.6)
      ? []
      : `${index}: ${before[index]} became ${box}`,
  );
  assert.deepEqual(jumps, []);
}

describeInEachEngine('styling="free"', (visit, engine) => {
  for (const [name, framework] of Object.entries(frameworks)) {
    it(`looks like ${name}'s buttons, in light and dark, and asks in ${engine}`, async () => {
      const row = (classes) =>
        `<p style="margin: 8px 0"><button class="${classes}">Use location</button> ${tag(`class="${classes}"`)}</p>`;
      await visit.open({ ...(await pageOf(framework, row)), before: countRequests });
      await visit.sees(faults, []);
      await visit.sees(differences, []);
      await visit.driver.screenshot(`free-${name}`, { x: 0, y: 0, width: 480, height: 500 });
      const places = await visit.driver.evaluate(boxes);
      for (const [index, [x, y, width, height]] of places.entries()) {
        await visit.driver.clickAt(x + width / 2, y + height / 2);
        await visit.sees(() => window.requests, index + 1);
      }
      await visit.assertQuiet();
    });
  }

  for (const name of ['Bootstrap', 'Tailwind']) {
    it(`has its place kept by reserve.css under ${name} in ${engine}`, async () => {
      const fallbacks = [
        '',
        '<a href="#">Enter a postcode instead</a>',
        'Enter a postcode instead',
      ];
      const row = (classes) =>
        `<p style="margin: 8px 0; width: 900px">${fallbacks.map((each) => tag(`class="${classes}"`, each)).join(' ')}
          ${tag(`class="${classes}" displayhint="icon-only"`)}</p>`;
      const page = await pageOf(frameworks[name], row);
      const html = page.html.replaceAll('width: 400px', 'width: 940px');
      await assertNoJump(visit, {
        ...page,
        html,
        head: link('styles/reserve.css') + (page.head ?? ''),
      });
    });
  }

  it(`is rendered by a server as it will stay in ${engine}`, async () => {
    const view = html`<p>
      Shops <permission-element type="geolocation" styling="free"></permission-element>
      <permission-element type="camera" styling="free" class="own">No camera</permission-element>
    </p>`;
    const css = '.own { font: 12px/2 serif; padding: 2px 30px; text-transform: uppercase }';
    const page = { html: await collectResult(render(view)), css };
    await assertNoJump(visit, page);
    await assertNoJump(visit, { ...page, head: link('styles/reserve.css') });
  });
});
