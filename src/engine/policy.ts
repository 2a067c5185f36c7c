interface Policy {
  allowsFeature(feature: string): boolean;
  features(): string[];
}

/** Only Chromium tells a page its policy. */
export function documentPolicy(): Policy | undefined {
  const page = document as { permissionsPolicy?: Policy; featurePolicy?: Policy };
  return page.permissionsPolicy ?? page.featurePolicy;
}

/** False only if Permissions Policy is known to forbid the feature in this document. */
export function allowedByPolicy(feature: string): boolean {
  if (typeof document === 'undefined') return true;
  const policy = documentPolicy();
  if (policy) return policy.allowsFeature(feature) || !policy.features().includes(feature);
  for (
    let frame = globalThis.frameElement;
    frame;
    frame = frame.ownerDocument.defaultView!.frameElement
  ) {
    const directive = (frame.getAttribute('allow') ?? '')
      .split(';')
      .map((text) => text.trim().split(/\s+/))
      .find(([name]) => name === feature);
    if (directive?.[1] && !directive.slice(1).some(admitsThisOrigin)) return false;
  }
  return true;
}

/** Only frames of our own origin get here, so `'self'` is ours too. In doubt, it admits. */
function admitsThisOrigin(entry: string): boolean {
  if (/^'(self|src)'$|\*/i.test(entry)) return true;
  try {
    return [location.origin, window.origin].includes(new globalThis.URL(entry).origin);
  } catch {
    return false;
  }
}

/** By its class, because a page's own global or an element's id may have taken the name. */
export function inFencedFrame(): boolean {
  return Object.prototype.toString.call((window as { fence?: unknown }).fence) === '[object Fence]';
}

/** By trying, because a page can replace `origin`. */
export function inCrossOriginFrame(): boolean {
  try {
    return !window.top!.location.href;
  } catch {
    return true;
  }
}
