import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/paths.js';
import { showLife } from '../processes.js';
import { DEVICES, spellOut, STEPS } from './input.js';

/** Room for four frames of 800 by 600. */
export const VIEWPORT = { width: 1700, height: 1300 };

export const START_TIMEOUT_MS = 80_000;

export const POSITION = { latitude: 48.2, longitude: 16.4, accuracy: 10 };

/**
 * One browser with one page. Each engine adds `devices`, `newPage`, `goto`, `evaluate`,
 * `sendInput`, `releaseInput`, `capture` and `close`, and overrides what it can of the methods
 * that resolve to `false` here. Each step of input.js is a method too.
 */
export class Driver {
  #mouse = { x: 0, y: 0 };

  static {
    for (const name of STEPS) {
      this.prototype[name] = function (...args) {
        return this.perform([[name, ...args]]);
      };
    }
  }

  /**
   * Sends steps of input without a break. The step `['evaluate', code]` runs in the page between
   * two others. Resolves to `false`, and does nothing, if the engine lacks one of the devices.
   */
  async perform(steps) {
    const mouse = { ...this.#mouse };
    const parts = [{ input: [] }];
    for (const step of steps) {
      if (step[0] === 'evaluate') parts.push({ code: step[1], input: [] });
      else parts.at(-1).input.push(...spellOut([step], mouse));
    }
    const isPossible = ([name]) => name === 'pause' || this.devices.includes(DEVICES[name]);
    if (!parts.every(({ input }) => input.every(isPossible))) return false;
    this.#mouse = mouse;
    for (const { code, input } of parts) {
      if (code) await this.evaluate(code);
      if (input.length > 0) await this.sendInput(input);
    }
    showLife();
    return true;
  }

  /** Clicks the middle of an element of the top-level document, without scrolling. */
  async click(selector) {
    const [x, y] = await this.evaluate((selector) => {
      const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);
    await this.clickAt(x, y);
  }

  /** Saves the viewport, or the `clip` rectangle of it, and returns the file's path. */
  async screenshot(name, clip) {
    const path = join(root, '.cache', 'screenshots', `${name}-${this.engine}.png`);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, await this.capture(clip));
    return path;
  }

  async setPermission() {
    return false;
  }

  async resetPermissions() {
    return false;
  }

  async setPosition() {
    return false;
  }

  async emulateMedia() {
    return false;
  }

  async answerPrompt() {
    return false;
  }

  /** Undoes what a test may have changed. */
  async reset() {
    await Promise.all([
      this.resetPermissions(),
      this.setPosition(POSITION),
      this.emulateMedia({}),
      this.releaseInput().then(() => this.mouseMove(VIEWPORT.width - 40, 10)),
    ]);
  }
}
