import assert from 'node:assert/strict';
import { it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { serveDemo, Visitor } from '../support/demo.js';
import { canAnswerPrompts } from '../support/drivers/display.js';
import { launch } from '../support/launch.js';

const skip = !canAnswerPrompts && 'needs Xvfb, openbox and xdotool';

if (selectedEngines().includes('chromium')) {
  it('the demo shows the camera after a real prompt in chromium', { skip }, async (test) => {
    const site = await serveDemo();
    test.after(site.close);
    const driver = await launch('chromium', { headed: true });
    test.after(() => driver.close());
    const visitor = new Visitor(driver, site);
    await visitor.open();
    await visitor.ask('#camera permission-element');
    assert.equal(await driver.answerPrompt('allow', 'camera'), true);
    await visitor.seesPicture('#camera');
    await visitor.sees('#camera permission-element >> #text', /Camera allowed/);
    await visitor.sees('#log ol', /promptaction.*camera: granted/);
    await driver.screenshot('demo-camera');
    await visitor.assertNothingWentWrong();
  });
}
