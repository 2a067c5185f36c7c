import { parentOf } from '../../tree.js';
import { ancestorsOf, holdsFixed, inTopLayer, isSet, styleOf } from '../layout.js';
import type { Layer } from './layers.js';

// Painting order within a stacking context (CSS 2, appendix E). Negative z-indices come before
// these, positioned boxes (level 0) and positive z-indices after.
const BLOCK = -0.6;
const INLINE = -0.3;

type Painted = Pick<Layer, 'element' | 'pseudo' | 'style'>;

interface Step extends Painted {
  readonly level: number;
}

/** The stacking contexts and atomic boxes that hold something, outermost first, then itself. */
function stackOf(start: Painted, isText: boolean): Step[] {
  const { element, pseudo } = start;
  const holders = [...(pseudo || isText ? [element] : []), ...ancestorsOf(element)];
  const chain: Painted[] = holders.map((each) => ({ element: each, style: styleOf(each) }));
  const steps: Step[] = isText ? [{ ...start, level: INLINE }] : [];
  if (!isText) chain.unshift(start);
  // A positioned box belongs to the nearest true context, whatever lies between.
  let hoisted = false;
  chain.forEach((painted, index) => {
    const { style } = painted;
    const parent = chain[index + 1];
    const isItem = /flex|grid/.test(parent?.style.display ?? '');
    const positioned = style.position !== 'static';
    const zIndex = positioned || isItem ? parseInt(style.zIndex) : NaN;
    if (!parent) {
      steps.unshift({ ...painted, level: inTopLayer(painted.element) ? Infinity : 0 });
    } else if (!isNaN(zIndex) || formsContext(style)) {
      steps.unshift({ ...painted, level: zIndex || 0 });
      hoisted = true;
    } else if (!hoisted) {
      const atomic = isItem || style.display.startsWith('inline-');
      const level = positioned ? 0 : atomic || style.display === 'inline' ? INLINE : BLOCK;
      if (positioned || atomic || !steps.length) steps.unshift({ ...painted, level });
      hoisted = positioned;
    }
  });
  return steps;
}

function formsContext(style: CSSStyleDeclaration): boolean {
  return (
    /fixed|sticky/.test(style.position) ||
    +style.opacity < 1 ||
    style.isolation === 'isolate' ||
    style.mixBlendMode !== 'normal' ||
    style.willChange.includes('opacity') ||
    [style.clipPath, style.maskImage].some(isSet) ||
    holdsFixed(style)
  );
}

function lineageOf(element: Element | null): Element[] {
  return element ? [...lineageOf(parentOf(element)), element] : [];
}

function comesLater({ element, pseudo }: Painted, other: Element): boolean {
  const [own, others] = [lineageOf(element), lineageOf(other)];
  const fork = own.findIndex((each, index) => each !== others[index]);
  if (fork < 0) return pseudo === '::after';
  const [branch, otherBranch] = [own[fork]!, others[fork]];
  if (!otherBranch) return true;
  const orderOf = (item: Element): number =>
    /flex|grid/.test(styleOf(own[fork - 1]!).display) ? +styleOf(item).order : 0;
  const reordered = orderOf(branch) - orderOf(otherBranch);
  return reordered
    ? reordered > 0
    : !!(otherBranch.compareDocumentPosition(branch) & globalThis.Node.DOCUMENT_POSITION_FOLLOWING);
}

/** Whether the layer, or its text, is painted after the element. Hit testing cannot say for all. */
export function paintsAbove(layer: Painted, isText: boolean, element: Element): boolean {
  const theirs = stackOf(layer, isText);
  const ours = stackOf({ element, style: styleOf(element) }, false);
  if (layer.pseudo === '::backdrop' && ours[0]!.element === layer.element) return false;
  for (const [index, step] of theirs.entries()) {
    const own = ours[index];
    if (!own) return false;
    if (step.element === own.element && !step.pseudo && step.level === own.level) continue;
    return step.level === own.level ? comesLater(step, own.element) : step.level > own.level;
  }
  // The layer holds the element, and paints its own box first.
  return false;
}
