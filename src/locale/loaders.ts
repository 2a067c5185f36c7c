import type { Messages } from './types.js';

/** Spelled out, because bundlers cannot follow a computed import inside a dependency. */
export const loaders: Readonly<Record<string, () => Promise<{ default: Messages }>>> = {
};
