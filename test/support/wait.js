// Used both in Node and in the browser.

/** From Node, each look at a page is a round trip that costs three processes time. */
const POLL_MS = globalThis.document ? 20 : 50;

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Polls until `condition` gives a truthy value, and returns that. `message` may be a function. */
export async function until(condition, message = String(condition), timeout = 8000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const late = performance.now() > deadline;
    const value = await condition();
    if (value) return value;
    if (late) {
      throw new Error(`Timed out waiting: ${typeof message === 'function' ? message() : message}`);
    }
    await sleep(POLL_MS);
  }
}
