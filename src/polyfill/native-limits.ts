const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** A corner's computed radii: horizontal, then vertical. */
function radiiOf(corner: string): [string, string] {
  const [horizontal = '0px', vertical = horizontal] =
    corner.match(/[a-z]+\(.*?\)+(?= [\da-z]|$)|\S+/g) ?? [];
  return [horizontal, vertical];
}

/** Equal radii make a pill at worst. Unequal ones could cut into the label. */
function limitCorners(style: CSSStyleDeclaration): string | false {
  const corners = CORNERS.map((name) => radiiOf(style.getPropertyValue(`border-${name}-radius`)));
  const limited = (axis: 0 | 1, limit: string): string =>
    corners.map((radii) => `min(${limit},${radii[axis]})`).join(' ');
  return new Set(corners.flat()).size > 1 && `${limited(0, '25%')}/${limited(1, '50%')}`;
}

/** The corrections that Chromium's tags have and the article's table has not. */
export function nativeLimits(tag: Element, pending: boolean): Record<string, string | false> {
  const style = getComputedStyle(tag);
  const { cursor, minHeight, fontSize } = style;
  const mayBeTooHigh = minHeight.includes('%') || parseFloat(minHeight) > 3 * parseFloat(fontSize);
  return {
    cursor: !['pointer', 'not-allowed', pending && 'progress'].includes(cursor) && 'pointer',
    'border-radius': limitCorners(style),
    ...(mayBeTooHigh && { 'min-height': `clamp(1em,${minHeight},3em)` }),
  };
}
