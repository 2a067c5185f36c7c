// A copy of the test runner in a temporary folder, with test files of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/paths.js';
import { temporaryFolder } from '../support/package.js';
import { until } from '../support/wait.js';

export class Project {
  folder = temporaryFolder();

  constructor(test, files) {
    test.after(() => fs.rmSync(this.folder, { recursive: true, force: true }));
    for (const path of ['package.json', 'tsconfig.json', 'scripts', 'test/support']) {
      fs.cpSync(join(root, path), join(this.folder, path), { recursive: true });
    }
    fs.symlinkSync(join(root, 'node_modules'), join(this.folder, 'node_modules'), 'junction');
    for (const [path, text] of Object.entries(files)) this.write(path, text);
  }

  write(path, text) {
    fs.mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    fs.writeFileSync(join(this.folder, path), text, { mode: 0o755 });
  }

  /** Gives the process, whose `output` grows. */
  start(args, env = process.env) {
    const command = ['scripts/test.js', '--no-build', ...args];
    const child = spawn(process.execPath, command, { cwd: this.folder, env });
    child.output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (child.output += text));
    }
    return child;
  }

  async run(args = [], env = undefined) {
    const child = this.start(args, env);
    const [status] = await once(child, 'close');
    return { status, output: child.output, lastLine: child.output.trim().split('\n').at(-1) };
  }

  /** On Linux, waits until no process works in this folder. */
  async assertNoProcessIsLeft() {
    const commandHere = (pid) => {
      try {
        const isHere = fs.readlinkSync(`/proc/${pid}/cwd`) === this.folder;
        return isHere ? fs.readFileSync(`/proc/${pid}/comm`, 'utf8').trim() : [];
      } catch {
        return [];
      }
    };
    const left = () => (fs.existsSync('/proc') ? fs.readdirSync('/proc').flatMap(commandHere) : []);
    await until(
      () => left().length === 0,
      () => `${left()} to end`,
    );
  }
}

export const nodeTest = (body) => `import { describe, it } from 'node:test';\n${body}`;
