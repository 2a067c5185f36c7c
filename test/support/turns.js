// Several browsers may run one file. Each asks the runner which test is its next, and passes
// over those that others have taken.
import { run } from './commands.js';

const grep = new RegExp((await run('grep')) ?? '');
const testsIn = (suite) => [...suite.tests, ...suite.suites.flatMap(testsIn)];
let tests;

async function takeTurn(from, hasFailed) {
  const titles = tests.map(({ title }) => title);
  const turn = await run('takeTurn', { from, titles, hasFailed });
  for (const test of tests.slice(from, turn)) test.pending = true;
}

before(function () {
  tests = testsIn(this.test.parent).filter(
    (test) => !test.isPending() && grep.test(test.fullTitle()),
  );
  return takeTurn(0);
});

afterEach(function () {
  return takeTurn(tests.indexOf(this.currentTest) + 1, this.currentTest.isFailed());
});
