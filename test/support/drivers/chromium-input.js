import { sleep } from '../wait.js';

const BUTTONS = ['left', 'middle', 'right'];
const BUTTON_BITS = [1, 4, 2];
const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

/** Carries out plain steps in one tab of Chromium. */
export class ChromiumInput {
  #keyboard;
  #session;
  #keys = new Set();
  #pointers = { mouse: { x: 0, y: 0, buttons: 0 }, pen: { x: 0, y: 0, buttons: 0 } };
  #touching = false;

  constructor(page, session) {
    this.#keyboard = page.keyboard;
    this.#session = session;
  }

  get #modifiers() {
    return [...this.#keys].reduce((bits, key) => bits | (MODIFIER_BITS[key] ?? 0), 0);
  }

  #point(pointerType, type, details) {
    const pointer = this.#pointers[pointerType];
    return this.#session.send('Input.dispatchMouseEvent', {
      type,
      pointerType,
      modifiers: this.#modifiers,
      button: BUTTONS.find((_, index) => pointer.buttons & BUTTON_BITS[index]) ?? 'none',
      ...pointer,
      ...details,
    });
  }

  #move(pointerType, x, y) {
    Object.assign(this.#pointers[pointerType], { x, y });
    return this.#point(pointerType, 'mouseMoved');
  }

  #press(pointerType, type, button = 0, clickCount = 1) {
    const pointer = this.#pointers[pointerType];
    if (type === 'mousePressed') pointer.buttons |= BUTTON_BITS[button];
    else pointer.buttons &= ~BUTTON_BITS[button];
    return this.#point(pointerType, type, { button: BUTTONS[button], clickCount });
  }

  #touch(type, ...touchPoints) {
    this.#touching = touchPoints.length > 0;
    return this.#session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  mouseMove = (x, y) => this.#move('mouse', x, y);
  mouseDown = (...how) => this.#press('mouse', 'mousePressed', ...how);
  mouseUp = (...how) => this.#press('mouse', 'mouseReleased', ...how);
  penMove = (x, y) => this.#move('pen', x, y);
  penDown = () => this.#press('pen', 'mousePressed');
  penUp = () => this.#press('pen', 'mouseReleased');
  wheel = (x, y, deltaY, deltaX = 0) =>
    this.#point('mouse', 'mouseWheel', { x, y, deltaX, deltaY });
  touchStart = (x, y) => this.#touch('touchStart', { x, y });
  touchMove = (x, y) => this.#touch('touchMove', { x, y });
  touchEnd = () => this.#touch('touchEnd');
  pause = sleep;

  keyDown(key) {
    this.#keys.add(key);
    return this.#keyboard.down(key === 'Space' ? ' ' : key);
  }

  keyUp(key) {
    this.#keys.delete(key);
    return this.#keyboard.up(key === 'Space' ? ' ' : key);
  }

  async release() {
    for (const [pointerType, { buttons }] of Object.entries(this.#pointers)) {
      for (const [button, bit] of BUTTON_BITS.entries()) {
        if (buttons & bit) await this.#press(pointerType, 'mouseReleased', button);
      }
    }
    if (this.#touching) await this.#touch('touchCancel');
    for (const key of this.#keys) await this.keyUp(key);
  }
}
