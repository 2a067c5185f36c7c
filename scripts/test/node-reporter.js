// A reporter for node:test that sends each result to the process that started the file.
import { inspect } from 'node:util';

/** Failures that only repeat another one. */
const ECHOES = ['subtestsFailed', 'cancelledByParent'];

/** Without Node's own frames, or an assertion's values, which its message has already. */
const describe = (error) =>
  (error?.code === 'ERR_ASSERTION' ? error.stack : inspect(error)).replace(/\n +at .*node:.*/g, '');

function resultOf({ skip, todo, details: { error, type } }) {
  if (error) {
    if (ECHOES.includes(error.failureType)) return undefined;
    return { state: 'failed', error: describe(error.cause ?? error) };
  }
  if (/^test name does not match/.test(skip)) return undefined;
  if (skip || todo) return { state: 'skipped' };
  return type === 'suite' ? undefined : { state: 'passed' };
}

export default async function* sendResults(events) {
  const titles = [];
  for await (const { type, data } of events) {
    if (type === 'test:start') titles[data.nesting] = data.name;
    const result = (type === 'test:pass' || type === 'test:fail') && resultOf(data);
    if (!result) continue;
    const name = [...titles.slice(0, data.nesting), data.name].join(' > ');
    process.send({ result: { ...result, name, ms: data.details.duration_ms } });
  }
  yield '';
}
