import { ENGINES, findBrowser } from '../../test/support/browsers.js';
import { fail } from '../setup.js';
import { getChromium } from './get-chromium.js';

const isInstalled = (engine) => !findBrowser(engine).missing;
const describe = (engine) => `${engine} (${findBrowser(engine).missing})`;

/** The engines to `run`, the wanted ones that are `missing`, and the one of a `quick` run. */
export async function chooseEngines({ engines, all }) {
  const wanted = engines ?? ENGINES;
  const wantsEach = Boolean(engines || all);
  const missing = () => wanted.filter((engine) => !isInstalled(engine)).map(describe);

  const mistaken = wanted.find((engine) => findBrowser(engine).isMistake);
  if (mistaken) fail(`Cannot run ${describe(mistaken)}.`);
  if (!wanted.some(isInstalled)) {
    const message = `No browser found: ${missing().join(', ')}.`;
    if (!wanted.includes('chromium')) fail(message);
    console.log(message);
    await getChromium();
  }
  if (wantsEach && process.env.CI === 'true' && missing().length > 0) {
    fail(`In CI every engine must run. Missing: ${missing().join(', ')}`);
  }
  const quick = ENGINES.find(isInstalled);
  return wantsEach
    ? { run: wanted.filter(isInstalled), missing: missing(), quick }
    : { run: [quick], missing: [], quick };
}
