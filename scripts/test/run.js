import { availableParallelism } from 'node:os';
import { sleep, until } from '../../test/support/wait.js';
import { Lane } from './lane.js';
import { runNodeFile } from './node-file.js';
import { Report } from './report.js';
import { useScratchFolder } from './scratch.js';

/** Works through the jobs in lanes, and resolves to the report. */
export async function runJobs(jobs, options) {
  if (options.headed) process.env.TEST_HEADED = 'true';
  useScratchFolder();
  const report = new Report(jobs, options);
  const browserFiles = [];
  // Unit tests do without the packages that this loads.
  const { BrowserFile } = jobs.some(({ kind }) => kind === 'browser')
    ? await import('./browser-file.js')
    : {};

  async function work(queue) {
    const lane = new Lane();
    for (let job; (job = queue.shift());) {
      report.start(job);
      if (job.kind === 'browser') {
        browserFiles.push(new BrowserFile(job, options, report));
        await browserFiles.at(-1).runIn(lane);
      } else {
        await runNodeFile(job, options, report);
        report.finish(job);
      }
    }
    return lane;
  }

  async function helpOthers(lane) {
    while (browserFiles.some((file) => file.isRunning)) {
      const file = browserFiles.find((file) => file.wantsHelp(lane));
      await (file ? file.runIn(lane) : sleep(100));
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
