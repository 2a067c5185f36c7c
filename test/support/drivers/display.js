import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { hasCommand } from '../browsers.js';
import { startProcess } from '../processes.js';

/** Whether real prompts can be answered: by keys sent to a display that nobody else uses. */
export const canAnswerPrompts = ['Xvfb', 'openbox', 'xdotool'].every(hasCommand);

/**
 * A display for a browser with a window: a virtual one where Xvfb is installed, so that tests
 * and the person at the desk do not take each other's focus, unless it is meant to be `watched`.
 */
export async function openDisplay({ watched = false } = {}) {
  if (!hasCommand('Xvfb') || (watched && process.env.DISPLAY)) {
    return { env: process.env, close() {} };
  }
  const args = ['-displayfd', '1', '-screen', '0', '1920x1600x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = startProcess('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(xvfb.child.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  const env = { ...process.env, DISPLAY: `:${parseInt(number)}`, GDK_BACKEND: 'x11' };
  delete env.WAYLAND_DISPLAY;
  delete env.XDG_SESSION_TYPE;
  // Without a window manager no window has the focus, and none can be resized.
  const manager = hasCommand('openbox') ? startProcess('openbox', [], { env }) : undefined;
  const xdotool = async (...words) =>
    (await promisify(execFile)('xdotool', words.map(String), { env })).stdout.trim();
  return {
    env,
    xdotool: canAnswerPrompts ? xdotool : undefined,
    close() {
      manager?.stop();
      xvfb.stop();
    },
  };
}
