import { executeServerCommand } from '@web/test-runner-commands';

/** Calls the methods of an object that lives in the test runner's process. */
function remote(command) {
  return async (name, ...args) => {
    // JSON would turn a trailing `undefined` into `null`, which skips a default value.
    while (args.length > 0 && args.at(-1) === undefined) args.pop();
    return (await executeServerCommand(command, { name, args })).value;
  };
}

export const driver = remote('driver');
export const run = remote('run');
export const site = remote('site');
