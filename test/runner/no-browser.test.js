// The machine is simulated: its PATH holds only the test's scripts, and the mirror is local.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { listen } from '../../scripts/static-server.js';
import { nodeTest, Project } from './project.js';

const script = (body) => `#!/bin/sh\n${body}\n`;
const PASSED = '1 passed, 0 failed, 0 skipped';

/** An archive that holds one program, uncompressed. */
function zip(name, text) {
  const [path, data] = [Buffer.from(name), Buffer.from(text)];
  const record = (size, fields) => {
    const bytes = Buffer.alloc(size);
    for (const [offset, value] of Object.entries(fields)) bytes.writeUInt32LE(value, +offset);
    return bytes;
  };
  const [size, mode] = [data.length, 0o100755 * 2 ** 16];
  const file = [record(30, { 0: 0x04034b50, 18: size, 22: size, 26: path.length }), path, data];
  const index = [
    record(46, { 0: 0x02014b50, 20: size, 24: size, 28: path.length, 38: mode }),
    path,
  ];
  const [start, length] = [file, index].map((parts) => Buffer.concat(parts).length);
  const end = record(22, { 0: 0x06054b50, 8: 0x10001, 12: length, 16: start });
  return Buffer.concat([...file, ...index, end]);
}

const serve = (chrome) => (request, response) => {
  const archive = zip('chrome-linux64/chrome', script(chrome));
  response.writeHead(200, { 'content-length': archive.length }).end(archive);
};
const refuse = (request, response) => response.writeHead(404).end();
const stall = () => {};

const WORKING_APT = `echo "$@" >> apt.log
  case "$*" in *install*) /bin/cp bin/apt-get bin/chromium; esac`;

async function runOn(test, { mirror, apt, uid = 0, env }) {
  const project = new Project(test, {
    'test/e2e/page.test.js': nodeTest(`import { findBrowser } from '../support/browsers.js';
      it('has a browser', () => console.log('Using', findBrowser('chromium').path));`),
    'bin/sudo': script('echo "sudo was called"'),
    'user.cjs': `process.getuid = () => ${uid};`,
    ...(apt && { 'bin/apt-get': script(apt) }),
  });
  const { port, close } = await listen(mirror);
  test.after(close);
  const run = () =>
    project.run([], {
      PATH: join(project.folder, 'bin'),
      NODE_OPTIONS: '--require ./user.cjs',
      CHROME_MIRROR: `http://127.0.0.1:${port}`,
      CHROME_VERSION: '150.0.0.0',
      ...env,
    });
  return { ...(await run()), project, again: run };
}

const skip = !(process.platform === 'linux' && process.arch === 'x64') && 'simulates Linux on x64';

describe('on a machine with no browser', { skip }, () => {
  it('downloads one, once, and says what is left to test:all', async (test) => {
    const { output, lastLine, again } = await runOn(test, { mirror: serve(':'), apt: WORKING_APT });
    assert.match(output, /Using .*\.cache\/browsers\/.*chrome\n/);
    assert.match(output, /Left to `npm run test:all`: firefox, webkit, real prompts/);
    assert.doesNotMatch(output, /apt-get/);
    assert.equal(lastLine, PASSED);
    assert.doesNotMatch((await again()).output, /Downloading/);
  });

  for (const [what, mirror] of Object.entries({ fails: refuse, 'cannot run': serve('exit 127') })) {
    it(`installs Debian's as root, if the download ${what}`, async (test) => {
      const { output, lastLine } = await runOn(test, { mirror, apt: WORKING_APT });
      assert.match(output, /download failed.*\n.*as root.*apt-get: chromium fonts-/);
      assert.match(output, /Using .*bin\/chromium\n/);
      assert.equal(lastLine, PASSED);
    });
  }

  it('gives the command to anybody else, and runs neither it nor sudo', async (test) => {
    const machine = { mirror: refuse, apt: WORKING_APT, uid: 1000 };
    const { status, output, lastLine } = await runOn(test, machine);
    assert.equal(status, 1);
    assert.match(lastLine, /^ {2}sudo apt-get update && sudo apt-get install -y chromium /);
    assert.doesNotMatch(output, /was called|as root/);
  });

  it('gives up on a download and an apt-get that never answer', async (test) => {
    const machine = { mirror: stall, apt: 'exec /bin/sleep 999' };
    const { status, output, lastLine, project } = await runOn(test, machine);
    assert.equal(status, 1);
    assert.match(output, /download failed: no answer in 10 s[^]*apt-get failed: no answer in 20 s/);
    assert.match(lastLine, /^ {2}apt-get update && apt-get install -y chromium /);
    await project.assertNoProcessIsLeft();
  });

  it('names a wrong CHROME_PATH, and installs nothing in its place', async (test) => {
    const machine = { mirror: refuse, apt: WORKING_APT, env: { CHROME_PATH: '/nowhere' } };
    const { status, output } = await runOn(test, machine);
    assert.equal(status, 1);
    assert.equal(output, 'Cannot run chromium (CHROME_PATH names no file: /nowhere).\n');
  });
});
