import {
  describeLink,
  describeSummary,
  IDLE_CHANNEL,
  type ReaderCallbacks,
} from '@glast/ccsds-frames';
import { counted, joinBytes } from '@glast/io';
import { isLiveInput } from '@glast/io/node';
import type { Command } from 'commander';
import { chooseOutput } from '../files/output.js';
import { addFrameInput, FrameInput, type FrameInputFlags } from '../frames/input.js';
import { integer } from '../options/values.js';
import { note, printJson } from '../terminal/print.js';

interface ExtractFlags extends FrameInputFlags {
  readonly output: string;
  readonly frames?: boolean;
  readonly channel?: readonly number[];
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  glast frames extract pass.cadu -o pass.ccsds
  glast frames extract pass.cadu --link link.json --channel 16 -o - | glast packets info -
  glast frames extract tcp://localhost:5000 -o live.ccsds`;

export function registerExtract(frames: Command): void {
  addFrameInput(frames.command('extract'))
    .description('Write the whole packets that are not idle, in the order of their completion')
    .requiredOption('-o, --output <file>', 'the packets, or - for standard output')
    .option('--channel <numbers>', 'only these virtual channels, with commas between', channelList)
    .option('--frames', 'write the good frames themselves, corrected, in place of packets')
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(extract);
}

function channelList(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map(integer(0, IDLE_CHANNEL))];
}

async function extract(path: string, flags: ExtractFlags, command: Command): Promise<void> {
  const output = chooseOutput(command, {
    path: flags.output,
    inputs: flags.link === undefined ? [path] : [path, flags.link],
    json: flags.json,
    live: isLiveInput(path),
  });
  await using input = await FrameInput.open(path, flags, command);
  if (input.isSilent) return note('Nothing was received.');
  const { link: found, settings, unknown } = input.guess;
  if (!found || (!flags.frames && !(found.type && found.packets))) throw input.refusal();
  if (flags.channel && !found.type) command.error('error: --channel needs TM or AOS frames');
  const link = flags.frames ? { ...found, packets: false } : found;
  if (isLiveInput(path)) note(`${describeLink(link)}.`);

  const chosen: Uint8Array[] = [];
  const isChosen = (channel = 0): boolean => flags.channel?.includes(channel) ?? true;
  const choosing: ReaderCallbacks | undefined = flags.frames
    ? {
        onBlock: ({ outcome, bytes, frame }) =>
          outcome === 'good' && isChosen(frame?.virtualChannel) && chosen.push(bytes),
      }
    : flags.channel && {
        onPacket: ({ bytes, virtualChannel }) => isChosen(virtualChannel) && chosen.push(bytes),
      };
  let writtenBytes = 0;
  const summary = await output.fill(async (write) => {
    const read = await input.read(link, choosing ?? {}, async (packets) => {
      const bytes = choosing ? joinBytes(chosen.splice(0)) : packets;
      writtenBytes += bytes.length;
      if (bytes.length > 0) await write(bytes);
    });
    if (read.frames === 0 && !input.isSilent) throw input.noGoodFrame(read);
    return read;
  });

  if (flags.json) return printJson({ link: settings, unknown, ...summary, writtenBytes });
  await output.tell(
    ...(isLiveInput(path) ? [] : [`${describeLink(link)}.`]),
    ...describeSummary({ ...summary, ocfValues: {} }, link),
    `Wrote ${counted(writtenBytes, 'byte')} to ${output.name}.`,
  );
}
