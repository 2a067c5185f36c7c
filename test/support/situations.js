// Pages with an expected verdict: `{{X}}` stands for the element under test.
import { countRequests, TAG } from './element.js';
import { openPage, sleep, until } from './harness.js';

const VERDICT_AFTER_MS = 1600;

export async function loadSituations(...names) {
  const files = names.map((name) => fetch(`/test/fixtures/${name}.json`).then((r) => r.json()));
  return (await Promise.all(files)).flat();
}

/** Opens up to four pages side by side, and waits until their verdicts are due. */
export async function openSituations(situations, { tag = TAG, ...options } = {}) {
  const pages = await Promise.all(
    situations.map(({ css, html, script }, cell) =>
      openPage({
        css,
        script,
        cell,
        html: html.replace('{{X}}', tag),
        before: countRequests,
        ...options,
      }),
    ),
  );
  await sleep(VERDICT_AFTER_MS);
  return pages;
}

/** What is wrong with the element's verdict, if anything. On a busy machine it may come late. */
export async function verdictFaults(element, { valid, reasons }) {
  const isRight = () =>
    element.isValid === valid && (!reasons || reasons.includes(element.invalidReason));
  return until(isRight).then(
    () => [],
    () => [`the verdict is "${element.invalidReason}" ${element.invalidDetail}`],
  );
}

export function inFours(items) {
  return Array.from({ length: Math.ceil(items.length / 4) }, (_, n) =>
    items.slice(n * 4, n * 4 + 4),
  );
}

/** Reads a path such as `host.display`, `box.width`, `after.content` or `label.fontSize`. */
export function measure(element, path) {
  const [subject, property] = path.split('.');
  const { getComputedStyle } = element.ownerDocument.defaultView;
  if (subject === 'box') return element.getBoundingClientRect()[property];
  if (subject === 'label')
    return getComputedStyle(element.shadowRoot.querySelector('#text'))[property];
  return getComputedStyle(element, subject === 'after' ? '::after' : null)[property];
}

/** What differs from the expected values or `[min, max]` ranges, in words. */
export function mismatches(element, must = {}) {
  return Object.entries(must).flatMap(([path, expected]) => {
    const actual = measure(element, path);
    const number = actual === 'normal' ? 0 : parseFloat(actual);
    const fits = Array.isArray(expected)
      ? number >= expected[0] && number <= expected[1]
      : actual === expected;
    return fits ? [] : [`${path} is ${actual}, not ${expected}`];
  });
}
