import { expect } from '@open-wc/testing';
import { click, record, until } from '../../support/harness.js';
import {
  inFours,
  loadSituations,
  mismatches,
  openSituations,
  verdictFaults,
} from '../../support/situations.js';
import { faceOf } from './support.js';

const tag = '<permission id="x" type="geolocation"></permission>';

/** What the tag's own style decides. The rest is the same code as in the element. */
const situations = (await loadSituations('situations', 'more-situations')).filter(
  ({ group, css = '', html, script = '' }) =>
    (group === 'style' || /#x|\*/.test(css)) &&
    !/permission-element|:state\(|::part|attachShadow/.test(css + html + script),
);

async function faultsOf({ valid, reasons, must = {} }, page) {
  const element = page.$('#x');
  const wrongVerdict = await verdictFaults(element, { valid, reasons });
  const faults = Object.entries(must).flatMap(([path, expected]) =>
    mismatches(path.startsWith('label') ? faceOf(element) : element, { [path]: expected }),
  );
  if (valid && !wrongVerdict.length) {
    const refusals = record(element, 'activationblocked');
    await click(element);
    await until(() => page.window.requests || refusals.length);
    faults.push(...refusals.map(({ detail }) => `a click was refused. ${detail}`));
  }
  return [...wrongVerdict, ...faults, ...page.errors];
}

describe('verdicts on a literal tag', () => {
  for (const batch of inFours(situations)) {
    it(batch.map(({ id }) => id).join(', '), async () => {
      const pages = await openSituations(batch, { tag, entries: ['polyfill'] });
      const faults = [];
      for (const [index, situation] of batch.entries()) {
        const found = await faultsOf(situation, pages[index]);
        faults.push(...found.map((fault) => `${situation.id}: ${fault}`));
      }
      expect(faults.join('\n')).to.equal('');
    });
  }
});
