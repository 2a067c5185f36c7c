import { listen } from '../static-server.js';

/** A poor phone network. */
const LATENCY_MS = 400;

/** Runs in the page: resolves with the time from the document's arrival to the first label. */
function watchForLabel() {
  window.msToLabel = new Promise((resolve) => {
    const timer = setInterval(() => {
      const button = document.querySelector('#x')?.shadowRoot?.querySelector('button');
      if (!button?.textContent.trim()) return;
      clearInterval(timer);
      resolve(performance.now() - performance.getEntriesByType('navigation')[0].responseEnd);
    }, 4);
  });
}

/** The milliseconds to a label in the given language, when each script of the contender is late. */
export async function msToLabel({ driver, site }, { tag, head }, lang) {
  const { port, close } = await listen((request, response) => {
    const isLate = /\/dist\/|contender/.test(request.url);
    setTimeout(() => site.handle(request, response), isLate ? LATENCY_MS : 0);
  });
  try {
    const html = `<${tag} id="x" type="geolocation"></${tag}>`;
    const path = site.addPage({ entries: [], before: watchForLabel, head, html, lang });
    await driver.newPage();
    await driver.goto(`http://localhost:${port}${path}`);
    return await driver.evaluate(() => window.msToLabel);
  } finally {
    await close();
  }
}

/** The same in round trips. Running the code takes far less than one. */
export async function trips(...parameters) {
  return Math.floor((await msToLabel(...parameters)) / LATENCY_MS);
}
