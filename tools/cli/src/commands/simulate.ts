import {
  DEFAULT_MIX,
  type Mix,
  parseMix,
  RATE_LIMITS,
  Simulator,
  type TriggerName,
  TRIGGERS,
  TRUTH_KINDS,
} from '@glast/sim';
import { messageOf } from '@glast/status';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { chooseOutput } from '../files/output.js';
import { integer } from '../options/values.js';
import { counted, formatBytes, formatCount, formatShare, formatTable } from '../terminal/format.js';
import { showProgress } from '../terminal/progress.js';
import { print, printJson } from '../terminal/print.js';

interface SimulateOptions {
  readonly count: number;
  readonly seed: number;
  readonly output: string;
  readonly mix?: Mix;
  readonly trigger?: TriggerName;
  readonly rate: number;
  readonly diagnostics?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  glast simulate -n 100000 --seed 7 -o run.ebf
  glast simulate -n 100000 --trigger flight2008 -o orbit.ebf.gz
  glast simulate -n 1000 --mix photon -o - | glast filter -`;

export function register(program: Command): void {
  const defaultMix = TRUTH_KINDS.map((kind) => `${kind}=${DEFAULT_MIX[kind]}`).join(',');
  program
    .command('simulate')
    .summary('write synthetic events')
    .description(
      'Write synthetic events, with their truth, as an EBF packet file. ' +
        'They are test data, not a physics simulation. The same options give the same bytes.',
    )
    .requiredOption(
      '-o, --output <file>',
      'the file to write, gzipped if it ends in .gz, or - for standard output',
    )
    .option('-n, --count <n>', 'how many events', integer(1), 10_000)
    .option('--seed <n>', 'picks the random numbers', integer(), 1)
    .addOption(
      new Option('--mix <weights>', 'the weight of each kind; those left out have none')
        .argParser(mix)
        .default(DEFAULT_MIX, defaultMix),
    )
    .option('--rate <hz>', 'triggers a second, before dead time', integer(...RATE_LIMITS), 2500)
    .addOption(
      new Option(
        '--trigger <name>',
        "apply flight's engines: prescales, four ranges, and in place of noise 2 periodic events a second",
      ).choices(TRIGGERS),
    )
    .option('--diagnostics', 'give every tower a diagnostic block')
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(simulate);
}

function mix(text: string): Mix {
  try {
    return parseMix(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error).replace(/^./, (first) => first.toUpperCase()));
  }
}

async function simulate(options: SimulateOptions, command: Command): Promise<void> {
  const { count: events, seed, json } = options;
  const output = chooseOutput(command, { path: options.output, formats: ['ebf'], json });
  // The simulator's own default depends on the trigger.
  const isMixGiven = command.getOptionValueSource('mix') !== 'default';
  const simulator = new Simulator({ ...options, mix: isMixGiven ? options.mix : undefined });
  const { counts: kinds } = simulator;
  let bytes = 0;
  function* chunks(): Generator<Uint8Array> {
    for (const chunk of simulator.packetFile(events)) {
      bytes += chunk.length;
      const done = Object.values(kinds).reduce((sum, count) => sum + count);
      showProgress(() => `made ${formatCount(done)} events (${formatShare(done, events)})`);
      yield chunk;
    }
  }

  await output.write(chunks());
  if (json) return printJson({ events, bytes, seed, kinds });
  if (output.isStandardOutput) return;
  const rows = TRUTH_KINDS.map((kind) => [kind, kinds[kind], formatShare(kinds[kind], events)]);
  await print(
    `Wrote ${counted(events, 'synthetic event')} to ${output.name}: ${formatBytes(bytes)}${output.gzip ? ' before gzip' : ''}, seed ${seed}`,
    '',
    ...formatTable('lrr', rows),
  );
}
