import { expect } from '@open-wc/testing';
import {
  boxOf,
  mouseDown,
  mouseMove,
  mouseUp,
  record,
  sleep,
  until,
} from '../../support/harness.js';
import {
  inFours,
  loadSituations,
  mismatches,
  openSituations,
  verdictFaults,
} from '../../support/situations.js';

const situations = await loadSituations('situations', 'more-situations');

/** Hovers, presses and releases at the middle of whatever part of the element is in its frame. */
async function useMouse(element, frame) {
  const box = boxOf(element);
  const limits = boxOf(frame);
  const left = Math.max(box.x, limits.x);
  const right = Math.min(box.x + box.width, limits.x + limits.width);
  const y = box.y + box.height / 2;
  if (right <= left || y > limits.y + limits.height) return;
  await mouseMove((left + right) / 2, y);
  await sleep(120);
  await mouseDown();
  await sleep(60);
  await mouseUp();
}

async function faultsOf({ valid, reasons, must }, page) {
  const element = page.$('#x') ?? page.window.x;
  const faults = await verdictFaults(element, { valid, reasons });
  faults.push(...mismatches(element, must));
  const refusals = record(element, 'activationblocked');
  await useMouse(element, page.frame);
  if (valid) await until(() => page.window.requests || refusals.length).catch(() => {});
  else await sleep(60);
  if (page.window.requests !== +valid) {
    faults.push(`a click asked ${page.window.requests} times. ${refusals[0]?.detail ?? ''}`);
  }
  return [...faults, ...(reasons?.includes('style_invalid') ? [] : page.errors)];
}

describe('verdicts, with a real hover and click', () => {
  for (const batch of inFours(situations)) {
    it(batch.map(({ id }) => id).join(', '), async () => {
      const pages = await openSituations(batch);
      const faults = [];
      for (const [index, situation] of batch.entries()) {
        const found = await faultsOf(situation, pages[index]);
        faults.push(...found.map((fault) => `${situation.id}: ${fault}`));
      }
      expect(faults.join('\n')).to.equal('');
    });
  }
});
