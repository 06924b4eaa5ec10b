import { parseArgs } from 'node:util';

/**
 * Starts the workers that a command will likely want, before the command is even loaded. So it must
 * guess from the bare words, and leaves any mistake in them for the command to report.
 */
export async function startThreadsFor([command, ...args]: readonly string[]): Promise<void> {
  if (command !== 'run' && command !== 'filter' && command !== 'decode') return;
  const options = { threads: { type: 'string' }, output: { type: 'string', short: 'o' } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const { MAX_THREADS, startThreads } = await import('@glast/pipeline/threads');
  const count = Number(values.threads);
  const threads = Number.isInteger(count) && count >= 1 && count <= MAX_THREADS ? count : 'auto';
  startThreads(command === 'run' && values['keep-all'] ? 'keepAll' : command, positionals, threads);
}
