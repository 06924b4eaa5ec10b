import {
  describeLink,
  GLAST_LINK,
  IDLE_CHANNEL,
  LinkWriter,
  type LinkSettings,
  NoisyChannel,
} from '@glast/ccsds-frames';
import { counted, joinBytes } from '@glast/io';
import { isGlastError } from '@glast/status';
import { type Command, InvalidArgumentError } from 'commander';
import { chooseOutput } from '../files/output.js';
import { addLinkFlags, gatherSettings, type LinkFlags } from '../frames/link-flags.js';
import { integer } from '../options/values.js';
import { PacketInput } from '../packets/input.js';
import { keepHeapSmall } from '../process/small-heap.js';
import { printJson } from '../terminal/print.js';

interface MakeFlags extends LinkFlags {
  readonly output: string;
  readonly channel: number;
  readonly errorRate?: number;
  readonly seed: number;
  readonly invert?: boolean;
  readonly shift?: number;
  readonly json?: boolean;
}

const EXAMPLES = `
With no --link, the frames are those of run --frames: AOS, spacecraft 77, marker, short randomiser,
Reed-Solomon (255,223) at interleave 5, and a FECF. Flags change single settings.

Examples:
  glast frames make packets.ccsds -o clean.cadu
  glast frames make packets.ccsds -o noisy.cadu --error-rate 0.001 --invert --shift 13
  glast frames make packets.ccsds -o bare.tm --type tm --marker none --randomiser none --reed-solomon none`;

export function registerMake(frames: Command): void {
  const make = frames
    .command('make')
    .description('Put packets into frames, code them, and add bit errors if asked')
    .argument('<packets>', 'space packets; - for standard input; udp://HOST:PORT; tcp://HOST:PORT')
    .requiredOption('-o, --output <file>', 'the frames, or - for standard output')
    .option('--channel <number>', 'the virtual channel', integer(0, IDLE_CHANNEL - 1), 0)
    .option('--error-rate <rate>', 'flip each bit with this chance, such as 0.001 or 1e-3', rate)
    .option('--seed <number>', 'the same seed flips the same bits', integer(), 1)
    .option('--invert', 'invert every bit')
    .option('--shift <bits>', 'put this many random bits first', integer(0, 2 ** 24))
    .option('--json', 'print the summary as one JSON object');
  addLinkFlags(make, 'JSON settings, as frames info prints them; those left out are off')
    .addHelpText('after', EXAMPLES)
    .action(makeFrames);
}

function rate(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('Give a number from 0 to 1, such as 0.001.');
}

/** Our link, less the lengths that follow from flags which change its code or its frames. */
function defaultsFor(flags: MakeFlags): LinkSettings {
  const { errors, interleave, basis } = GLAST_LINK.reedSolomon!;
  const isSized = flags.frameLength !== undefined;
  const reedSolomon = isSized ? { errors, basis } : { errors, interleave, basis };
  const frameLength = flags.reedSolomon === 'none' ? GLAST_LINK.frameLength : undefined;
  return { ...GLAST_LINK, frameLength, reedSolomon };
}

async function makeFrames(path: string, flags: MakeFlags, command: Command): Promise<void> {
  keepHeapSmall();
  const input = new PacketInput([path], {});
  const inputs = flags.link === undefined ? [path] : [path, flags.link];
  const output = chooseOutput(command, {
    path: flags.output,
    inputs,
    json: flags.json,
    live: input.isLive,
  });
  const writer = openWriter(
    await gatherSettings(flags, command, defaultsFor(flags)),
    flags,
    command,
  );
  const { errorRate, seed, invert, shift: shiftBits } = flags;
  const channel = new NoisyChannel({ errorRate, seed, invert, shiftBits });
  const counts = { packets: 0, bytes: 0 };

  await output.fill(async (write) => {
    const send = async (bytes: Uint8Array): Promise<void> => {
      counts.bytes += bytes.length;
      if (bytes.length > 0) await write(bytes);
    };
    for await (const parser of input) {
      const parts: Uint8Array[] = [];
      for (let packet = parser.next(); packet; packet = parser.next()) {
        const cadus = writer.write(packet.bytes, flags.channel);
        if (cadus.length > 0) parts.push(cadus);
        counts.packets++;
      }
      // A live packet is not kept waiting for others to fill its frame.
      if (input.isLive) parts.push(writer.flush());
      await send(channel.push(joinBytes(parts)));
    }
    await send(joinBytes([channel.push(writer.flush()), channel.end()]));
  });

  const { link, frames } = writer;
  const { flippedBits } = channel;
  if (flags.json) return printJson({ link, ...counts, frames, flippedBits });
  const flipped = errorRate === undefined ? '' : `, with ${counted(flippedBits, 'bit')} flipped`;
  await output.tell(
    `${describeLink(link)}.`,
    `Wrote ${counted(counts.packets, 'packet')} in ${counted(frames, 'frame')} to ${output.name}${flipped}.`,
  );
}

/** Settings that cannot work together are wrong usage, and are refused before anything is read. */
function openWriter(settings: LinkSettings, flags: MakeFlags, command: Command): LinkWriter {
  try {
    const writer = new LinkWriter(settings);
    writer.write(new Uint8Array(), flags.channel);
    if (writer.link.marker !== null || !(flags.invert || (flags.shift ?? 0) % 8)) return writer;
  } catch (error) {
    if (!isGlastError(error)) throw error;
    command.error(`error: ${flags.link === undefined ? '' : `${flags.link}: `}${error.message}`);
  }
  return command.error(
    'error: frames with no marker could not be found again if inverted or shifted',
  );
}
