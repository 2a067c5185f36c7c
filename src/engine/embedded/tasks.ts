const waiting = new Set<() => void>();

/** Shows an error as an uncaught one would be, without ending a Node process. */
export function report(error: unknown): void {
  if (typeof globalThis.reportError === 'function') globalThis.reportError(error);
  else console.error(error);
}

/** Runs somebody else's code, whose failure must not reach the next caller in line. */
export function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}

/** Runs tasks strictly in the order queued, which timers alone do not once they are nested. */
export function queueTask(task: () => void): void {
  const own = (): void => guarded(task);
  waiting.add(own);
  setTimeout(() => {
    for (const next of waiting) {
      if (!waiting.has(own)) break;
      waiting.delete(next);
      next();
    }
  });
}

/** Runs the queued tasks now, and those that they queue. */
export function flushTasks(): void {
  for (const next of waiting) {
    waiting.delete(next);
    next();
  }
}

/** Resolves after the tasks queued so far. */
export function nextTask(): Promise<void> {
  return new Promise(queueTask);
}
