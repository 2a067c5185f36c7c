import { isServer as isNode } from 'lit';

/** Node with a DOM such as jsdom's, in a site's unit tests. Lit takes that for a server. */
export const isSimulatedDom = isNode && !!globalThis.document?.documentElement;

export const isServer = isNode && !isSimulatedDom;

if (isSimulatedDom) {
  // Test runners load Lit's development build, whose notice is about a site's production code.
  const scope = globalThis as { litIssuedWarnings?: Set<string> };
  scope.litIssuedWarnings?.add('dev-mode');
}
