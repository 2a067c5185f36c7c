// Plain steps as the actions of WebDriver, which Firefox and WebKit both take.
import { DEVICES } from './input.js';

/** WebDriver's code points for the keys that have names. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const SOURCES = {
  mouse: { type: 'pointer', parameters: { pointerType: 'mouse' } },
  touch: { type: 'pointer', parameters: { pointerType: 'touch' } },
  wheel: { type: 'wheel' },
  keyboard: { type: 'key' },
  clock: { type: 'none' },
};

const at = (x, y) => ({ x: Math.round(x), y: Math.round(y), origin: 'viewport', duration: 0 });
const move = (x, y) => ({ type: 'pointerMove', ...at(x, y) });
const down = (button = 0) => ({ type: 'pointerDown', button });
const up = (button = 0) => ({ type: 'pointerUp', button });

const ACTIONS = {
  mouseMove: move,
  mouseDown: down,
  mouseUp: up,
  wheel: (x, y, deltaY, deltaX = 0) => ({ type: 'scroll', ...at(x, y), deltaX, deltaY }),
  keyDown: (key) => ({ type: 'keyDown', value: KEYS[key] ?? key }),
  keyUp: (key) => ({ type: 'keyUp', value: KEYS[key] ?? key }),
  touchStart: (x, y) => [move(x, y), down()],
  touchMove: move,
  touchEnd: up,
  pause: (ms) => (ms > 0 ? { type: 'pause', duration: Math.round(ms) } : []),
};

/** One list for each device. In each tick one device acts, and the others idle. */
export function toActions(steps) {
  const ticks = steps.flatMap(([name, ...args]) =>
    [ACTIONS[name](...args)].flat().map((action) => ({ device: DEVICES[name], action })),
  );
  return [...new Set(ticks.map(({ device }) => device))].map((id) => ({
    id,
    ...SOURCES[id],
    actions: ticks.map(({ device, action }) => (device === id ? action : { type: 'pause' })),
  }));
}
