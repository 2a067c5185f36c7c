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
  const forbidden = new RegExp(`(^|;)\\s*${feature}\\s+'none'`);
  for (let frame = frameElement; frame; frame = frame.ownerDocument.defaultView!.frameElement) {
    if (forbidden.test(frame.getAttribute('allow') ?? '')) return false;
  }
  return true;
}

export function inFencedFrame(): boolean {
  return !!(globalThis as { fence?: unknown }).fence;
}

export function inCrossOriginFrame(): boolean {
  try {
    return top!.origin !== origin;
  } catch {
    return true;
  }
}
