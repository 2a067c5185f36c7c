/** The alpha of a computed colour, in any colour space. */
export function alphaOf(color: string): number {
  const alpha = /(?:\/|^rgba.*,) *([^ ,]+)\)$/.exec(color)?.[1];
  return alpha ? +alpha || 0 : 1;
}

/** The first three numbers of a computed `rgb()` colour. */
export const channelsOf = (color: string): number[] =>
  color
    .match(/[\d.]+/g)!
    .slice(0, 3)
    .map(Number);

function luminanceOf(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((channel) => {
    const value = channel / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG 2.1 contrast of two computed `rgb()` colours; other spaces need `wide-color.ts`. */
export function rgbContrast(first: string, second: string): number | undefined {
  if (!first.startsWith('rgb') || !second.startsWith('rgb')) return undefined;
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
