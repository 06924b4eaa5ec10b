import { createHash, type Hash } from 'node:crypto';
import { join } from 'node:path';
import { readEvents } from '@glast/eds/node';
import { writeFileAtomically } from '@glast/io/node';
import { DEFAULT_LEVEL } from '@glast/lsf';
import { decodeDownlink } from '@glast/pipeline';
import { Simulator } from '@glast/sim';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { formatCount } from '../terminal/format.js';
import { describeRun } from '../run/describe.js';
import { runToOutput } from '../run/execute.js';
import { fail, print } from '../terminal/print.js';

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
      'Simulate events, run them into a downlink, decode it, and check that the kept events came back.',
    )
    .option('-n, --count <n>', 'how many events', integer(1), 50_000)
    .option('--seed <n>', 'picks the random numbers', integer(), 1)
    .option('-o, --output <folder>', 'the folder to write', join('out', 'demo'))
    .action(demonstrate);
}

async function demonstrate({ count, seed, output }: DemoFlags, command: Command): Promise<void> {
  const [events, downlink, decoded] = ['events.ebf', 'downlink.ccsds', 'kept.ebf'].map((name) =>
    join(output, name),
  ) as [string, string, string];

  await print('', `1. glast simulate -n ${count} --seed ${seed} -o ${events}`);
  await writeFileAtomically(events, new Simulator({ seed }).packetFile(count));
  await print(
    `   Wrote ${formatCount(count)} synthetic events`,
    '',
    `2. glast run ${events} -o ${output}`,
  );

  const sent = createHash('sha256');
  const flags = { output, level: DEFAULT_LEVEL, report: true };
  const outcome = await runToOutput(command, [events], flags, {
    onEvent: (event) => event.kept && digest(sent, event),
  });
  await print(...describeRun(outcome, flags).map((line) => `   ${line}`.trimEnd()));

  await print('', `3. glast decode ${downlink} -o ${decoded}`);
  await decodeDownlink(downlink, decoded);
  const received = createHash('sha256');
  const back = await readEvents(decoded, { onEvent: (event) => digest(received, event) }).then(
    (summary) => summary.events,
    // With nothing kept the file is empty, which is no event file.
    (error: unknown) => (outcome.summary.kept === 0 ? 0 : Promise.reject(error as Error)),
  );
  if (!sent.digest().equals(received.digest())) {
    return fail(
      `the ${formatCount(back)} decoded events differ from the ${formatCount(outcome.summary.kept)} that were kept.`,
    );
  }
  await print(
    `   All ${formatCount(back)} kept events came back, bit for bit.`,
    '',
    `Open ${join(output, 'report.html')} to see the run and its events.`,
  );
}

function digest(hash: Hash, { words, start, end }: Event): void {
  hash.update(`${end - start} words`).update(words.subarray(start, end));
}
