// The first script of every test page. It notes what goes wrong, and runs code for the harness.
{
  const probe = (window.testProbe = { warnings: [], errors: [] });
  const sameOrigin = Boolean(window.frameElement);
  const note = (list, text) => {
    probe[list].push(text);
    if (!sameOrigin && parent !== window) parent.postMessage({ probe: list, text }, '*');
  };

  console.warn = (...values) => note('warnings', values.map(String).join(' '));
  addEventListener('error', ({ message }) => note('errors', message));
  addEventListener('unhandledrejection', ({ reason }) => note('errors', `Unhandled: ${reason}`));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    note('errors', `CSP: ${violatedDirective} ${blockedURI}`),
  );

  // The code comes as a module of this origin, so that no CSP has to allow `eval`.
  addEventListener('message', async ({ data, ports: [port], source }) => {
    if (source !== parent || data?.probe !== 'evaluate') return;
    try {
      const { default: fn } = await import(new URL(data.path, location.href));
      port.postMessage({ value: await fn(...data.args) });
    } catch (error) {
      port.postMessage({ error: String(error) });
    }
  });
}
