import { distortingTransform, type Transforms } from '../transform.js';

/** Above this, a fade cannot be told from a slightly different colour. */
export const MIN_OPACITY = 0.9;

export interface Effects extends Transforms {
  readonly filter: string;
  readonly mixBlendMode: string;
  readonly maskImage: string;
}

/** The amounts between which a filter leaves text legible. The unlisted ones always do. */
const harms: Readonly<Record<string, (amount: number) => boolean>> = {
  url: () => true,
  blur: (amount) => amount > 0,
  opacity: (amount) => amount < MIN_OPACITY,
  brightness: (amount) => amount < 0.7 || amount > 1.5,
  contrast: (amount) => amount < 0.7,
  invert: (amount) => amount > 0.15 && amount < 0.85,
};

/** The computed declaration by which an ancestor blurs, blends, masks or bends its content. */
export function distortingEffect(style: Effects): string {
  const { filter, mixBlendMode, maskImage } = style;
  for (const [, name = '', amount = ''] of filter.matchAll(/([\w-]+)\(([^()]*)/g)) {
    if (harms[name]?.(parseFloat(amount))) return `filter: ${filter}`;
  }
  if (mixBlendMode !== 'normal') return `mix-blend-mode: ${mixBlendMode}`;
  return maskImage?.includes('(') ? 'a mask' : distortingTransform(style);
}
