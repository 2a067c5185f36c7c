import { expect } from '@open-wc/testing';
import { AWAY, openAimPage, PRESS, SPOT } from '../../support/aim.js';
import { TAG } from '../../support/element.js';
import { devices, frames, holdKey, perform, sleep, until } from '../../support/harness.js';

const CLIPPED = 'intersection_out_of_viewport_or_clipped';
const OCCLUDED = 'intersection_occluded_or_distorted';
const [X, Y] = SPOT;
const FRAMES = ['pause', 60];
const TREMBLE = [
  ['mouseMove', X + 2, Y - 1],
  ['mouseMove', X - 1, Y + 2],
];
const COVER = '<div style="position:fixed;inset:0;background:gold"></div>';

/** Each has a page, the verdict before, what script does, and the reason for the refusal. */
const tricks = {
  'is inserted': {
    detached: true,
    trick: (page, element) => page.document.body.append(element),
    reason: 'recently_attached',
  },
  jumps: {
    css: '#x{top:100px;left:0}',
    trick: (page, element) => (element.style.cssText = 'top:280px;left:220px'),
    reason: 'intersection_changed',
  },
  'is uncovered': {
    html: TAG + COVER,
    before: OCCLUDED,
    trick: (page) => page.$('div').remove(),
    reason: OCCLUDED,
  },
  'is scrolled by script': {
    css: 'body{height:3000px} #x{top:880px}',
    before: CLIPPED,
    trick: (page) => page.window.scrollTo(0, 600),
    reason: CLIPPED,
  },
};

async function openTrick({ before, detached, trick, ...options }, mouse) {
  const opened = await openAimPage({ ...options, mouse });
  if (detached) opened.element.remove();
  else await opened.rest(before);
  return {
    ...opened,
    trick(...args) {
      opened.hurry();
      trick(opened.page, opened.element, ...args);
      // Firefox sends a press to what was there at the last layout.
      opened.element.getBoundingClientRect();
    },
  };
}

describe('a button that', () => {
  for (const [name, { reason, ...options }] of Object.entries(tricks)) {
    for (const [pointer, moves] of Object.entries({ resting: [], trembling: TREMBLE })) {
      it(`${name} under a ${pointer} pointer refuses the click`, async () => {
        const { trick, outcome } = await openTrick(options, SPOT);
        await perform(trick, FRAMES, ...moves, ...PRESS);
        expect(await outcome()).to.contain(reason);
      });
    }

    for (const [device, step] of Object.entries({ touch: 'tapAt', pen: 'penTapAt' })) {
      if (device === 'pen' && name !== 'is inserted') continue;
      it(`${name} under a ${device} refuses the second tap`, async function () {
        if (!devices.includes(device)) this.skip();
        const { page, trick, outcome } = await openTrick(options, false);
        page.window.addEventListener('click', trick, { once: true });
        await perform([step, X, Y], FRAMES, [step, X + 6, Y - 5]);
        expect(await outcome()).to.contain(reason);
      });
    }
  }

  it('appears in the middle of a double click refuses its second half', async () => {
    const { page, trick, outcome } = await openTrick(tricks['is inserted'], AWAY);
    page.window.addEventListener('click', trick, { once: true });
    await perform(['doubleClickAt', X, Y]);
    expect(await outcome()).to.contain('recently_attached');
  });

  it('appears with its edge at a trembling pointer refuses the click', async () => {
    const { trick, outcome } = await openTrick(tricks['is inserted'], [X, 278]);
    await perform(trick, FRAMES, ['mouseMove', X, 283], ...PRESS);
    expect(await outcome()).to.contain('recently_attached');
  });

  it('is uncovered by a frame that the pointer has gone into refuses the click', async () => {
    const html = `${TAG}<iframe style="position:fixed;left:200px;top:200px"></iframe>`;
    const { page, trick, outcome } = await openTrick(
      { html, before: OCCLUDED, trick: () => page.$('iframe').remove() },
      AWAY,
    );
    await perform(['mouseMove', X, Y], trick, ['pause', 150], ...PRESS);
    expect(await outcome()).to.contain(OCCLUDED);
  });

  it('jumps after the pointer has come in refuses the click', async () => {
    const { element, trick, outcome } = await openTrick(
      { trick: () => (element.style.left = '260px') },
      AWAY,
    );
    await perform(['mouseMove', X, Y], FRAMES, trick, ...PRESS);
    expect(await outcome()).to.contain('It moved by 40px');
  });

  it('arrives with its frame under a resting pointer refuses the click', async () => {
    const { trick, outcome } = await openTrick(
      { css: '#x{top:80px}', trick: (page) => (page.frame.style.top = '200px') },
      SPOT,
    );
    await perform(trick, FRAMES, ...TREMBLE, ...PRESS);
    expect(await outcome()).to.contain('It moved by 200px');
  });
});

describe("script that scrolls on the heels of the person's wheel", () => {
  for (const [name, delta, pause] of [
    ['further than the wheel', 60, 80],
    ['against the wheel', -600, 80],
  ]) {
    it(`starts a cool-down: ${name}`, async () => {
      const { trick, outcome } = await openTrick(tricks['is scrolled by script'], SPOT);
      await perform(['wheel', X, Y, delta], ['pause', pause], trick, FRAMES, ...PRESS);
      expect(await outcome()).to.match(/intersection_(changed|out_of)/);
    });
  }

  it('starts a cool-down: a moment later', async () => {
    const { page, trick, outcome } = await openTrick(tricks['is scrolled by script'], SPOT);
    await perform(['wheel', X, Y, 500]);
    // A smooth scroll takes as long as the machine makes it.
    for (let before; before !== page.window.scrollY || !before; await frames(10)) {
      before = page.window.scrollY;
      await sleep(300);
    }
    await perform(trick, FRAMES, ...PRESS);
    expect(await outcome()).to.match(/intersection_(changed|out_of)/);
  });
});

describe('a key that script steers onto it', () => {
  async function openSteering() {
    const opened = await openAimPage({ html: `<button>Next</button>${TAG}` });
    await opened.rest();
    const next = opened.page.$('button');
    next.focus();
    next.onclick = () => opened.element.focus();
    return opened;
  }

  it('is refused when Enter is repeated, and accepted after a pause', async () => {
    const { page, element, rest, hurry, outcome } = await openSteering();
    await perform(hurry, ['press', 'Enter'], FRAMES, ['press', 'Enter']);
    expect(await outcome()).to.contain('in the way of a key press');
    await until(() => element.shadowRoot.querySelector('[data-permission-note]'), 'the note');
    await rest();
    await perform(['press', 'Enter']);
    await until(() => page.window.requests === 1);
  });

  for (const [pace, options] of Object.entries({
    quickly: { repeats: 8, interval: 100 },
    'more slowly than a cool-down ends': { repeats: 2, interval: 600 },
  })) {
    it(`is refused for as long as Enter is held, and repeats ${pace}`, async function () {
      const { page, outcome } = await openSteering();
      if (!(await holdKey('Enter', options))) this.skip();
      expect(await outcome(options.repeats)).to.contain('in the way of a key press');
      expect(page.window.requests).to.equal(0);
    });
  }
});

describe('after a cool-down has refused a click', () => {
  it('a second, deliberate click works, even if the button has not come to rest', async () => {
    const { page, element, rest, outcome } = await openAimPage({ mouse: SPOT });
    await rest();
    const sway = { left: ['170px', '270px'] };
    element.animate(sway, { duration: 1100, iterations: Infinity, direction: 'alternate' });
    await rest('intersection_changed');
    await perform(...PRESS);
    expect(await outcome()).to.contain('intersection_changed');
    await perform(['pause', 700], ...PRESS);
    await until(() => page.window.requests === 1);
  });

  async function openRefused() {
    const trick = (page, element, left) => (element.style.left = `${left}px`);
    const opened = await openTrick({ trick }, SPOT);
    const place = (left) => () => opened.trick(left);
    await perform(place(260), ...PRESS);
    expect(await opened.outcome()).to.contain('It moved by 40px');
    return { ...opened, place };
  }

  it('a second, deliberate click works, even if the button has rested and moved again', async () => {
    const { place, rest, outcome } = await openRefused();
    await rest();
    await perform(['pause', 700], place(220), ...PRESS);
    expect(await outcome(2)).to.equal('asked');
  });

  it('the next is refused too, if the button has left and jumped back under the pointer', async () => {
    const { element, place, rest, outcome } = await openRefused();
    await rest();
    element.style.left = '500px';
    await rest('intersection_changed');
    await rest();
    await perform(place(220), ...PRESS);
    expect(await outcome(2)).to.contain('It moved by 280px');
  });
});
