import assert from 'node:assert/strict';
import { once } from 'node:events';
import { it } from 'node:test';
import { until } from '../support/wait.js';
import { nodeTest, Project } from './project.js';

const files = {
  'test/unit/good.test.js': nodeTest(`it('holds', () => {}); it.skip('waits');`),
  'test/unit/bad.test.js': nodeTest(
    `describe('a sum', () => it('breaks', () => { throw new Error('Off by one'); }));`,
  ),
  'test/unit/crash.test.js': `import 'nothing-by-this-name';`,
};

it('counts each test once, and names what failed', async (test) => {
  const { status, output, lastLine } = await new Project(test, files).run();
  assert.deepEqual([status, lastLine], [1, '1 passed, 2 failed, 1 skipped']);
  assert.match(output, /bad\.test\.js: a sum > breaks\s+Error: Off by one/);
  assert.match(output, /✗ test\/unit\/crash\.test\.js[^]*nothing-by-this-name/);
});

it('refuses bad arguments, and a run that selects no test', async (test) => {
  const project = new Project(test, files);
  for (const [args, message] of [
    [['--engine', 'opera'], /Unknown engine "opera"/],
    [['--jobs', '0'], /--jobs takes a number from 1, not "0"/],
    [['--grep', '('], /Invalid regular expression/],
    [['--quick'], /Unknown option '--quick'/],
    [['test/unit/go'], /no test file at test\/unit\/go\./],
    [['test/unit/good.test.js', '--grep', 'absent'], /No test was selected/],
  ]) {
    const { status, output } = await project.run(args);
    assert.equal(status, 1, output);
    assert.match(output, message);
  }
});

it('runs a changed test file again when it watches', async (test) => {
  const project = new Project(test, files);
  const watcher = project.start(['--watch']);
  test.after(() => watcher.kill());
  const shows = (pattern) =>
    until(
      () => pattern.test(watcher.output),
      () => watcher.output,
      60_000,
    );
  await shows(/2 failed, 1 skipped\n[^]*Waiting for changes/);
  project.write('test/unit/bad.test.js', nodeTest(`it('is mended', () => {});`));
  await shows(/Changed: test\/unit\/bad\.test\.js[^]*\n1 passed, 0 failed, 0 skipped\n/);
  watcher.kill();
  await once(watcher, 'close');
  await project.assertNoProcessIsLeft();
});
