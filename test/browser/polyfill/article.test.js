// One test for each example in Chrome's announcement of <permission>, with tags left unclosed as there.
import { expect } from '@open-wc/testing';
import { click, press, record, screenshot, until } from '../../support/harness.js';
import { embed, labelOf, open, untilPanel, untilStyled, untilValid } from './support.js';

describe('the examples of the origin trial', () => {
  it('shows a button for the bare tag, which asks the real browser', async () => {
    const page = await open({
      html: '<permission type="camera" />',
      before: () => {
        const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
        // WebKitGTK keeps the grant of an earlier test, and cannot be reset.
        if (navigator.vendor.includes('Apple')) delete Navigator.prototype.permissions;
        window.devices = navigator.mediaDevices;
        navigator.mediaDevices.getUserMedia = (wish) => ask((window.wish = wish));
      },
    });
    const tag = page.$('permission');
    await untilValid(tag);
    expect(labelOf(tag)).to.equal('Use camera');
    await click(tag);
    expect((await until(() => page.window.wish)).video).to.be.ok;
    expect([...page.errors, ...page.warnings]).to.eql([]);
  });

  it('takes each type, type-ext and lang', async () => {
    const page = await open({
      html: `
        <permission type="camera" />
        <permission type="microphone" />
        <permission type="camera microphone" />
        <permission type="geolocation" type-ext="precise:true" />
        <permission type="camera" lang="de" />`,
    });
    await embed(page);
    const tags = page.$$('body > permission');
    for (const tag of tags) await untilValid(tag);
    await screenshot('polyfill-types', page.frame);
    expect(tags.map(labelOf)).to.eql([
      'Use camera',
      'Use microphone',
      'Use camera and microphone',
      'Use precise location',
      'Kamera verwenden',
    ]);
  });

  it('styles the tag, :granted and :invalid', async () => {
    const page = await open({
      html: '<permission type="camera" />',
      head: `<style>
        permission { color: black; background-color: green; }
        permission:granted { background-color: lightgreen; }
        permission:invalid { background-color: gray; }
      </style>`,
    });
    const engine = await embed(page);
    const tag = page.$('permission');
    await untilValid(tag);
    await untilStyled(tag, 'backgroundColor', 'rgb(0, 128, 0)');
    engine.setPermission({ name: 'camera' }, 'granted');
    await untilStyled(tag, 'backgroundColor', 'rgb(144, 238, 144)');
    expect(labelOf(tag)).to.equal('Camera allowed');
    tag.style.fontSize = '6px';
    await untilStyled(tag, 'backgroundColor', 'rgb(128, 128, 128)');
  });

  it('accepts a green background with the default text colour', async () => {
    const page = await open({
      html: '<permission type="camera" />',
      css: 'permission { background-color: green; } permission:granted { background-color: light-green; }',
    });
    await untilValid(page.$('permission'));
  });

  it('runs an inline handler once', async () => {
    const page = await open({
      html: `<permission type="camera" onpromptdismiss="alert('Dismissed: ' + this.type);" />`,
      before: 'window.alerts = []; window.alert = (text) => alerts.push(text);',
    });
    await embed(page);
    const tag = page.$('permission');
    const dismissals = record(tag, 'promptdismiss');
    await untilValid(tag);
    await click(tag);
    await untilPanel(tag);
    await screenshot('polyfill-panel', page.frame);
    await press('Escape');
    await until(() => dismissals.length);
    expect([...page.window.alerts]).to.eql(['Dismissed: camera']);
  });

  it('works with a listener and the Permissions API in a script that the tag swallows', async () => {
    const page = await open({
      head: `<script type="module">
        import { EmbeddedEngine } from '/dist/browser/embedded.js';
        const answers = ['dismiss', 'allow-always'];
        new EmbeddedEngine({ prompt: () => answers.shift() }).install();
      </script>`,
      html: `<permission type="camera" />
        <script type="module">
          const log = [];
          document.querySelector('permission').addEventListener('promptdismiss', () => log.push('warn'));
          const status = await navigator.permissions.query({ name: 'camera' });
          const check = () => status.state === 'granted' && log.push('use');
          status.addEventListener('change', check);
          check();
          window.log = log;
        </script>`,
    });
    const tag = page.$('permission');
    const log = await until(() => page.window.log);
    const actions = record(tag, 'promptaction');
    await untilValid(tag);
    await click(tag);
    await until(() => log.length === 1);
    await untilValid(tag);
    await press('Enter');
    await until(() => log.length === 2 && actions.length === 1);
    expect([...log]).to.eql(['warn', 'use']);
    expect(page.errors).to.eql([]);
  });

  it('reports a change of validity, and throws on a click while the style is wrong', async () => {
    const page = await open({ html: '<permission type="camera" />' });
    const tag = page.$('permission');
    await untilValid(tag);
    const reasons = [];
    tag.onvalidationstatuschange = () => reasons.push(tag.invalidReason);
    tag.style.color = 'white';
    await until(() => reasons.includes('style_invalid'));
    const errors = record(page.window, 'error');
    await click(tag);
    expect((await until(() => errors[0])).error.message).to.include('contrast');
  });

  it('passes the feature test', async () => {
    const page = await open();
    expect('HTMLPermissionElement' in page.window).to.equal(true);
  });
});
