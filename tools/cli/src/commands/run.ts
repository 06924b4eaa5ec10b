import { MIN_PHYSICS_DATAGRAM_BYTES } from '@glast/lsew';
import { DEFAULT_DATAGRAM_BYTES, DEFAULT_LEVEL, MAX_DATAGRAM_BYTES } from '@glast/lsf';
import type { Command } from 'commander';
import { framingOption } from '../options/framing.js';
import { addLinkOptions } from '../options/link.js';
import { addPlanOptions, addRunIdOption } from '../options/plan.js';
import { threadsOption } from '../options/threads.js';
import { integer, positiveNumber } from '../options/values.js';
import { exitInterrupted, interruptSignal } from '../process/interrupt.js';
import { describeRun, summaryOf } from '../run/describe.js';
import { runToOutput } from '../run/execute.js';
import type { RunFlags } from '../run/flags.js';
import { fail, note, print, printJson } from '../terminal/print.js';

const EXAMPLES = `
The folder gets downlink.ccsds, summary.json and report.html, all together or none. Ctrl-C ends the
run early and leaves them valid. Neither --threads nor --rate changes a byte of them.

Examples:
  glast run run.ebf -o out
  glast run run.ebf --plan flight2008 --run-id 7 --frames -o out
  glast run events.lpa.gz --calibration july2004 --keep-all -o out
  glast run a.ebf b.ebf -o out --to localhost:7000 --rate 2500`;

export function register(program: Command): void {
  const command = program
    .command('run')
    .summary('filter and compress events into a downlink')
    .description('Run event files through the filters into compressed datagrams in CCSDS packets.')
    .argument('<file...>', 'event files, read as one run; - is standard input')
    .requiredOption('-o, --output <folder>', 'the folder to write, or - for the downlink alone')
    .option('--keep-all', "send every event, each with the filters' verdicts");
  addPlanOptions(command);
  addRunIdOption(command);
  command
    .option('--level <n>', 'compression: 0 raw, 1 fast, 2 best', integer(0, 2), DEFAULT_LEVEL)
    .option(
      '--datagram-size <bytes>',
      'small datagrams compress worse, and a lost one costs fewer events',
      integer(MIN_PHYSICS_DATAGRAM_BYTES, MAX_DATAGRAM_BYTES),
      DEFAULT_DATAGRAM_BYTES,
    )
    .option('--frames', 'also write downlink.cadu: AOS frames, with link settings of our own')
    .option('--no-report', 'write no report.html')
    .addOption(framingOption())
    .addOption(threadsOption());
  addLinkOptions(command)
    .option('--rate <hz>', 'take this many events a second', positiveNumber)
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(files: string[], flags: RunFlags, command: Command): Promise<void> {
  const outcome = await runToOutput(command, files, flags, { listen: interruptSignal });
  const { complete, linkError, folder } = outcome;
  if (flags.json) await printJson(summaryOf(outcome, flags));
  else if (folder === undefined) describeRun(outcome, flags).forEach(note);
  else await print(...describeRun(outcome, flags));
  if (!complete) {
    const written = folder === undefined ? 'downlink is' : `files in ${folder} are`;
    note(`The run stopped early. The ${written} valid as far as it got.`);
  }
  if (linkError) {
    const { host, port } = flags.to!;
    const ground = `${host.includes(':') ? `[${host}]` : host}:${port}`;
    fail(`${linkError.message} Send it later with: glast send ${outcome.downlink} --to ${ground}`);
  }
  if (interruptSignal().aborted) await exitInterrupted();
}
