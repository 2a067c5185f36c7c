import {
  A98RGB,
  ColorSpace,
  HSL,
  HWB,
  Lab,
  LCH,
  OKLab,
  OKLCH,
  P3,
  P3_Linear,
  ProPhoto,
  REC_2020,
  sRGB,
  sRGB_Linear,
  to,
  XYZ_D50,
  XYZ_D65,
} from 'colorjs.io/fn';
import { rgbContrast } from './color.js';

const cssSpaces = [
  sRGB,
  sRGB_Linear,
  HSL,
  HWB,
  P3,
  P3_Linear,
  A98RGB,
  ProPhoto,
  REC_2020,
  Lab,
  LCH,
  OKLab,
  OKLCH,
  XYZ_D50,
  XYZ_D65,
];
for (const space of cssSpaces) ColorSpace.register(space);

/** A computed colour as `rgb()`, without its alpha. As on a screen, each channel is clipped. */
export function painted(color: string): string {
  try {
    const channels = to(color, sRGB).coords.map((value) => Math.min(Math.max(value || 0, 0), 1));
    return `rgb(${channels.map((value) => (255 * value).toFixed(3)).join(', ')})`;
  } catch {
    return color;
  }
}

/** The WCAG 2.1 contrast of two colours in any CSS colour space, if both can be read. */
export function wideContrast(first: string, second: string): number | undefined {
  return rgbContrast(painted(first), painted(second));
}
