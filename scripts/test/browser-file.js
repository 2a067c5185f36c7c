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
    try {
      const driver = await lane.browser(this.job.engines[0]);
      if (!this.#isEnding && !(await this.#runWith(driver))) await lane.close();
    } catch (error) {
      this.#keep({ name: 'the browser', state: 'failed', error: error.message });
      await lane.close();
    }
    this.#isEnding = true;
    if (--this.#browsers === 0) this.#finish();
  }

  /** Resolves to whether the browser is fit for another file. */
  async #runWith(driver) {
    const { file, timeout } = this.job;
    const { grep, bail } = this.#options;
    let current;
    const takeTurn = ({ from, titles, hasFailed }) => {
      this.#began ??= performance.now();
      this.#total = titles.length;
      const turn = hasFailed && bail ? titles.length : Math.max(from, this.#next);
      this.#next = turn + 1;
      current = titles[turn];
      return turn;
    };
    const { results, logs, hung } = await runInBrowser(driver, file, { grep, timeout, takeTurn });
    if (hung) results.push(hang(this.job, current));
    for (const result of results) this.#keep(result);
    if (logs) this.#report.print(logs);
    return results.every(({ index }) => index !== undefined);
  }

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
