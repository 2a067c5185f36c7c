import { backend, type PermissionEngine } from '../engine/context.js';
import { parseType, parseTypeExt } from '../permission/attributes.js';
import type { Access } from '../permission/features.js';

/** What `new PermissionControl()` takes. */
export interface PermissionControlOptions {
  /** What to ask for, such as `camera` or `camera microphone`. */
  readonly type: string;
  /** `key:value` pairs, as in the `type-ext` attribute. */
  readonly typeExt?: string;
  /** Camera, microphone: hands over the stream. Otherwise its tracks stop at once. */
  readonly keepStream?: boolean;
  /** Geolocation: keeps following the position. */
  readonly watch?: boolean;
  /** Geolocation: locates at once if that is already granted. Never prompts. */
  readonly autolocate?: boolean;
  /** What a click does once granted: delivers and then stops (the default), or opens a panel. */
  readonly whenGranted?: 'use' | 'manage';
  /** The language of the label and the panel. By default, the document's. */
  readonly lang?: string;
  /** An `EmbeddedEngine`. By default, the one that is installed, or else the browser. */
  readonly engine?: PermissionEngine;
}

const kinds: Readonly<Record<keyof PermissionControlOptions, string>> = {
  type: 'string',
  typeExt: 'string',
  keepStream: 'boolean',
  watch: 'boolean',
  autolocate: 'boolean',
  whenGranted: 'string',
  lang: 'string',
  engine: 'object',
};

function refuse(message: string): never {
  throw new TypeError(`PermissionControl: ${message}`);
}

/** Gives what the options ask for, or throws a `TypeError` that names the bad one. */
export function checkOptions(options: PermissionControlOptions): Access {
  for (const [name, value] of Object.entries(options ?? {})) {
    const kind = Object.hasOwn(kinds, name) && kinds[name as keyof typeof kinds];
    if (!kind) refuse(`"${name}" is not one of the options ${Object.keys(kinds).join(', ')}.`);
    if (value != null && typeof value !== kind) refuse(`${name} must be of type ${kind}.`);
  }
  const { type, typeExt, whenGranted, engine } = options ?? {};
  const types = parseType(type ?? '', refuse)!;
  if (!['use', 'manage'].includes(whenGranted ?? 'use')) {
    refuse('whenGranted must be "use" or "manage".');
  }
  if (engine && !engine[backend]) refuse('engine must be an EmbeddedEngine.');
  const refuseExtension = (message: string): never =>
    refuse(message.replace('type-ext', 'typeExt'));
  return { types, ...parseTypeExt(typeExt ?? '', types, refuseExtension) };
}
