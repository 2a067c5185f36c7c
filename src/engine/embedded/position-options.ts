import { isObject } from './descriptor.js';

const MAX_UNSIGNED_LONG = 0xffffffff;

/** Web IDL's `[Clamp] unsigned long`, which rounds halves to even. */
function clamp(value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  // Unlike `Number()`, the plus sign refuses a BigInt, as Web IDL does.
  const clamped = Math.min(Math.max(+(value as number) || 0, 0), MAX_UNSIGNED_LONG);
  return clamped % 1 === 0.5 ? 2 * Math.round(clamped / 2) : Math.round(clamped);
}

/** Converts as Web IDL does: each member is read once, in alphabetical order. */
export function toPositionOptions(value: unknown): Required<PositionOptions> {
  const options = value ?? {};
  if (!isObject(options)) throw new TypeError('options must be an object');
  return {
    enableHighAccuracy: Boolean(options.enableHighAccuracy),
    maximumAge: clamp(options.maximumAge, 0),
    timeout: clamp(options.timeout, MAX_UNSIGNED_LONG),
  };
}
