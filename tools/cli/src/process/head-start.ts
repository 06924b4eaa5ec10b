import { parseArgs } from 'node:util';

/** So that a slip in the other words does not cost the memory of dozens. */
const MOST_EARLY = 4;

/**
 * Starts the workers that a command will likely want, before the command is even loaded. So it must
 * guess from the bare words, and leaves any mistake in them for the command to report.
 */
export async function startThreadsFor([command, ...args]: readonly string[]): Promise<void> {
  if (command !== 'run' && command !== 'filter' && command !== 'decode') return;
  const options = { threads: { type: 'string' }, output: { type: 'string', short: 'o' } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  if (values.help || values.h) return;
  const { startThreads } = await import('@glast/pipeline/threads');
  const count = Number(values.threads);
  const threads = Number.isInteger(count) && count >= 1 ? Math.min(count, MOST_EARLY) : 'auto';
  startThreads(command === 'run' && values['keep-all'] ? 'keepAll' : command, positionals, threads);
}
