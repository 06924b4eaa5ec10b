import { statSync } from 'node:fs';
import type { Command } from 'commander';

/** Ends the command as wrong usage if its output would replace one of its inputs, by any name. */
export function spareInputs(
  command: Command,
  output: string | undefined,
  ...inputs: string[]
): void {
  const target = output === undefined ? undefined : identityOf(output);
  const doomed = target && inputs.find((input) => identityOf(input) === target);
  if (doomed) command.error(`error: the output would replace ${doomed}. Give -o another name.`);
}

function identityOf(path: string): string | undefined {
  try {
    const status = statSync(path, { bigint: true });
    return path !== '-' && status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    return undefined;
  }
}
