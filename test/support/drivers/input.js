// Input is a list of steps such as `['clickAt', 10, 20]`. Gestures are spelled out here, so that
// an engine needs to know only the plain steps.

const FRAME_MS = 16;

/** A step for each of `count` points on the way, a frame apart. */
function glide(step, [fromX, fromY], [toX, toY], count, interval = FRAME_MS) {
  return Array.from({ length: count }, (_, index) => {
    const part = (index + 1) / count;
    const move = [step, fromX + (toX - fromX) * part, fromY + (toY - fromY) * part];
    return index > 0 ? [['pause', interval], move] : [move];
  }).flat();
}

const GESTURES = {
  clickAt: (x, y) => [['mouseMove', x, y], ['mouseDown'], ['mouseUp']],
  doubleClickAt: (x, y) => [...GESTURES.clickAt(x, y), ['mouseDown', 0, 2], ['mouseUp', 0, 2]],
  tapAt: (x, y) => [['touchStart', x, y], ['touchEnd']],
  penTapAt: (x, y) => [['penMove', x, y], ['penDown'], ['penUp']],

  /** The finger rests before it lifts, unless it is to `fling`. */
  swipe: (x, y, toX, toY, { steps = 8, fling = false } = {}) => [
    ['touchStart', x, y],
    ...glide('touchMove', [x, y], [toX, toY], steps),
    ['pause', fling ? 0 : 150],
    ['touchEnd'],
  ],

  press(chord) {
    const keys = chord.split(/\+(?=.)/);
    return [...keys.map((key) => ['keyDown', key]), ...keys.reverse().map((key) => ['keyUp', key])];
  },

  holdKey: (key, { repeats = 5, interval = 30 } = {}) => [
    ['keyDown', key],
    ...Array.from({ length: repeats }).flatMap(() => [
      ['pause', interval],
      ['keyDown', key],
    ]),
    ['keyUp', key],
  ],

  type: (text, { interval = 0 } = {}) =>
    [...text].flatMap((character) => [...GESTURES.press(character), ['pause', interval]]),
};

/** The device that each plain step needs. */
export const DEVICES = {
  mouseMove: 'mouse',
  mouseDown: 'mouse',
  mouseUp: 'mouse',
  wheel: 'wheel',
  keyDown: 'keyboard',
  keyUp: 'keyboard',
  touchStart: 'touch',
  touchMove: 'touch',
  touchEnd: 'touch',
  penMove: 'pen',
  penDown: 'pen',
  penUp: 'pen',
  pause: 'clock',
};

export const STEPS = [...Object.keys(DEVICES), ...Object.keys(GESTURES)];

/** Turns steps into plain ones. `mouse` is where the mouse is, and is kept up to date. */
export function spellOut(steps, mouse) {
  return steps.flatMap(([name, ...args]) => {
    if (!STEPS.includes(name)) throw new Error(`"${name}" is none of the steps ${STEPS}`);
    if (name in GESTURES) return spellOut(GESTURES[name](...args), mouse);
    if (name !== 'mouseMove') return [[name, ...args]];
    const [x, y, { steps: count = 1, interval } = {}] = args;
    const from = [mouse.x, mouse.y];
    Object.assign(mouse, { x, y });
    return glide(name, from, [x, y], count, interval);
  });
}
