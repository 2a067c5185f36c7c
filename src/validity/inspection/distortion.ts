import { OCCLUDED, type Obstruction } from '../obstruction.js';
import { inFlux } from '../flux.js';
import { distortingTransform, keepsShape, transformOf } from '../transform.js';
import { describe } from './names.js';
import { ancestorsOf, isSet, remembered, styleOf } from './layout.js';

/** Above this, a fade cannot be told from a slightly different colour. */
const MIN_OPACITY = 0.9;

/** A dialog that zooms in is plain to see well before it has finished. */
const MIN_PASSING_SCALE = 0.95;

/** The amounts between which a filter leaves text legible. The unlisted ones always do. */
const harms: Readonly<Record<string, (amount: number) => boolean>> = {
  url: () => true,
  blur: (amount) => amount > 0,
  opacity: (amount) => amount < MIN_OPACITY,
  brightness: (amount) => amount < 0.7 || amount > 1.5,
  contrast: (amount) => amount < 0.7,
  invert: (amount) => amount > 0.15 && amount < 0.85,
};

/** The computed declaration by which an element blurs, blends or masks its content, or `''`. */
export const effectOf = remembered((element) => {
  const { filter, mixBlendMode, maskImage } = styleOf(element);
  for (const [, name = '', amount = ''] of filter.matchAll(/([\w-]+)\(([^()]*)/g)) {
    if (harms[name]?.(parseFloat(amount))) return `filter: ${filter}`;
  }
  if (mixBlendMode !== 'normal') return `mix-blend-mode: ${mixBlendMode}`;
  return maskImage?.includes('(') ? 'a mask' : '';
});

const opacityOf = remembered((element) => +styleOf(element).opacity);

export const ownBendOf = remembered((element) => distortingTransform(styleOf(element)));

/** Whether its children keep their depth. Effects and clipping flatten them, whatever is declared. */
function preservesDepth(style: CSSStyleDeclaration): boolean {
  return (
    style.transformStyle === 'preserve-3d' &&
    style.overflow === 'visible' &&
    +style.opacity === 1 &&
    ![style.filter, style.clipPath].some(isSet)
  );
}

/** Whether the transforms of nested boxes, innermost first, multiply to one that distorts. */
export function bendTogether(boxes: Element[]): boolean {
  const benders = boxes.filter(ownBendOf);
  if (!benders.length) return false;
  const flatten = new DOMMatrix().scale(1, 1, 0);
  const product = boxes.map(styleOf).reduce((inner, style) => {
    const content = preservesDepth(style) ? inner : flatten.multiply(inner);
    return new DOMMatrix(transformOf(style)).multiply(content);
  }, new DOMMatrix());
  return !keepsShape(product, benders.every(inFlux) ? MIN_PASSING_SCALE : 1);
}

/**
 * Between the end of an animation and the next frame, WebKit still lists it, and gives a style
 * from somewhere in its middle.
 */
function hasCurrentStyle(element: Element): boolean {
  return !element
    .getAnimations?.()
    .some(
      ({ playState, effect }) =>
        playState === 'finished' && effect!.getComputedTiming().progress === null,
    );
}

/** What the boxes around a button do to it. A frame that shows the button is one of them. */
export function findDistortion(element: Element, isFrame: boolean): Obstruction | undefined {
  const ancestors = ancestorsOf(element);
  // Asking for animations is slow, so that waits until something has been found.
  return (
    distortionBy(ancestors, element, isFrame) &&
    distortionBy(ancestors.filter(hasCurrentStyle), element, isFrame)
  );
}

function distortionBy(
  ancestors: Element[],
  element: Element,
  isFrame: boolean,
): Obstruction | undefined {
  const boxes = [element, ...ancestors];
  const around = boxes.slice(isFrame ? 0 : 1);
  const distorted = (culprit: Element, effect: string): Obstruction => ({
    reason: OCCLUDED,
    detail: `Its ancestor ${describe(culprit)} distorts it with ${effect}.`,
    passing: inFlux(culprit),
  });

  let opacity = 1;
  for (const ancestor of around) {
    opacity *= opacityOf(ancestor);
    const effect =
      opacity < MIN_OPACITY
        ? `opacity ${+opacity.toFixed(2)}; the limit is ${MIN_OPACITY}`
        : effectOf(ancestor);
    if (effect) return distorted(ancestor, effect);
  }

  // The button's own transform may undo its ancestors'. What it adds is a matter of its style.
  if (!bendTogether(around) || !bendTogether(boxes)) return undefined;
  const benders = around.filter(ownBendOf);
  const culprit = benders.find(inFlux) ?? benders[0]!;
  return distorted(culprit, ownBendOf(culprit));
}
