import { cpus } from 'node:os';
import { findBrowser } from '../../test/support/browsers.js';
import { launch } from '../../test/support/launch.js';
import { startSite } from '../../test/support/site.js';
import { contendersOn } from './contenders.js';
import * as measures from './measures.js';

const SAMPLES = Number(process.env.SAMPLES ?? 5);
/** For the measures that take several seconds a sample. */
const FEW = Math.ceil(SAMPLES / 3);

const NAMES = {
  ours: 'ours',
  headless: 'headless',
  lit: 'bare Lit',
  native: 'native',
  official: 'geolocation-element-polyfill',
};
const OURS = ['ours'];
const WITH_LIT = ['ours', 'lit'];
const IN_CHROMIUM = ['ours', 'lit', 'native'];
const IN_FIREFOX = ['ours', 'lit', 'official'];

/** Title, contenders, number of samples, measure, and the measure's own arguments. */
const plan = {
  chromium: [
    ['kB fetched until ready', ['ours', 'headless', 'lit'], 1, 'bytes'],
    ['kB fetched after a hover', OURS, 1, 'bytes', { hover: true }],
    ['round trips to an English label', WITH_LIT, 1, 'trips', 'en'],
    ['round trips to a German label', OURS, 1, 'trips', 'de'],
    ['ms to insert and settle 100', IN_CHROMIUM, SAMPLES, 'insertion', 100],
    ['ms to insert and settle 1,000', IN_CHROMIUM, FEW, 'insertion', 1000],
    ['timers and frames on a still page', OURS, 1, 'wakeUps'],
    ...['changing', 'scrolling'].flatMap((activity) => [
      [`ms a second, ${activity} page`, WITH_LIT, FEW, 'busyPage', activity],
      [
        `ms a second, ${activity} page under a layer`,
        WITH_LIT,
        FEW,
        'busyPage',
        activity,
        { layer: true },
      ],
    ]),
    ['ms from click to call, 10,000 nodes', OURS, FEW, 'clickToCall', 10_000],
    ['ms from click to call, 100,000 nodes', OURS, FEW, 'clickToCall', 100_000],
    ['layout shift on upgrade', OURS, 1, 'layoutShift'],
    ['alive of 500 removed', OURS, 1, 'survivors'],
  ],
  firefox: [
    ['kB fetched until ready', IN_FIREFOX, 1, 'bytes'],
    ['ms to the first frame of 100', IN_FIREFOX, SAMPLES, 'firstFrame', 100],
    ['ms to the first frame of 1,000', WITH_LIT, FEW, 'firstFrame', 1000],
    ['ms from click to call, 10,000 nodes', OURS, FEW, 'clickToCall', 10_000],
  ],
};

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

const figure = (value) => String(+value.toPrecision(3));

async function measureRow(bench, [title, names, count, measure, ...parameters]) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  // In turns, so that a change in the machine's load falls on all of them.
  for (let round = 0; round < count; round++) {
    for (const name of names) {
      samples[name].push(await measures[measure](bench, bench.contenders[name], ...parameters));
    }
  }
  const cells = names.map((name) => `${NAMES[name]} ${figure(median(samples[name]))}`);
  if (samples.lit) {
    const [ours, lit] = [median(samples.ours), median(samples.lit)];
    cells.push(`ours is ${figure(ours / lit)} × bare Lit, ${figure(ours - lit)} more`);
  }
  console.log(`  ${title.padEnd(44)}${cells.join(' | ')}`);
}

/** @param {string[]} filters Keeps the rows in which one of these is the engine or the measure. */
export async function runBenchmark(filters) {
  console.log(`${cpus().length} × ${cpus()[0].model}; timings are medians of up to ${SAMPLES}`);
  const site = await startSite();
  const contenders = contendersOn(site);
  for (const [engine, allRows] of Object.entries(plan)) {
    const rows = allRows.filter(
      ([, , , measure]) =>
        !filters.length || filters.some((word) => [engine, measure].includes(word)),
    );
    const { missing } = findBrowser(engine);
    if (missing) console.log(`${engine} is skipped: ${missing}`);
    if (missing || !rows.length) continue;
    const driver = await launch(engine);
    try {
      console.log(await driver.browser.version());
      for (const row of rows) await measureRow({ driver, site, contenders }, row);
    } finally {
      await driver.close();
    }
  }
  await site.close();
}
