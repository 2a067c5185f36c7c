import assert from 'node:assert/strict';
import { it } from 'node:test';
import { selectedEngines } from '../support/browsers.js';
import { nodeTest, Project } from './project.js';

const [engine] = selectedEngines();

const browserTest = (body) => `import * as harness from '../support/harness.js';\n${body}`;

/** Blocks a page for ever without keeping a core busy. */
const BLOCK = `() => {
  const request = new XMLHttpRequest();
  request.open('GET', '/dist/browser/never.js', false);
  request.send();
}`;

it('runs each test of a file once, when several browsers share it', async (test) => {
  const project = new Project(test, {
    'test/browser/long.test.js': browserTest(`
      const id = Math.random();
      for (let count = 0; count < 30; count++) it('waits', async () => {
        console.log('Ran in', id);
        await harness.sleep(1000);
      });
      describe('elsewhere', () => {
        before(function () { this.skip(); });
        it('is skipped', () => {});
      });
      describe('at last', () => it('breaks', () => { throw new Error('Off by one'); }));`),
  });
  const { status, output, lastLine } = await project.run(['--engine', engine, '--jobs', '2']);
  assert.deepEqual([status, lastLine], [1, '30 passed, 1 failed, 1 skipped']);
  assert.equal(output.match(/Ran in/g).length, 30);
  assert.match(output, /at last > breaks\s+Error: Off by one/);
  await project.assertNoProcessIsLeft();
});

it('fails a file that hangs or cannot load, by name, and leaves no process', async (test) => {
  const project = new Project(test, {
    'test/browser/stuck.test.js': browserTest(`it('blocks', async () => {
      await harness.breakChunks(/never/, 'hang');
      (${BLOCK})();
    });`),
    'test/browser/unloadable.test.js': browserTest(`import './absent.js'; ${' '.repeat(500)}`),
    'test/browser/whole.test.js': browserTest(`it('holds', () => {}); ${' '.repeat(1000)}`),
    'test/e2e/frozen.test.js': nodeTest(`import { launch } from '../support/launch.js';
      it('freezes', async () => {
        const driver = await launch('${engine}');
        process.kill(driver.browser?.process().pid ?? process.pid, 'SIGSTOP');
        await driver.evaluate(() => 1);
      });`),
  });
  const args = ['--engine', engine, '--jobs', '2', '--timeout', '20'];
  const { status, output, lastLine } = await project.run(args);
  assert.deepEqual([status, lastLine], [1, '1 passed, 3 failed, 0 skipped'], output);
  assert.match(output, /✗ test\/browser\/stuck\.test\.js .*: hung in "blocks"/);
  assert.match(output, /✗ test\/e2e\/frozen\.test\.js .*: hung/);
  assert.match(output, /Not found: .*absent\.js/);
  await project.assertNoProcessIsLeft();
});
