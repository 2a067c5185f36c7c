import type { Access, PermissionType } from './features.js';
import { parseType, parseTypeExt, type Warn } from './attributes.js';

export interface Markup {
  readonly type: string;
  readonly typeExt: string | null;
  readonly preciseLocation: boolean;
}

/** What the markup asks for, or else a sentence on why nothing can be asked. */
export function resolveAccess(
  { type, typeExt, preciseLocation }: Markup,
  supports: (type: PermissionType) => boolean,
  warn: Warn,
): { access?: Access; fault: string } {
  let fault = `This browser cannot ask for ${type}.`;
  const types = parseType(type, (message) => warn((fault = message)));
  if (!types?.every(supports)) return { fault };
  const access = {
    types,
    ...(preciseLocation && types[0] === 'geolocation' && { precise: true }),
    ...(typeExt && parseTypeExt(String(typeExt), types, warn)),
  };
  return { access, fault: '' };
}
