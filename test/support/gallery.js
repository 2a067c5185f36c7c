// Many small cases on one page, each with a button of its own.
import { expect } from '@open-wc/testing';
import { countRequests } from './element.js';
import { click, hover, openPage, until } from './harness.js';

const CELLS = `body { margin: 16px; display: grid; grid: auto-flow 70px / repeat(3, 250px) }
  section { position: relative; align-self: start; padding: 8px }`;

export const verdictOf = ({ invalidReason, invalidDetail }) =>
  `${invalidReason} ${invalidDetail}`.trim();

/** Waits for a verdict: `''`, or a pattern for the reason and its detail. */
export const reaches = (element, expected, name = '') =>
  until(
    () => (expected ? expected.test(verdictOf(element)) : element.isValid),
    () => `${name}: the verdict ${expected || 'valid'}, not "${verdictOf(element)}"`,
  );

/** Does what should make the page ask for location once more. */
export async function expectToAsk(page, element, act = () => click(element), name = '') {
  const { requests } = page.window;
  let refusal;
  element.addEventListener('activationblocked', ({ detail }) => (refusal = detail));
  await act();
  await until(() => page.window.requests > requests || refusal, `${name}: a request`);
  expect(refusal, name).to.equal(undefined);
}

/** Counts the requests for location, and answers each, so that the next click asks again. */
export function answerRequests() {
  window.requests = 0;
  navigator.geolocation.getCurrentPosition = (_, fail) => {
    window.requests++;
    fail({ code: 1, message: 'Dismissed', PERMISSION_DENIED: 1 });
  };
}

/**
 * Each case is `[markup, verdict]`, where `{{X}}` is the button and `&` selects the case's cell.
 * Each verdict has to be reached, and to hold under the pointer, which checks afresh.
 */
export async function expectVerdicts(cases, { attributes = '', css = '', ...options } = {}) {
  const tag = `<permission-element type="geolocation" ${attributes}></permission-element>`;
  const cells = Object.values(cases).map(([html], index) => {
    const markup = html.replace('{{X}}', tag).replace(/&(?= |:|\{)/g, `#cell${index}`);
    return `<section id="cell${index}">${markup}</section>`;
  });
  const page = await openPage({
    html: cells.join(''),
    css: CELLS + css,
    before: countRequests,
    ...options,
  });
  const elements = page.$$('permission-element');
  const rows = Object.entries(cases).map(([name, [, verdict]], index) => [
    elements[index],
    verdict,
    name,
  ]);
  for (const row of rows) await reaches(...row);
  for (const [element, verdict, name] of rows) {
    await hover(element);
    expect(verdictOf(element), `${name}, under the pointer`).to.match(verdict || /^$/);
  }
  return page;
}
