import { contains, gap, grow, type Box } from '../../box.js';
import { alphaOf } from '../../style/color.js';
import { overlap } from './geometry.js';
import { COLOR, splitList } from './gradient.js';
import type { Layer } from './layers.js';

/** The densest that any of the layer's shadows gets on the target, from 0 to 1. */
export function shadowDensity({ style, box }: Layer, target: Box): number {
  const densities = splitList(style.boxShadow).map((shadow) => {
    const [color] = shadow.match(COLOR) ?? [];
    if (!color) return 0;
    const [x = 0, y = 0, blur = 0, spread = 0] = shadow
      .replace(color, '')
      .trim()
      .split(' ')
      .map(parseFloat);
    let depth = -gap(grow(box, spread, x, y), target);
    if (shadow.includes('inset')) {
      const area = overlap(box, target);
      if (!area) return 0;
      const hole = grow(box, -spread, x, y);
      depth = Math.max(
        hole.left - area.left,
        hole.top - area.top,
        area.right - hole.right,
        area.bottom - hole.bottom,
      );
    } else if (contains(box, target)) {
      // An outer shadow is not drawn under its own box.
      return 0;
    }
    return alphaOf(color) * Math.min(1, 0.5 + (depth - 0.01) / (2 * blur));
  });
  return Math.max(...densities);
}
