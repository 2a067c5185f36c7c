/** How long each engine's last start took, which grows with the load on the machine. */
const startTimes = {};

/** An engine that has never started is not tried again for each file. */
const startErrors = {};

/**
 * Runs one file at a time and keeps its browser for the next. Lanes share no browser, since their
 * tests would share its mouse, focus and permissions.
 */
export class Lane {
  #driver;

  timeToStart(engine) {
    return this.#driver?.engine === engine ? 0 : startTimes[engine];
  }

  async browser(engine) {
    if (this.#driver?.engine === engine) return this.#driver;
    await this.close();
    const { launch } = await import('../../test/support/launch.js');
    const began = performance.now();
    if (startErrors[engine]) throw startErrors[engine];
    this.#driver = await launch(engine).catch((error) => {
      if (!(engine in startTimes)) startErrors[engine] = error;
      throw error;
    });
    startTimes[engine] = performance.now() - began;
    return this.#driver;
  }

  async close() {
    await this.#driver?.close();
    this.#driver = undefined;
  }
}
