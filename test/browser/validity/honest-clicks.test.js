import { expect } from '@open-wc/testing';
import { AWAY, openAimPage, PRESS, SPOT } from '../../support/aim.js';
import { labelOf, TAG } from '../../support/element.js';
import {
  breakChunks,
  devices,
  engine,
  middleOf,
  mouseMove,
  perform,
  press,
  record,
  sleep,
  swipe,
  tap,
  until,
  wheel,
} from '../../support/harness.js';

const CLIPPED = 'intersection_out_of_viewport_or_clipped';
const LONG = 'body{height:3000px}';
const BELOW_FOLD = `${LONG} #x{top:880px}`;

/** Resolves in the frame in which a scroller comes to its end, where the button is at `SPOT`. */
const atEnd = (element) => until(() => Math.abs(middleOf(element)[1] - SPOT[1]) < 15, 'scrolled');

/** A pointer that gets there before the button's first frame has not aimed at it. */
const drawn = ({ window }) => new Promise((resolve) => window.requestAnimationFrame(resolve));

async function stillness(element) {
  let top;
  while (top !== (top = middleOf(element)[1])) await sleep(150);
}

describe("the person's own scrolling", () => {
  it('starts no cool-down: turn the wheel and click', async () => {
    const { page, element, rest, outcome } = await openAimPage({ css: LONG });
    await rest();
    const changes = record(element, 'validationstatuschange');
    await wheel(...AWAY, 120);
    await until(() => page.window.scrollY > 80);
    await stillness(element);
    await perform(['clickAt', ...middleOf(element)]);
    expect(await outcome()).to.equal('asked');
    expect(changes).to.have.length(0);
  });

  const box = 'position:absolute;inset:0;overflow:auto';
  const tall = 'position:relative;height:1200px';
  const scrollers = {
    'the page': { css: 'body{margin:0;height:1200px}' },
    'a nested scroller': { html: `<div style="${box}"><div style="${tall}">${TAG}</div></div>` },
    'a scroller in a shadow root': {
      html: `<div id="host">${TAG}</div>`,
      script: `host.attachShadow({ mode: 'open' }).innerHTML =
        '<div style="${box}"><div style="${tall}"><slot></slot></div></div>'`,
    },
    'a page with a smooth scroller of its own': {
      css: 'body{margin:0;height:1200px}',
      script() {
        const glide = (goal) => {
          scrollBy(0, Math.ceil((Math.min(goal, 600) - scrollY) / 3));
          if (scrollY < Math.min(goal, 600)) requestAnimationFrame(() => glide(goal));
        };
        const take = (event) => (event.preventDefault(), glide(scrollY + event.deltaY));
        addEventListener('wheel', take, { passive: false });
      },
    },
  };
  for (const [name, options] of Object.entries(scrollers)) {
    it(`brings it under the pointer, in ${name}`, async () => {
      const css = `${options.css ?? ''} #x{top:880px}`;
      const { element, rest, outcome } = await openAimPage({ ...options, css, mouse: SPOT });
      await rest(CLIPPED);
      await wheel(...SPOT, 700);
      await atEnd(element);
      await perform(...PRESS);
      expect(await outcome()).to.equal('asked');
    });
  }

  it('brings it under the pointer, in a parent frame', async () => {
    const { page } = await openAimPage({
      css: 'body{margin:0;height:1200px} iframe{position:absolute;top:600px;width:700px;height:590px;border:0}',
      html: '<iframe allow="geolocation"></iframe>',
      mouse: SPOT,
    });
    const inner = await openAimPage({ mouse: false, cell: 1 });
    page.$('iframe').src = inner.page.window.location.href;
    const element = await until(() => page.$('iframe').contentDocument?.querySelector('#x'));
    await until(() => element.invalidReason === CLIPPED);
    await wheel(...SPOT, 700);
    await atEnd(element);
    await perform(...PRESS);
    await until(
      () => element.ownerDocument.defaultView.requests === 1,
      () => element.invalidDetail,
    );
  });

  it('brings it under the pointer, by a key', async () => {
    const { page, element, rest, outcome } = await openAimPage({
      css: 'body{margin:0;height:1200px} #x{top:880px}',
      mouse: SPOT,
    });
    await rest(CLIPPED);
    page.window.focus();
    await press('End');
    await atEnd(element);
    await perform(...PRESS);
    expect(await outcome()).to.equal('asked');
  });

  it('leaves it valid, by the scroll bar', async function () {
    const { page, element, rest } = await openAimPage({
      css: `div{position:absolute;inset:0 100px 0 0;overflow:scroll} p{height:1200px}
        div::-webkit-scrollbar{width:16px;height:16px} div::-webkit-scrollbar-thumb{background:gray}`,
      html: `<div><p>${TAG}</p></div>`,
    });
    await rest();
    const changes = record(element, 'validationstatuschange');
    await perform(
      ['mouseMove', 694, 100],
      ['mouseDown'],
      ['pause', 400],
      ['mouseMove', 694, 160, { steps: 4 }],
      ['mouseUp'],
      ['pause', 250],
    );
    // A headless browser may have no scroll bars.
    if (!page.$('div').scrollTop) this.skip();
    expect(changes).to.have.length(0);
  });

  it('leaves it valid, by a swipe and its momentum, and a tap asks', async function () {
    if (engine !== 'chromium') this.skip();
    const { element, rest, outcome } = await openAimPage({
      css: 'body{margin:0;height:1200px} #x{top:880px}',
    });
    await rest(CLIPPED);
    const reasons = [];
    element.addEventListener('validationstatuschange', () => reasons.push(element.invalidReason));
    // Long enough to bring it in even if a busy machine makes the finger too slow to fling.
    await swipe(600, 595, 600, 5, { fling: true });
    await until(() => element.isValid);
    await stillness(element);
    expect(reasons).to.deep.equal(['']);
    await tap(element);
    expect(await outcome()).to.equal('asked');
  });
});

describe('aim', () => {
  for (const behavior of ['auto', 'smooth']) {
    it(`by Tab below the fold, then Enter, with ${behavior} scrolling`, async () => {
      const { page, rest, outcome } = await openAimPage({
        css: `${BELOW_FOLD} html{scroll-behavior:${behavior}}`,
        html: `<input>${TAG}`,
      });
      await rest(CLIPPED);
      page.$('input').focus();
      await perform(['press', 'Tab'], ['press', 'Enter']);
      expect(await outcome()).to.equal('asked');
    });
  }

  it('by an arrow key in a menu that has just opened', async () => {
    const { page, element, outcome } = await openAimPage({ html: `<button>Menu</button>${TAG}` });
    page.$('button').focus();
    page.$('button').onkeydown = () => page.window.setTimeout(() => element.focus());
    await perform(
      () => page.document.body.append(element),
      ['keyDown', 'ArrowDown'],
      ['pause', 60],
      ['keyUp', 'ArrowDown'],
      ['press', 'Enter'],
    );
    expect(await outcome()).to.equal('asked');
  });

  it("by a test driver's first move, straight after load", async () => {
    const { page, outcome } = await openAimPage({ mouse: false });
    await drawn(page);
    await perform(['clickAt', ...SPOT]);
    expect(await outcome()).to.equal('asked');
  });

  it('shows in isValid, with one event', async () => {
    const { page, element, rest } = await openAimPage();
    await rest();
    const reasons = [];
    element.addEventListener('pointerdown', () => reasons.push(element.invalidReason));
    await perform(
      () => {
        page.document.body.append(element);
        reasons.push(element.invalidReason);
      },
      ['mouseMove', ...SPOT, { steps: 3 }],
      ['mouseDown'],
    );
    await until(() => reasons.length === 2);
    expect(reasons).to.deep.equal(['recently_attached', '']);
  });

  const DIALOG = `<button style="position:absolute;left:570px;top:90px;width:60px">Open</button>
    <dialog style="inset:0;margin:0;padding:0;border:0;width:500px;height:500px">${TAG}</dialog>`;
  const entrances = {
    'at once': () => {},
    'with a fade and a slide': (dialog) =>
      dialog.animate({ opacity: [0, 1], transform: ['translateY(-18px)', 'none'] }, 300),
    'with a zoom': (dialog) => dialog.animate({ scale: [0.9, 1] }, 300),
    'moved by script in each frame'(dialog) {
      const start = performance.now();
      const step = () => {
        const left = Math.max(0, 1 - (performance.now() - start) / 500);
        dialog.style.left = `${left * 70}px`;
        if (left) requestAnimationFrame(step);
      };
      step();
    },
  };
  for (const [name, enter] of Object.entries(entrances)) {
    it(`at a dialog that opens ${name}`, async () => {
      const { page, rest, outcome } = await openAimPage({ html: DIALOG });
      await rest(CLIPPED);
      page.$('button').onclick = () => {
        page.$('dialog').showModal();
        enter(page.$('dialog'));
      };
      await perform(
        ...PRESS,
        ['pause', name.includes('script') ? 300 : 100],
        ['mouseMove', ...SPOT, { steps: 4 }],
        ['pause', 300],
        ...PRESS,
      );
      expect(await outcome()).to.equal('asked');
    });
  }

  const entrancesEnding = {
    zoom: [{ scale: [0.96, 1] }, 'none'],
    fade: [{ opacity: [0.5, 1] }, 'none'],
    'filling zoom': [{ scale: [0.96, 1] }, 'both'],
    'filling fade': [{ opacity: [0.5, 1] }, 'both'],
  };
  for (const [name, [keyframes, fill]] of Object.entries(entrancesEnding)) {
    it(`at a dialog whose ${name} ends while the page is too busy to draw`, async () => {
      const { page, rest, outcome } = await openAimPage({ html: DIALOG });
      await rest(CLIPPED);
      const duration = 600;
      let endsAt;
      page.$('button').onclick = () => {
        page.$('dialog').showModal();
        const { ready } = page.$('dialog').animate(keyframes, { duration, fill });
        ready.then(() => (endsAt = performance.now() + duration));
      };
      page.$('dialog').onmousedown = () => {
        while (performance.now() < endsAt + 50);
      };
      await perform(...PRESS);
      await until(() => endsAt);
      await drawn(page);
      await perform(['mouseMove', ...SPOT, { steps: 4 }], ...PRESS);
      expect(await outcome()).to.equal('asked');
    });
  }

  it('through a backdrop that is fading out', async () => {
    const { page, rest, outcome } = await openAimPage({
      html: `${TAG}<div style="position:fixed;inset:0;background:#0008"></div>`,
    });
    await rest('intersection_occluded_or_distorted');
    const backdrop = page.$('div');
    backdrop.onclick = () =>
      (backdrop.animate({ opacity: 0 }, 300).onfinish = () => backdrop.remove());
    await perform(...PRESS, ['mouseMove', ...SPOT, { steps: 4 }]);
    await until(() => !backdrop.isConnected);
    await perform(...PRESS);
    expect(await outcome()).to.equal('asked');
  });

  it('at a card that lifts under the pointer', async () => {
    const { rest, outcome } = await openAimPage({
      css: 'div{position:absolute;inset:0 300px 0 0;transition:.2s} div:hover{transform:translateY(-12px)}',
      html: `<div>${TAG}</div>`,
    });
    await rest();
    await perform(['mouseMove', ...SPOT], ['pause', 250], ...PRESS);
    expect(await outcome()).to.equal('asked');
  });

  for (const [device, steps] of Object.entries({
    touch: (x, y) => [['tapAt', x, y]],
    pen: (x, y) => [['penTapAt', x, y]],
  })) {
    it(`by a first ${device} tap on a button that another tap has just inserted`, async function () {
      if (!devices.includes(device)) this.skip();
      const { page, element, outcome } = await openAimPage({ mouse: false });
      element.remove();
      page.window.addEventListener('pointerup', () => page.document.body.append(element), {
        once: true,
      });
      await perform(...steps(...AWAY), ['pause', 100], ...steps(...SPOT));
      expect(await outcome()).to.equal('asked');
    });
  }

  it('by a click with no pointer or key behind it, as assistive technology makes', async () => {
    const { page, element, rest, outcome } = await openAimPage({
      css: BELOW_FOLD,
      // Stands in for a screen reader, which keeps its keys from the page.
      script: "addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)",
    });
    await rest(CLIPPED);
    page.window.focus();
    await perform(() => element.focus(), ['pause', 50], ['press', 'Enter']);
    expect(await outcome()).to.equal('asked');
  });
});

describe('no move', () => {
  it('is a slow drift', async () => {
    const pages = await (await fetch('/test/fixtures/failing-pages.json')).json();
    const { html } = pages.find(({ name }) => name === 'slow-float');
    const { element, rest, outcome } = await openAimPage({
      html: html.replace('{{X}}', TAG),
      css: '#x{position:static}',
    });
    await rest();
    await mouseMove(...middleOf(element));
    const changes = record(element, 'validationstatuschange');
    // One whole float, with its fastest part and a turn.
    await perform(['pause', 2200], ...PRESS);
    expect(await outcome()).to.equal('asked');
    expect(changes).to.have.length(0);
  });

  it('is a change of its own label under the pointer', async () => {
    const { element, rest, outcome } = await openAimPage({
      css: '#x{left:auto;right:440px;width:auto}',
      mouse: [330, 300],
    });
    await rest();
    const changes = record(element, 'validationstatuschange');
    const label = labelOf(element);
    element.lang = 'de';
    await until(() => labelOf(element) !== label);
    await perform(...PRESS);
    expect(await outcome()).to.equal('asked');
    expect(changes).to.have.length(0);
  });
});

describe('while the search for covers has not arrived', () => {
  for (const [device, step] of Object.entries({ mouse: 'clickAt', touch: 'tapAt' })) {
    it(`a first click by ${device} asks`, async function () {
      if (!devices.includes(device)) this.skip();
      await breakChunks('inspect', 'hang');
      // Inserted late, because Firefox's `load` event would wait for the chunk.
      const { page, outcome } = await openAimPage({ html: `<template>${TAG}</template>` });
      page.document.body.append(page.$('template').content);
      const element = page.$('#x');
      await element.updateComplete;
      await drawn(page);
      let askedInTheClick;
      element.addEventListener('click', () =>
        page.window.setTimeout(() => (askedInTheClick = page.window.requests === 1)),
      );
      await perform([step, ...SPOT]);
      expect(await outcome()).to.equal('asked');
      await until(() => askedInTheClick !== undefined);
      if (device === 'touch') expect(askedInTheClick).to.equal(true);
    });
  }
});
