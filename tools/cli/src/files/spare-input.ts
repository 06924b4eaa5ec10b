import { fstatSync, statSync } from 'node:fs';
import { inputName } from '@glast/io/node';
import type { Command } from 'commander';

/** The flags that name a file to read, in any command that has them. */
const INPUT_FLAGS = ['plan', 'config', 'calibration'];

/** Ends the command as wrong usage if its output would replace one of its inputs, by any name. */
export function spareInputs(
  command: Command,
  output: string | undefined,
  ...inputs: string[]
): void {
  const target = output === undefined ? undefined : identityOf(output, 1);
  const flags = command.opts<Record<string, string | undefined>>();
  const named = [...inputs, ...INPUT_FLAGS.flatMap((name) => flags[name] ?? [])];
  const doomed = target && named.find((input) => identityOf(input, 0) === target);
  if (!doomed) return;
  command.error(`error: the output would replace ${inputName(doomed)}. Give -o another name.`);
}

/** `-` is whatever file the shell has put on `descriptor`. */
function identityOf(path: string, descriptor: number): string | undefined {
  try {
    const exact = { bigint: true } as const;
    const status = path === '-' ? fstatSync(descriptor, exact) : statSync(path, exact);
    return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    return undefined;
  }
}
