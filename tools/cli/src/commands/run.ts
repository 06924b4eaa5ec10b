import { DEFAULT_LEVEL } from '@glast/lsf';
import { DEFAULT_GIVE_UP_SECONDS, MAX_THREADS } from '@glast/pipeline';
import type { Command } from 'commander';
import { address, integer, positiveNumber } from '../options/values.js';
import { addFilterOptions } from '../options/filter.js';
import { framingOption } from '../options/framing.js';
import { exitInterrupted, interruptSignal } from '../process/interrupt.js';
import { describeRun, type RunFlags, runToFolder } from '../run/folder.js';
import { fail, note, print, printJson } from '../terminal/print.js';

const EXAMPLES = `
The folder gets downlink.ccsds, summary.json and report.html. Ctrl-C ends the run early and leaves
all three valid. Neither --threads nor --rate changes a byte of them.

Examples:
  glast run run.ebf -o out
  glast run events.lpa.gz --calibration july2004 --keep-all -o out
  glast run a.ebf b.ebf -o out --to localhost:7000 --rate 2500`;

export function register(program: Command): void {
  const command = program
    .command('run')
    .summary('filter and compress events into a downlink')
    .description(
      'Run event files through the gamma filter into compressed datagrams in CCSDS packets.',
    )
    .argument('<file...>', 'event files, read as one run; - is standard input')
    .requiredOption('-o, --output <folder>', 'the folder to write')
    .option('--keep-all', "send every event, each with the filter's verdict")
    .option('--level <n>', 'compression: 0 raw, 1 fast, 2 best', integer(0, 2), DEFAULT_LEVEL);
  addFilterOptions(command)
    .addOption(framingOption())
    .option('--threads <n>', 'the threads that filter and compress', integer(1, MAX_THREADS), 1)
    .option('--to <host:port>', 'also send the downlink to a glast ground', address)
    .option(
      '--give-up <seconds>',
      'stop if the ground takes nothing for this long',
      positiveNumber,
      DEFAULT_GIVE_UP_SECONDS,
    )
    .option('--rate <hz>', 'take this many events a second', positiveNumber)
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(files: string[], flags: RunFlags & { readonly json?: boolean }): Promise<void> {
  const signal = interruptSignal();
  const outcome = await runToFolder(files, flags, signal);
  const { summary, complete, linkError } = outcome;
  if (flags.json) await printJson({ ...summary, complete });
  else await print(...describeRun(outcome, flags));
  if (!complete)
    note(`The run stopped early. The files in ${flags.output} are valid as far as it got.`);
  if (linkError)
    fail(`${linkError.message} Run again once the ground can take it, or copy the downlink over.`);
  if (signal.aborted) await exitInterrupted();
  // Standard input may still be open.
  if (linkError) process.stdin.destroy();
}
