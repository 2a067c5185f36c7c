// For a machine with no browser: Chrome for Testing, or else Debian's Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { findBrowser, hasCommand } from '../../test/support/browsers.js';
import { root } from '../paths.js';
import { fail } from '../setup.js';

const PACKAGES = ['chromium', 'fonts-liberation', 'fonts-noto-core', 'fonts-noto-cjk'];

/** How long a step may show no progress. Together they stay well under a minute. */
const DOWNLOAD_SECONDS = 10;
const APT_SECONDS = 20;

const isRoot = process.getuid?.() === 0;

/** Runs a command for as long as it keeps printing. Rejects with the last line that it printed. */
async function runWhileActive(command, args, seconds, env) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let reason = '';
  const timer = setTimeout(() => {
    reason = `no answer in ${seconds} s`;
    child.kill('SIGKILL');
    // Its own children may still hold the pipes.
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  }, seconds * 1000);
  child.stdout.on('data', () => timer.refresh());
  child.stderr.on('data', (text) => (reason += text));
  const [status] = await once(child, 'close').finally(() => clearTimeout(timer));
  if (status !== 0) throw new Error(reason.trim().split('\n').at(-1) || `exit status ${status}`);
}

function download() {
  console.log('Downloading Chrome for Testing into .cache/browsers/');
  const script = join(root, 'scripts/test/download-chrome.js');
  return runWhileActive(process.execPath, [script], DOWNLOAD_SECONDS);
}

async function installWithApt() {
  console.log(`Running as root, so installing with apt-get: ${PACKAGES.join(' ')}`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (seconds, ...args) =>
    runWhileActive('apt-get', ['-o', 'Acquire::Retries=0', ...args], seconds, env);
  await apt(APT_SECONDS, 'update');
  // The mirror has answered by now, and an installation should not be cut short.
  await apt(600, 'install', '-y', '--no-install-recommends', ...PACKAGES);
  if (findBrowser('chromium').missing) throw new Error('there is still no chromium on the PATH');
}

function installCommand() {
  const sudo = isRoot ? '' : 'sudo ';
  const commands = {
    'apt-get': `${sudo}apt-get update && ${sudo}apt-get install -y ${PACKAGES.join(' ')}`,
    dnf: `${sudo}dnf install -y chromium`,
    pacman: `${sudo}pacman -S chromium`,
    zypper: `${sudo}zypper install chromium`,
    apk: `${sudo}apk add chromium`,
  };
  if (process.platform === 'darwin') return 'brew install --cask google-chrome';
  if (process.platform === 'win32') return 'winget install Google.Chrome';
  const manager = Object.keys(commands).find(hasCommand);
  return commands[manager] ?? 'export CHROME_PATH=/path/to/chrome';
}

export async function getChromium() {
  const ways = { 'The download': download };
  if (isRoot && hasCommand('apt-get')) ways['apt-get'] = installWithApt;
  for (const [name, attempt] of Object.entries(ways)) {
    try {
      return await attempt();
    } catch (error) {
      console.log(`${name} failed: ${error.message}`);
    }
  }
  fail(`The tests need a browser. Run this, then \`npm test\` again:\n\n  ${installCommand()}\n`);
}
