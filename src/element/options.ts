import type { PageOptions } from '../control/runner.js';
import type { Warn } from '../permission/attributes.js';
import { apiOf, type Access } from '../permission/features.js';

export interface Attributes {
  readonly autolocate: boolean;
  readonly watch: boolean;
  readonly keepStream: boolean;
  readonly whenGranted: string | null;
  readonly preview: string | null;
  readonly name: string | null;
}

/** What the attributes mean to the machine. One that does not fit gets a warning, and no effect. */
export function optionsOf(attributes: Attributes, access: Access, warn: Warn): PageOptions {
  const { autolocate, watch, keepStream, preview, name } = attributes;
  const written = String(attributes.whenGranted ?? '');
  const keyword = written.trim().toLowerCase();
  const type = access.types.join(' ');
  if (!['', 'manage', 'use'].includes(keyword)) {
    warn(`when-granted "${written.slice(0, 40)}" is unknown. Write "use" or "manage".`);
  }
  const hasStream = apiOf(access) === 'media';
  if (preview && !hasStream) warn(`preview has no effect: ${type} gives no stream.`);
  if (name && apiOf(access) !== 'location')
    warn(`name submits nothing: ${type} gives no position.`);
  return {
    autolocate: !!autolocate,
    watch: !!watch,
    streamOwner: preview && hasStream ? 'control' : keepStream ? 'page' : 'nobody',
    whenGranted: keyword === 'use' ? 'use' : 'manage',
  };
}

/** Whether `styling` is empty or `free`. Anything else gets a warning. */
export function isKnownStyling(styling: string | null, warn: Warn): boolean {
  const written = String(styling ?? '');
  const isKnown = /^[\t\n\f\r ]*(free[\t\n\f\r ]*)?$/i.test(written);
  if (!isKnown)
    warn(`styling "${written.slice(0, 40)}" is unknown. Write "free", or leave it out.`);
  return isKnown;
}
