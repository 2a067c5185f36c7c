import { runInBrowser } from '../../test/support/runner.js';
import { hang } from './node-file.js';

/** Another browser pays only if each one then has this much left to do. */
const WORTH_SHARING_MS = 3000;
const USUAL_TEST_MS = 700;

const RANKS = { skipped: 0, passed: 1, failed: 2 };

/** A file of browser tests in one engine. Several browsers may run it, taking turns at its tests. */
export class BrowserFile {
  #options;
  #report;
  #results = new Map();
  #browsers = 0;
  #total = 0;
  #next = 0;
  #began;
  #isEnding = false;

  constructor(job, options, report) {
    this.job = job;
    this.#options = options;
    this.#report = report;
  }

  get isRunning() {
    return !this.#isEnding;
  }

  /** Whether it pays for a lane to join in. */
  wantsHelp(lane) {
    if (this.#isEnding || this.#next === 0) return false;
    const cost = WORTH_SHARING_MS + lane.timeToStart(this.job.engines[0]);
    const pace = (performance.now() - this.#began + USUAL_TEST_MS) / this.#next;
    return (pace * (this.#total - this.#next)) / (this.#browsers + 1) > cost;
  }

  async runIn(lane) {
    this.#browsers++;
    const { file, engines, timeout } = this.job;
    let isFit = false;
    try {
      const settings = { timeout, grep: this.#options.grep, takeTurn: this.#takeTurn };
      const driver = await lane.browser(engines[0]);
      const { results, logs, hung } = await runInBrowser(driver, file, settings);
      for (const result of results) this.#keep(result);
      if (hung) this.#keep(hang(this.job));
      if (logs) this.#report.print(logs);
      isFit = !hung && !results.some(({ index }) => index === undefined);
    } catch (error) {
      this.#keep({ name: 'the browser', state: 'failed', error: error.message });
    }
    this.#isEnding = true;
    if (--this.#browsers === 0) this.#finish();
    if (!isFit) await lane.close();
  }

  /** The number of the test that a browser runs next, at least `from`. */
  #takeTurn = ({ from, total, hasFailed }) => {
    this.#began ??= performance.now();
    this.#total = total;
    if (hasFailed && this.#options.bail) this.#next = total;
    const turn = Math.max(from, this.#next);
    this.#next = turn + 1;
    return turn;
  };

  /** Each browser reports the others' tests as skipped, so the weightiest result counts. */
  #keep(result) {
    const key = result.index ?? result.name;
    const known = this.#results.get(key);
    if (known && RANKS[known.state] >= RANKS[result.state]) return;
    this.#results.set(key, result);
    if (result.state !== 'skipped') this.#report.add(this.job, result);
  }

  #finish() {
    for (const result of this.#results.values()) {
      if (result.state === 'skipped') this.#report.add(this.job, result);
    }
    this.#report.finish(this.job);
  }
}
