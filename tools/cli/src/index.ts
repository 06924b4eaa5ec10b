/**
 * The `glast` command.
 *
 * @groupDescription Running
 * A command line, from a program.
 *
 * @packageDocumentation
 */
import { startThreadsFor } from './process/head-start.js';
import { exitOnInterrupt } from './process/interrupt.js';

/**
 * Runs the command line `words` in this process and sets its exit status.
 *
 * @group Running
 */
export async function main(words: readonly string[]): Promise<void> {
  exitOnInterrupt();
  // Before anything else is loaded. If it fails, so will the command, which can say why.
  await startThreadsFor(words).catch(() => undefined);
  await (await import('./program.js')).runProgram(words);
}
