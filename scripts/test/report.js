import { clearLine, cursorTo } from 'node:readline';

const MARKS = { passed: '✓', failed: '✗', skipped: '-' };

const count = (results, state) => results.filter((result) => result.state === state).length;
const summarize = (results) =>
  Object.keys(MARKS)
    .map((state) => `${count(results, state)} ${state}`)
    .join(', ');
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
const nameOf = ({ file, engines }) => (engines.length > 0 ? `${file} [${engines}]` : file);

/** Prints a run as it goes. A result is `{ name, state, ms, error }`. */
export class Report {
  #began = performance.now();
  #jobs;
  #verbose;
  #running = new Map();
  #results = [];
  #ticker;
  #done = 0;

  constructor(jobs, { verbose }) {
    this.#jobs = jobs.length;
    this.#verbose = verbose;
    this.#ticker = setInterval(() => this.#showProgress(), process.stdout.isTTY ? 500 : 30_000);
  }

  get isEmpty() {
    return this.#results.length === 0;
  }

  get hasFailed() {
    return count(this.#results, 'failed') > 0;
  }

  get summary() {
    return summarize(this.#results);
  }

  print(text) {
    this.#clearProgress();
    console.log(text);
  }

  start(job) {
    this.#running.set(job, performance.now());
  }

  add(job, result) {
    const { name, state, ms = 0, error } = result;
    this.#results.push({ ...result, job });
    const line = `${MARKS[state]} ${nameOf(job)}: ${name}`;
    if (state === 'failed') this.print(`\n${line}\n${error.replace(/^/gm, '    ')}\n`);
    else if (this.#verbose) this.print(`  ${line} (${Math.round(ms)} ms)`);
  }

  finish(job) {
    const time = seconds(performance.now() - this.#running.get(job));
    const results = this.#results.filter((result) => result.job === job);
    this.#running.delete(job);
    this.#done++;
    if (results.length === 0) return;
    const mark = MARKS[count(results, 'failed') > 0 ? 'failed' : 'passed'];
    this.print(`${this.#fraction} ${mark} ${nameOf(job)}: ${summarize(results)} in ${time}`);
  }

  end() {
    clearInterval(this.#ticker);
    this.print(`\nTime: ${seconds(performance.now() - this.#began)}`);
    const failed = this.#results.filter(({ state }) => state === 'failed').map(({ job }) => job);
    for (const job of new Set(failed)) this.print(`Failed: ${nameOf(job)}`);
  }

  get #fraction() {
    return `[${this.#done}/${this.#jobs}]`;
  }

  #clearProgress() {
    if (!process.stdout.isTTY) return;
    cursorTo(process.stdout, 0);
    clearLine(process.stdout, 0);
  }

  #showProgress() {
    const time = Math.round((performance.now() - this.#began) / 1000);
    const files = [...this.#running.keys()].map(({ file }) => /([^/]+)\.test\.js$/.exec(file)[1]);
    const line = `${this.#fraction} ${time} s, ${this.summary}; running ${files.join(', ')}`;
    this.#clearProgress();
    const { isTTY, columns } = process.stdout;
    process.stdout.write(isTTY ? line.slice(0, columns - 1) : `${line}\n`);
  }
}
