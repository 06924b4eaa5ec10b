import { fstatSync, writeFileSync } from 'node:fs';
import { printable } from '@glast/io';
import { messageOf } from '@glast/status';
import { clearProgress } from './progress.js';

export const EXIT = { done: 0, failed: 1, usage: 2, damaged: 3 } as const;

const DAMAGE_REPORTS_SHOWN = 20;
let damageReports = 0;
let isOutputBroken = false;

/** Writes a line to standard error, made safe for a terminal. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}

/** Reports damaged input and makes the exit status 3. Only the first few reports are shown. */
export function reportDamage(message: string): void {
  process.exitCode ??= EXIT.damaged;
  if (++damageReports <= DAMAGE_REPORTS_SHOWN) note(`damaged: ${message}`);
  else if (damageReports === DAMAGE_REPORTS_SHOWN + 1) {
    process.once('exit', () =>
      note(`damaged: ${damageReports - DAMAGE_REPORTS_SHOWN} more places`),
    );
  }
}

/** Reports a failure and makes the exit status 1. `GLAST_DEBUG` adds the stack trace. */
export function fail(error: unknown): void {
  note(`error: ${messageOf(error)}`);
  if (process.env.GLAST_DEBUG) console.error(error);
  process.exitCode = EXIT.failed;
}

/** Writes to standard output as it is, and waits until it has been taken or the reader has gone. */
export async function write(data: string | Uint8Array): Promise<void> {
  clearProgress();
  if (isOutputBroken) return;
  // Without `bigint`, the status of a pipe lingers in Node and stops later imports following links.
  const isFile = fstatSync(1, { bigint: true }).isFile();
  // The stream's error listener reports a failure, and ends the command if it should end.
  isOutputBroken = Boolean(
    isFile
      ? writeToFile(data)
      : await new Promise<unknown>((resolve) => process.stdout.write(data, resolve)),
  );
}

/** On a file, the stream would take a write that a full disk cut short for a whole one. */
function writeToFile(data: string | Uint8Array): unknown {
  try {
    return writeFileSync(1, data);
  } catch (error) {
    process.stdout.emit('error', error);
    return error;
  }
}

/** Writes lines to standard output, made safe for a terminal. */
export async function print(...lines: readonly string[]): Promise<void> {
  await write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Writes one line of JSON. */
export async function printJson(value: unknown): Promise<void> {
  await print(JSON.stringify(value));
}
