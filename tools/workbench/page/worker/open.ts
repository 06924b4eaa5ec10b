import { parseDefinition } from '@glast/ccsds-fields';
import type { LinkSettings } from '@glast/ccsds-frames';
import { isDownlink } from '@glast/qse';
import { GlastError, isGlastError, messageOf } from '@glast/status';
import { addDamage } from './damage.js';
import { readDownlink, readEventFile, type ReadEvents } from './events/read.js';
import { readRange, type Source, sourceOf } from './files/byte-file.js';
import { holdsEvents, textOf } from './files/identify.js';
import { unpack } from './files/unpack.js';
import { type FramesView, holdsFrames, readFrames } from './frames/read.js';
import type { Job } from './job.js';
import {
  guessReading,
  type PacketFile,
  PLAIN_READING,
  type Reading,
  scanPackets,
} from './packets/scan.js';

/** Each layer that a file has. Frames hold packets, and the packets of a downlink hold events. */
export interface Layers {
  readonly frames?: FramesView;
  readonly packets?: PacketFile;
  readonly events?: ReadEvents;
}

const HEAD_BYTES = 1 << 20;
const FRAMING_SAMPLE_BYTES = 1 << 18;
const FOREIGN = ['CCSDS_NO_PACKETS', 'EBF_FOREIGN', 'EBF_EMPTY', 'FRAMES_UNKNOWN'];
/** Frames have shown where each packet lies, so no header is in doubt. */
const FRAMED_READING = { ...PLAIN_READING, zeroFill: 'packets', lookAhead: false } as const;

/**
 * Reads a data file, which is known by its content.
 *
 * @param link - Given settings make it a file of frames.
 * @throws `GlastError` with what the commands say of a file that none of them reads.
 */
export async function openLayers(
  given: Source,
  link: LinkSettings | undefined,
  job: Job,
): Promise<Layers> {
  const { source, flaw } = await unpack(given, job);
  const layers = await layersOf(source, link, job);
  const outermost = layers.frames ?? layers.events?.view ?? layers.packets!.view;
  if (flaw !== undefined) addDamage(outermost.damage, flaw);
  return layers;
}

async function layersOf(source: Source, link: LinkSettings | undefined, job: Job): Promise<Layers> {
  const head = await readRange(source, 0, HEAD_BYTES);
  if (!link && !isDownlink(head) && holdsEvents(head))
    return { events: await readEventFile(source, job) };
  if (link ?? (await holdsFrames(source, head, job))) return frameLayers(source, link, job);
  const readers = {
    packets: () => packetLayers(source, PLAIN_READING, job),
    // They may yet follow a damaged start.
    events: async () => ({ events: await readEventFile(source, job) }),
    frames: () => frameLayers(source, undefined, job),
  };
  const refusals = ['The page cannot open this file.'];
  for (const [kind, read] of Object.entries(readers)) {
    try {
      return await read();
    } catch (error) {
      if (!isGlastError(error) || !FOREIGN.includes(error.code)) throw error;
      refusals.push(`As ${kind}: ${error.message}`);
    }
  }
  try {
    if (textOf(head) !== undefined) parseDefinition(head, { file: source.name });
  } catch (error) {
    refusals.push(`As a definition: ${messageOf(error)}`);
  }
  throw new GlastError('WORKBENCH_FOREIGN', refusals.join('\n'));
}

async function frameLayers(
  source: Source,
  link: LinkSettings | undefined,
  job: Job,
): Promise<Layers> {
  const frames = await readFrames(source, link, job);
  if (frames.summary.packets === 0) return { frames };
  const inner = sourceOf(`the packets of ${source.name}`, frames.packets);
  return { frames, ...(await packetLayers(inner, FRAMED_READING, job)) };
}

async function packetLayers(source: Source, reading: Reading, job: Job): Promise<Layers> {
  const head = await readRange(source, 0, HEAD_BYTES);
  let packets = await scanPackets(source, reading, job);
  if (packets.view.notes.length > 0) packets = await betterReading(packets, head, job);
  return isDownlink(head) ? { packets, events: await readDownlink(source, job) } : { packets };
}

/** Follows the hint of a reading that broke early, if that leads to more packets. */
async function betterReading(plain: PacketFile, head: Uint8Array, job: Job): Promise<PacketFile> {
  const reading = guessReading(head.subarray(0, FRAMING_SAMPLE_BYTES));
  if (reading.fileHeaderBytes + reading.prefixBytes + reading.suffixBytes === 0) return plain;
  const guessed = await scanPackets(plain.source, reading, job);
  if (guessed.view.totals.packets <= plain.view.totals.packets) return plain;
  const [complaint = ''] = plain.view.damage.first;
  guessed.view.notes.unshift(
    `The sizes below were guessed, because of this without them. ${complaint}`,
  );
  return guessed;
}
