// Runs before anything is installed, so what needs a package is imported later.
import { root } from './paths.js';
import { build, fail, installIfNeeded } from './setup.js';
import { chooseEngines } from './test/engines.js';
import { readOptions } from './test/options.js';
import { describeRest, needsBrowser, needsFullBuild, planJobs, selectFiles } from './test/plan.js';
import { watch } from './test/watch.js';

const options = readOptions();
const files = selectFiles(options);

process.chdir(root);
installIfNeeded();
if (options.watch) await watch(options);

const engines = files.some(needsBrowser) ? await chooseEngines(options) : undefined;
if (!options['no-build']) build({ fast: options.fast || !files.some(needsFullBuild) });

const { runJobs } = await import('./test/run.js');
const report = await runJobs(planJobs(files, engines, options), options);

if (engines) console.log(`Engines run: ${engines.run.join(', ')}`);
if (engines?.missing.length > 0) console.log(`Engines skipped: ${engines.missing.join(', ')}`);
if (report.isEmpty) fail('No test was selected.');
if (engines && options.paths.length === 0 && !options.all) console.log(describeRest(engines.run));
console.log(report.summary);
// What a hung test has left open must not keep the run alive.
process.stdout.write('', () => process.exit(report.hasFailed ? 1 : 0));
