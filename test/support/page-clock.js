/** Lets a test stop a page's `performance.now()`, so that a slow driver costs the page no time. */
export function controlClock({ performance }) {
  const realNow = performance.now.bind(performance);
  let lost = 0;
  let stopsAt = Infinity;
  performance.now = () => Math.min(realNow() - lost, stopsAt);
  /** The clock goes on from where it stands, for this long. */
  function runFor(ms) {
    const real = realNow();
    lost = Math.max(lost, real - stopsAt);
    stopsAt = real - lost + ms;
  }
  return { runFor };
}
