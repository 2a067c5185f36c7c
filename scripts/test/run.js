// Works through the jobs in lanes. A lane runs one file at a time, in a browser of its own, since
// the tests of one browser would share its mouse, focus and permissions.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from '../../test/support/processes.js';
import { sleep, until } from '../../test/support/wait.js';
import { runNodeFile } from './node-file.js';
import { Report } from './report.js';

/** Keeps a browser from one file to the next. */
class Lane {
  #driver;

  async browser(engine) {
    if (this.#driver?.engine === engine) return this.#driver;
    await this.close();
    const { launch } = await import('../../test/support/launch.js');
    return (this.#driver = await launch(engine));
  }

  async close() {
    await this.#driver?.close();
    this.#driver = undefined;
  }
}

/** Even the profile of a browser that had to be killed goes away with this folder. */
function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tests-'));
  for (const name of ['TMPDIR', 'TEMP']) process.env[name] = folder;
  onExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
}

export async function runJobs(jobs, options) {
  if (options.headed) process.env.TEST_HEADED = 'true';
  useScratchFolder();
  const report = new Report(jobs, options);
  const browserFiles = [];
  // Unit tests do without the packages that this loads.
  const { BrowserFile } = jobs.some(({ kind }) => kind === 'browser')
    ? await import('./browser-file.js')
    : {};

  async function runBrowserFile(file, lane) {
    if (!(await file.runIn(() => lane.browser(file.job.engines[0])))) await lane.close();
  }

  async function work(queue) {
    const lane = new Lane();
    for (let job; (job = queue.shift());) {
      report.start(job);
      if (job.kind === 'browser') {
        browserFiles.push(new BrowserFile(job, options, report));
        await runBrowserFile(browserFiles.at(-1), lane);
      } else {
        await runNodeFile(job, options, report);
        report.finish(job);
      }
    }
    return lane;
  }

  async function helpOthers(lane) {
    while (browserFiles.some((file) => file.isRunning)) {
      const file = browserFiles.find((file) => file.wantsHelp);
      await (file ? runBrowserFile(file, lane) : sleep(100));
    }
    await lane.close();
  }

  const units = jobs.filter(({ kind }) => kind === 'unit');
  const others = jobs.filter(({ kind }) => kind !== 'unit');
  const unitLanes = Math.max(1, availableParallelism() - (others.length > 0 ? 1 : 0));
  const everything = Promise.all([
    ...Array.from({ length: unitLanes }, () => work(units)),
    ...Array.from({ length: options.jobs }, () => work(others).then(helpOthers)),
  ]);
  const bailed = options.bail ? [until(() => report.hasFailed, '', Infinity)] : [];
  await Promise.race([everything, ...bailed]);
  report.end();
  return report;
}
