import { expect } from '@open-wc/testing';
import { openButton, TAG } from '../../support/element.js';
import { answerRequests, expectToAsk, reaches } from '../../support/gallery.js';
import {
  boxOf,
  click,
  clickAt,
  middleOf,
  openPage,
  perform,
  record,
  sleep,
  tap,
  until,
} from '../../support/harness.js';

const COVERED = /^intersection_occluded_or_distorted/;
const LAYER = "content: ''; position: absolute; inset: 0; pointer-events: none; background: #000";

const html = `<div id="card">${TAG}</div>`;
const CSS = `#card { position: relative; width: 400px; padding: 20px; overflow: hidden }
  .ink { ${LAYER} }
  @keyframes spread { from { scale: .5; opacity: 1 } to { scale: 2; opacity: 0 } }`;

/** A script that adds a layer to the card at an event, and does something with it. */
const onEach = (type, then) => `card.addEventListener('${type}', () => {
  const ink = card.appendChild(document.createElement('span'));
  ink.className = 'ink';
  ${then};
}, true);`;
const fade = (from, ms = 3000) =>
  `ink.animate({ opacity: [${from}, 0] }, ${ms}).onfinish = () => ink.remove()`;

const openCard = ({ css = '', ...options }) =>
  openButton({ html, css: CSS + css, before: answerRequests, ...options });

/** Slow enough for a scheduled check to see what the press has drawn. */
const pressSlowly = (element) =>
  perform(['mouseMove', ...middleOf(element)], ['mouseDown'], ['pause', 150], ['mouseUp']);

const ripples = {
  'an opaque circle that spreads from pointerdown': {
    script: onEach('pointerdown', "ink.style = 'border-radius: 50%; animation: spread 3s both'"),
  },
  'a pseudo-element that a class sets off': {
    css: `.on::after { ${LAYER}; animation: spread 3s both }`,
    script: "card.onpointerdown = () => (card.className = 'on')",
  },
  'a pseudo-element that shows while pressed': {
    css: `#card::after { ${LAYER}; opacity: 0; transition: opacity 2s }
      #card:active::after { opacity: .4; transition: none }`,
  },
  'a layer that script fades frame by frame': {
    script: onEach(
      'mousedown',
      `const start = performance.now();
      (function draw() {
        ink.style.opacity = 0.45 - (performance.now() - start) / 2000;
        ink.style.opacity > 0 ? requestAnimationFrame(draw) : ink.remove();
      })()`,
    ),
  },
  'a layer in a shadow root': {
    script: `const root = card.appendChild(document.createElement('b')).attachShadow({ mode: 'open' });
      root.innerHTML = \`<style>i::after { ${LAYER}; opacity: 0 }</style><i></i>\`;
      card.onpointerdown = () =>
        root.lastChild.animate({ opacity: [.3, 0] }, { duration: 3000, pseudoElement: '::after' });`,
  },
  'a tint under the pointer, with a ripple on top': {
    css: `#card:hover::after { ${LAYER}; opacity: .08 }`,
    script: onEach('mousedown', fade(0.3)),
  },
};

describe('paint that a press starts', () => {
  for (const [name, page] of Object.entries(ripples)) {
    it(`is no cover, at a first or a second click: ${name}`, async () => {
      const { page: opened, element } = await openCard(page);
      const changes = record(element, 'validationstatuschange');
      await expectToAsk(opened, element, () => pressSlowly(element));
      // Any sooner would be the second half of a double click.
      await sleep(450);
      await expectToAsk(opened, element);
      expect(changes).to.have.length(0);
    });
  }

  for (const key of ['Enter', 'Space']) {
    it(`is no cover when ${key} starts it`, async () => {
      const { page, element } = await openCard({ script: onEach('keydown', fade(0.6)) });
      page.window.focus();
      element.focus();
      await expectToAsk(page, element, () => perform(['press', key]));
    });
  }

  it('is no cover at the first tap', async function () {
    const { page, element } = await openCard({ script: onEach('pointerdown', fade(0.3)) });
    await expectToAsk(page, element, async () => (await tap(element)) || this.skip());
  });

  it('is no cover while it fades from a press beside the button', async () => {
    const { page, element } = await openCard({ script: onEach('mousedown', fade(0.4, 20000)) });
    await expectToAsk(page, element);
    page.$('.ink').remove();
    const { x, y } = boxOf(element);
    await clickAt(x + 300, y + 10);
    await expectToAsk(page, element);
  });

  it('becomes a cover if it stays', async () => {
    const { page, element } = await openCard({
      script: onEach('mousedown', 'ink.style.opacity = .4'),
    });
    await expectToAsk(page, element);
    await reaches(element, COVERED);
  });

  it('does not excuse a veil that was there before', async () => {
    const page = await openPage({
      html: `<div id="card">${TAG}<span class="ink" style="opacity: .1"></span></div>`,
      css: CSS,
      before: answerRequests,
    });
    const element = page.$('#x');
    const refusals = record(element, 'activationblocked');
    await reaches(element, COVERED);
    await click(element);
    await until(() => refusals.length);
    expect(page.window.requests).to.equal(0);
  });
});
