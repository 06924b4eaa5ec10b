import { inputName } from '@glast/io/node';
import { sendDownlink } from '@glast/pipeline';
import { isGlastError } from '@glast/status';
import type { Command } from 'commander';
import { addLinkOptions, type LinkFlags, linkOptionsOf } from '../options/link.js';
import { exitInterrupted, interruptSignal } from '../process/interrupt.js';
import { formatBytes } from '../terminal/format.js';
import { note, print, printJson, reportDamage } from '../terminal/print.js';
import { showProgress } from '../terminal/progress.js';

const AGAIN = 'Give the same command to go on from there.';

const EXAMPLES = `
If an earlier send, or the run itself, left the start of this downlink on the ground, it goes on from
there. A downlink that the ground has whole is not stored twice.

Examples:
  glast send out/downlink.ccsds --to localhost:7000
  glast send pass.ccsds.gz --to ground.example.org:7000 --secret link.secret`;

export function register(program: Command): void {
  const command = program
    .command('send')
    .summary('send a stored downlink to a ground')
    .description('Send a stored downlink to glast ground, and wait until it is on disk there.')
    .argument('<file>', 'a downlink; - is standard input');
  addLinkOptions(command, { required: true })
    .option('--json', 'print the outcome as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(send);
}

async function send(file: string, flags: LinkFlags & { readonly json?: boolean }): Promise<void> {
  let total = 0;
  const link = await linkOptionsOf(flags, (stored) =>
    showProgress(() => `${formatBytes(stored)} of ${formatBytes(total)} on the ground`),
  );
  const result = await sendDownlink(file, {
    ...link!,
    signal: interruptSignal(),
    onStart: (bytes) => (total = bytes),
    onDamage: ({ message }) => reportDamage(message),
  }).catch((cause: unknown) => {
    throw isGlastError(cause, 'LINK_LOST')
      ? new Error(`${cause.message} ${AGAIN}`, { cause })
      : cause;
  });

  const { bytes, resumedBytes, complete } = result;
  if (flags.json) await printJson(result);
  else if (complete) {
    const sent = `Sent ${formatBytes(bytes - resumedBytes)} of ${inputName(file)}.`;
    await print(`${sent} The ground has ${formatBytes(bytes)} on disk, and needs no more.`);
  }
  if (complete) return;
  note(`Stopped with ${formatBytes(bytes)} on the ground. ${AGAIN}`);
  await exitInterrupted();
}
