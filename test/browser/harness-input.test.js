import { expect } from '@open-wc/testing';
import {
  devices,
  doubleClick,
  holdKey,
  middleOf,
  mouseMove,
  openPage,
  penTap,
  perform,
  record,
  swipe,
  tap,
  touchEnd,
  touchMove,
  touchStart,
  type,
  until,
  wheel,
} from '../support/harness.js';

const open = () =>
  openPage({ entries: [], html: '<button>Go</button><input>', css: 'body { height: 3000px }' });

describe("the test harness's input", () => {
  it('moves the mouse in steps', async () => {
    const page = await open();
    await mouseMove(100, 200);
    const moves = record(page.document, 'pointermove');
    await mouseMove(400, 200, { steps: 3 });
    await until(() => moves.at(-1)?.clientX === 400);
    expect(moves.map(({ clientX }) => clientX)).to.include.members([200, 300, 400]);
  });

  it('double-clicks', async () => {
    const page = await open();
    const events = record(page.$('button'), 'click', 'dblclick');
    await doubleClick(page.$('button'));
    await until(() => events.length === 3);
    expect(events.map(({ detail }) => detail)).to.eql([1, 2, 2]);
  });

  it('scrolls with the wheel', async () => {
    const page = await open();
    const turns = record(page.document, 'wheel');
    await mouseMove(300, 300);
    await wheel(300, 300, 200);
    await until(() => page.window.scrollY > 100 && turns[0]?.isTrusted);
    await perform(['wheel', 300, 300, 200], ['pause', 20], ['wheel', 300, 300, -900]);
    await until(() => page.window.scrollY === 0);
    await until(() => turns.reduce((sum, { deltaY }) => sum + deltaY, 0) === -500);
  });

  it('repeats a held key', async function () {
    const page = await open();
    const downs = record(page.document, 'keydown');
    page.$('input').focus();
    if (!(await holdKey('a', { repeats: 2 }))) this.skip();
    await until(
      () => downs.length >= 3,
      () => `${downs.length} keydowns`,
    );
    expect(downs.slice(0, 3).map(({ repeat }) => repeat)).to.eql([false, true, true]);
  });

  it('types', async () => {
    const page = await open();
    page.$('input').focus();
    await type('Hi there 1+');
    await until(
      () => page.$('input').value === 'Hi there 1+',
      () => page.$('input').value,
    );
  });

  it('performs input, pauses and functions in order', async () => {
    const page = await open();
    const events = record(page.document, 'click', 'keyup', 'between');
    await perform(
      ['clickAt', ...middleOf(page.$('button'))],
      ['pause', 60],
      () => page.document.dispatchEvent(new page.window.Event('between')),
      ['press', 'a'],
    );
    await until(() => events.length === 3);
    expect(events.map((event) => event.type)).to.eql(['click', 'between', 'keyup']);
  });

  for (const [device, act] of [
    ['touch', tap],
    ['pen', penTap],
  ]) {
    it(`taps with a ${device}, or says that it cannot`, async () => {
      const page = await open();
      const events = record(page.$('button'), 'pointerdown', 'click');
      expect(await act(page.$('button'))).to.equal(devices.includes(device));
      if (!devices.includes(device)) return;
      await until(() => events.length === 2);
      expect(events[0]).to.include({ pointerType: device, isTrusted: true });
    });
  }

  it('holds a finger down over several commands', async function () {
    const page = await open();
    page.document.body.style.touchAction = 'none';
    const events = record(page.document, 'pointerdown', 'pointerup');
    if (!(await touchStart(300, 300))) this.skip();
    await touchMove(340, 300);
    await touchEnd();
    await until(() => events.length === 2);
    expect(events.map(({ clientX }) => clientX)).to.eql([300, 340]);
  });

  it('scrolls with a swipe', async function () {
    const page = await open();
    if (!(await swipe(300, 500, 300, 200))) this.skip();
    await until(() => page.window.scrollY > 200);
  });
});
