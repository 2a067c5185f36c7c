import {
  A98RGB,
  ColorSpace,
  contrastWCAG21,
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
  XYZ_D50,
  XYZ_D65,
} from 'colorjs.io/fn';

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

/** The WCAG 2.1 contrast of two colours in any CSS colour space, if both can be read. */
export function wideContrast(first: string, second: string): number | undefined {
  try {
    return contrastWCAG21(first, second);
  } catch {
    return undefined;
  }
}
