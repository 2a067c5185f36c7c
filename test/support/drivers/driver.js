import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/paths.js';

/** Room for four frames of 800 by 600. */
export const VIEWPORT = { width: 1700, height: 1300 };

export const POSITION = { latitude: 48.2, longitude: 16.4, accuracy: 10 };

/**
 * One browser with one page. Each engine adds `newPage`, `goto`, `evaluate`, `mouseMove`,
 * `mouseDown`, `mouseUp`, `doubleClickAt`, `keyDown`, `keyUp`, `capture` and `close`, and
 * overrides what it can of the methods that resolve to `false` here.
 */
export class Driver {
  async clickAt(x, y) {
    await this.mouseMove(x, y);
    await this.mouseDown();
    await this.mouseUp();
  }

  /** Clicks the middle of an element of the top-level document, without scrolling. */
  async click(selector) {
    const [x, y] = await this.evaluate((selector) => {
      const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);
    await this.clickAt(x, y);
  }

  /** Presses a key such as `Enter`, `Space` or `Shift+Tab`. */
  async press(chord) {
    const keys = chord.split(/\+(?=.)/);
    for (const key of keys) await this.keyDown(key);
    for (const key of keys.reverse()) await this.keyUp(key);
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
    await this.resetPermissions();
    await this.setPosition(POSITION);
    await this.emulateMedia({});
    await this.releaseInput();
    await this.mouseMove(VIEWPORT.width - 40, 10);
  }
}
