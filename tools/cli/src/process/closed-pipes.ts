import { fileError, isStandardOutput } from '@glast/io/node';
import type { Command } from 'commander';
import { fail } from '../terminal/print.js';

/** Commands that have no `-o`, and whose work is not what they print. That of `check` is its status. */
const WORK_ELSEWHERE = new Set(['send', 'view', 'serve', 'set', 'check']);
/** A reader such as `head` has seen enough, or the terminal has gone. */
const READER_GONE = new Set(['EPIPE', 'ECONNRESET']);

let hasOtherWork = false;

/** Lets a closed pipe end only what goes to that pipe: the command too, if that is all it does. */
export function outliveClosedPipes(program: Command): void {
  process.stderr.off('error', ignore).on('error', ignore);
  process.stdout.off('error', onOutputError).on('error', onOutputError);
  program.hook('preAction', (_, command) => {
    const { output } = command.opts<{ output?: string }>();
    hasOtherWork =
      output === undefined ? WORK_ELSEWHERE.has(command.name()) : !isStandardOutput(output);
  });
}

function ignore(): void {}

function onOutputError(error: NodeJS.ErrnoException): void {
  if (!READER_GONE.has(error.code ?? '') && !process.stdout.isTTY) {
    fail(fileError('write', 'standard output', error));
  }
  if (!hasOtherWork) process.exit();
}
