import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { filesIn, root } from '../../scripts/paths.js';
import { lacksTypes } from '../support/package.js';

const consumer = ['.ts', '.tsx'].flatMap((suffix) => filesIn('test/fixtures/types', suffix));

function errorsIn(files, settings) {
  const base = { strict: true, noEmit: true, target: 'es2022', jsx: 'react-jsx', types: [] };
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...base, noUncheckedSideEffectImports: true, ...settings },
    root,
  );
  const program = ts.createProgram(
    files.map((file) => join(root, file)),
    options,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options));
}

describe('the typings', { skip: lacksTypes }, () => {
  it("accept good code and refuse bad code, with a bundler's settings and skipLibCheck", () => {
    assert.equal(
      errorsIn(consumer, { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true }),
      '',
    );
  });

  it("are all valid without their internal members, with Node's settings and no skipLibCheck", () => {
    const declarations = [...filesIn('dist', '.d.ts'), ...filesIn('types', '.d.ts')];
    assert.equal(
      errorsIn([...consumer, ...declarations], { module: 'nodenext', skipDefaultLibCheck: true }),
      '',
    );
  });
});
