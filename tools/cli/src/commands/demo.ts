import { createHash, type Hash } from 'node:crypto';
import { join } from 'node:path';
import { NoisyChannel } from '@glast/ccsds-frames';
import { readEvents } from '@glast/eds/node';
import { isStandardOutput, readChunks, writeFileAtomically } from '@glast/io/node';
import { DEFAULT_LEVEL } from '@glast/lsf';
import { decodeDownlink } from '@glast/pipeline';
import { Simulator } from '@glast/sim';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { counted, formatCount } from '../terminal/format.js';
import { describeRun } from '../run/describe.js';
import { RUN_FILES, runToOutput } from '../run/execute.js';
import { fail, print } from '../terminal/print.js';

const PLAN = 'flight2008';
const BITS_PER_ERROR = 1000;

interface DemoFlags {
  readonly count: number;
  readonly seed: number;
  readonly output: string;
}

type Event = { readonly words: Uint32Array; readonly start: number; readonly end: number };

export function register(program: Command): void {
  program
    .command('demo')
    .summary('run the whole data path on synthetic events')
    .description(
      'Simulate events, run them into a downlink, send it through noise, decode it, and check that the kept events came back.',
    )
    .option('-n, --count <n>', 'how many events', integer(1), 50_000)
    .option('--seed <n>', 'picks the random numbers', integer(), 1)
    .option('-o, --output <folder>', 'the folder to write', join('out', 'demo'))
    .action(demonstrate);
}

async function demonstrate({ count, seed, output }: DemoFlags, command: Command): Promise<void> {
  if (isStandardOutput(output))
    command.error('error: the demo writes several files, so give -o a folder.');
  const at = (name: string): string => join(output, name);
  const [events, received, decoded] = [at('events.ebf'), at('received.cadu'), at('kept.ebf')];

  await print('', `1. glast simulate -n ${count} --seed ${seed} --trigger ${PLAN} -o ${events}`);
  await writeFileAtomically(events, new Simulator({ seed, trigger: PLAN }).packetFile(count));
  await tell(`Wrote ${counted(count, 'synthetic event')}`);

  await print('', `2. glast run ${events} --plan ${PLAN} --frames -o ${output}`);
  const sent = createHash('sha256');
  const flags = {
    output,
    plan: PLAN,
    frames: true,
    level: DEFAULT_LEVEL,
    report: true,
    threads: 'auto',
  } as const;
  const outcome = await runToOutput(command, [events], flags, {
    onEvent: (event) => event.kept && digest(sent, event),
  });
  await tell(...describeRun(outcome, flags));

  await print('', `3. Through a noisy channel, to ${received}`);
  const channel = new NoisyChannel({ errorRate: 1 / BITS_PER_ERROR, seed });
  await writeFileAtomically(received, transmit(at(RUN_FILES.frames), channel));
  await tell(
    `It flipped ${counted(channel.flippedBits, 'bit')}, about one in ${formatCount(BITS_PER_ERROR)}`,
  );

  await print('', `4. glast decode ${received} -o ${decoded}`);
  const { events: back, mendedBytes } = await decodeDownlink(received, decoded);
  const { kept } = outcome.summary;
  const landed = createHash('sha256');
  // With nothing kept the file is empty, which is no event file.
  if (back > 0) await readEvents(decoded, { onEvent: (event) => digest(landed, event) });
  if (!sent.digest().equals(landed.digest())) {
    return fail(
      `the ${formatCount(back)} decoded events differ from the ${formatCount(kept)} that were kept.`,
    );
  }
  await tell(
    `The Reed-Solomon code mended ${counted(mendedBytes, 'byte')}.`,
    `All ${formatCount(back)} kept events came back, bit for bit.`,
  );
  await print('', `Open ${at(RUN_FILES.report)} to see the run and its events.`);
}

async function* transmit(path: string, channel: NoisyChannel): AsyncGenerator<Uint8Array> {
  for await (const chunk of readChunks(path)) yield channel.push(chunk);
  yield channel.end();
}

/** Prints what came of a step. */
function tell(...lines: readonly string[]): Promise<void> {
  return print(...lines.map((line) => `   ${line}`.trimEnd()));
}

function digest(hash: Hash, { words, start, end }: Event): void {
  hash.update(`${end - start} words`).update(words.subarray(start, end));
}
