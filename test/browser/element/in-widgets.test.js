// Small pages that do what the dialogs, menus and maps of UI libraries do.
import { expect } from '@open-wc/testing';
import { hasState, TAG } from '../../support/element.js';
import { click, middleOf, press, sleep, until, wheel } from '../../support/harness.js';
import { loadSituations } from '../../support/situations.js';
import { openSimulated } from '../../support/subject.js';

const pages = await loadSituations('failing-pages');

async function openWith(html, state) {
  const opened = await openSimulated(html.replace('{{X}}', TAG), {
    states: { geolocation: state },
  });
  await opened.subject.reaches(state);
  await until(() => opened.element.isValid);
  return opened;
}

function openNamed(name) {
  const { html, state } = pages.find((page) => page.name === name);
  return openWith(html, state);
}

const panelInBody = (page) =>
  page.document.body.lastElementChild?.shadowRoot?.querySelector(':modal');

describe('inside the widgets of a page (simulated)', () => {
  for (const name of ['escape-capture', 'escape-keyup']) {
    it(`${name}: Escape closes only the panel`, async () => {
      const { page, subject, element } = await openNamed(name);
      await subject.click();
      await until(() => subject.panel);
      await press('Escape');
      await subject.fired('promptdismiss');
      expect([subject.panel, page.$('#host').hidden]).to.eql([undefined, false]);
      expect(page.document.activeElement.id).to.equal(element.id);
    });
  }

  it('beats a listener that captures Escape on the window', async () => {
    const { page, subject, element } = await openWith('<input>{{X}}', 'granted');
    page.$('input').focus();
    await press('Tab');
    await press('Enter');
    page.window.addEventListener('keydown', () => (element.hidden = true), true);
    await until(() => subject.panel && !hasState(element, 'focus-visible'));
    await press('Escape');
    await subject.fired('promptdismiss');
    expect([element.hidden, hasState(element, 'focus-visible')]).to.eql([false, true]);
  });

  it('tab-leaves-panel: the focus stays in the panel', async () => {
    const { page, subject } = await openNamed('tab-leaves-panel');
    await subject.click();
    await until(() => subject.panel);
    for (let count = 0; count < 6; count++) await press('Tab');
    expect([subject.panel.matches(':focus-within'), page.$('#host').hidden]).to.eql([true, false]);
  });

  for (const name of ['trap-skips-it', 'tabindex-on-host', 'menu-item-enter']) {
    it(`${name}: Tab reaches it, and Enter opens the panel`, async () => {
      const { page, subject } = await openNamed(name);
      page.$('button').focus();
      await press('Tab');
      await press('Enter');
      await until(() => subject.panel);
    });
  }

  it('menu-closes-on-click: the help stays', async () => {
    const { page, subject } = await openNamed('menu-closes-on-click');
    await subject.click();
    await until(() => panelInBody(page));
    await press('Escape');
    await subject.fired('promptdismiss');
  });

  describe('in a menu that its click unmounts', () => {
    const menu = `<div style="--permission-panel-background: rgb(1, 2, 3)" onclick="this.remove()">
      {{X}}</div>`;

    it('asks', async () => {
      const { subject, call } = await openWith(menu, 'prompt');
      await subject.click();
      expect((await call()).api).to.equal('getCurrentPosition');
    });

    it('explains a refusal', async () => {
      const { page, subject, element } = await openWith(menu, 'prompt');
      element.style.color = element.style.backgroundColor = 'white';
      await until(() => element.invalidReason === 'style_invalid');
      await click(element);
      await subject.fired('activationblocked');
      await until(() => page.$('body > [data-permission-note]'));
    });

    it('helps, in its theme', async () => {
      const { page, subject } = await openWith(menu, 'denied');
      await subject.click();
      const panel = await until(() => panelInBody(page));
      expect(page.window.getComputedStyle(panel).backgroundColor).to.equal('rgb(1, 2, 3)');
      await press('Escape');
      await subject.fired('promptdismiss');
    });
  });

  it('keeps the help when a drawer that slides out is unmounted late', async () => {
    const { page, subject, element } = await openWith('<div id="drawer">{{X}}</div>', 'denied');
    const drawer = page.$('#drawer');
    element.addEventListener('click', () => {
      drawer.animate({ translate: '0 100px' }, 60_000);
      page.window.setTimeout(() => drawer.remove(), 700);
    });
    await subject.click();
    await until(() => !drawer.isConnected && panelInBody(page));
    // Past the time for which a removal may be a move.
    await sleep(250);
    await press('Escape');
    await subject.fired('promptdismiss');
  });

  it('asks at once when an arrow key and Enter pick the item around it', async () => {
    const html = `<div id="menu" role="menu" tabindex="0">
      <div id="item" role="menuitem" tabindex="-1">{{X}}</div></div>`;
    const { page, element, call } = await openWith(html, 'prompt');
    const [menu, item] = [page.$('#menu'), page.$('#item')];
    menu.onkeydown = ({ key }) => {
      if (key === 'ArrowDown') return item.focus();
      // The last step of its entrance, which starts a cool-down.
      menu.style.marginTop = '40px';
      element.click();
    };
    menu.focus();
    await press('ArrowDown');
    await press('Enter');
    await call();
  });

  it('asks by key and explains in a frame that did not load it', async () => {
    const html = '<iframe width="600" height="500"></iframe>{{X}}';
    const { page, subject, element } = await openWith(html, 'denied');
    const inner = page.$('iframe').contentDocument;
    inner.body.append(inner.createElement('input'), element);
    inner.addEventListener('keydown', ({ key }) => key === 'Enter' && element.click());
    await until(() => element.isValid);
    await click(inner.querySelector('input'));
    await press('Tab');
    await press('Enter');
    await until(() => subject.panel);
    inner.addEventListener('keydown', () => (element.hidden = true), true);
    await press('Escape');
    await subject.fired('promptdismiss');
    expect([element.hidden, inner.activeElement === element]).to.eql([false, true]);
  });

  it('works in a closed shadow root', async () => {
    const { page, subject, element } = await openWith('<div></div>{{X}}', 'granted');
    page.$('div').attachShadow({ mode: 'closed' }).append(element);
    await subject.click();
    await subject.choose('Stop allowing');
    await subject.choose('Done');
    await until(() => !subject.panel);
  });

  it('wheel-taken-by-host: the wheel scrolls the panel', async () => {
    const { page, subject } = await openNamed('wheel-taken-by-host');
    page.frame.style.height = '360px';
    await until(() => page.window.innerHeight === 360);
    await subject.click();
    const panel = await until(() => subject.panel);
    await wheel(...middleOf(panel), 120);
    await until(() => panel.scrollTop > 0);
  });
});
