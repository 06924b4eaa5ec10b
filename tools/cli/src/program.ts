import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { outliveClosedPipes } from './process/closed-pipes.js';
import { EXIT, fail } from './terminal/print.js';

type CommandModule = { register(program: Command): void };

// Loaded on demand: one command should not pay for the start-up of all the others.
const COMMANDS = new Map<string, () => Promise<CommandModule>>([
  ['run', () => import('./commands/run.js')],
  ['decode', () => import('./commands/decode.js')],
  ['ground', () => import('./commands/ground.js')],
  ['send', () => import('./commands/send.js')],
  ['simulate', () => import('./commands/simulate.js')],
  ['demo', () => import('./commands/demo.js')],
  ['events', () => import('./commands/events.js')],
  ['filter', () => import('./commands/filter.js')],
  ['counters', () => import('./commands/counters.js')],
  ['time', () => import('./commands/time.js')],
  ['packets', () => import('./commands/packets.js')],
  ['frames', () => import('./commands/frames.js')],
  ['view', () => import('./commands/view.js')],
  ['file', () => import('./commands/file.js')],
  ['marquee', () => import('./commands/marquee.js')],
]);

const EPILOGUE = `
A file's first bytes tell its format, and whether it is gzip. - reads standard input.
Exit status: 0 success, 1 failure, 2 wrong usage, 3 finished despite damaged input.`;

export async function runProgram(words: readonly string[]): Promise<void> {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  const program = new Command('glast')
    .description('The Fermi LAT data path: events, gamma filter, datagrams, packets, and back.')
    .version((JSON.parse(manifest) as { version: string }).version)
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();
  outliveClosedPipes(program);
  try {
    const named = COMMANDS.get(words[0] ?? '');
    for (const load of named ? [named] : COMMANDS.values()) (await load()).register(program);
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) fail(error);
    else if (error.exitCode !== 0) process.exitCode = EXIT.usage;
  }
}
