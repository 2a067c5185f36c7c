/** Milliseconds since the page began. A page's own `const performance` would hide the bare name. */
export const clock = (): number => globalThis.performance.now();
