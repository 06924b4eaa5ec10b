import { CHANNEL_COUNT, channelOf, channelsOf } from '../channel.js';
import { checkCrc16 } from '../checksum.js';
import { DuplicateFinder } from '../sequence/duplicates.js';
import { APID_COUNT, type SequenceFlags } from '../header.js';
import type { Packet } from '../packet.js';
import type { ParserOptions } from '../parser/options.js';
import { PacketParser } from '../parser/parser.js';
import { type ByteSource, feedParser } from '../read.js';
import { SequenceChecker } from '../sequence/checker.js';

/**
 * A jump in an APID's sequence count.
 *
 * @group Counts and segments
 */
export interface Gap {
  /** The index, among all packets, of the one after the gap. */
  readonly index: number;
  /** The count before the gap. */
  readonly previous: number;
  /** The count after it. */
  readonly seq: number;
}

/**
 * What is known of one APID.
 *
 * @group Counts and segments
 */
export interface ApidSummary {
  /** How many packets it has. */
  packets: number;
  /** Their size, with primary headers and without prefixes. */
  bytes: number;
  /** The size of the shortest. */
  minLength: number;
  /** The size of the longest. */
  maxLength: number;
  /** The count of the first. */
  firstSeq: number;
  /** The count of the last. */
  lastSeq: number;
  /** How often the count jumps forward. */
  gaps: number;
  /** How many counts those jumps skip. */
  missing: number;
  /** How often the count stands still. */
  repeats: number;
  /** How often it passes 16383. */
  wraps: number;
  /** How often it goes back, for a late packet or a restart. */
  backwards: number;
  /** How many packets have come before, byte for byte. */
  duplicates: number;
  /** The first ten gaps. */
  firstGaps: Gap[];
  /** How many packets have each value of the sequence flags. */
  flags: Record<keyof typeof SequenceFlags, number>;
  /** How many have the secondary header flag set. */
  secondaryHeader: number;
  /** Whether every packet ends in a valid CRC-16. */
  crc16: boolean;
  /** How many fail the CRC-16 that most of the others pass. */
  crcFailures: number;
  /**
   * Only where the APID has both types: how many of its packets are commands. Their counts are
   * followed apart, and `firstSeq` and `lastSeq` are those of the telemetry.
   */
  commands?: number;
}

const GAPS_LISTED = 10;
const FLAG_NAMES = ['continuation', 'first', 'last', 'unsegmented'] as const;
const TOTALS = [
  'packets',
  'bytes',
  'gaps',
  'missing',
  'repeats',
  'wraps',
  'backwards',
  'duplicates',
  'secondaryHeader',
  'crcFailures',
] as const;
/** An APID is taken to have no CRC once failures lead passes by this many. */
const CRC_TRIAL = 8;

/**
 * Counts packets by APID.
 *
 * @group Counts and segments
 */
export class PacketSummary {
  readonly #summaries = new Array<ApidSummary | undefined>(CHANNEL_COUNT).fill(undefined);
  readonly #sequences = new SequenceChecker();
  readonly #duplicates = new DuplicateFinder();
  /** For each channel, the CRC failures less the passes. */
  readonly #crcDoubts = new Float64Array(CHANNEL_COUNT);

  /** The APIDs seen so far, in rising order. Idle packets are under 2047, and have no gaps. */
  get apids(): Map<number, Readonly<ApidSummary>> {
    const apids = new Map<number, ApidSummary>();
    for (let apid = 0; apid < APID_COUNT; apid++) {
      const [one, other] = channelsOf(apid).flatMap((channel) => this.#snapshot(channel) ?? []);
      if (one) apids.set(apid, other ? joined(one, other) : one);
    }
    return apids;
  }

  /** Counts the next packet. */
  add(packet: Packet): void {
    const { length, sequenceCount } = packet;
    const channel = channelOf(packet.apid, packet.type);
    const summary = (this.#summaries[channel] ??= emptySummary(packet));
    summary.packets++;
    summary.bytes += length;
    if (length < summary.minLength) summary.minLength = length;
    if (length > summary.maxLength) summary.maxLength = length;
    summary.flags[FLAG_NAMES[packet.sequenceFlags]]++;
    if (packet.hasSecondaryHeader) summary.secondaryHeader++;
    if (this.#duplicates.isDuplicate(packet)) summary.duplicates++;
    if (this.#crcDoubts[channel]! < CRC_TRIAL) this.#tryCrc(packet, channel, summary);
    this.#follow(packet, summary);
    summary.lastSeq = sequenceCount;
  }

  #snapshot(channel: number): ApidSummary | undefined {
    const summary = this.#summaries[channel];
    if (!summary) return undefined;
    const crcFailures = this.#crcDoubts[channel]! < 0 ? summary.crcFailures : 0;
    return { ...structuredClone(summary), crcFailures };
  }

  #tryCrc({ buffer, start, end }: Packet, channel: number, summary: ApidSummary): void {
    const passes = checkCrc16(buffer, start, end);
    this.#crcDoubts[channel]! += passes ? -1 : 1;
    if (passes) return;
    summary.crc16 = false;
    summary.crcFailures++;
  }

  #follow(packet: Packet, summary: ApidSummary): void {
    const { sequenceCount: seq, index } = packet;
    const previous = summary.lastSeq;
    const status = this.#sequences.check(packet);
    if (status === 'repeat') summary.repeats++;
    else if (status === 'backwards') summary.backwards++;
    else if (status !== 'idle' && seq < previous) summary.wraps++;
    if (status !== 'gap') return;
    summary.missing += this.#sequences.missing;
    if (++summary.gaps <= GAPS_LISTED) summary.firstGaps.push({ index, previous, seq });
  }
}

/**
 * Counts the packets, gaps and repeats of each APID in an input, and keeps no packet. It looks ahead
 * by default.
 *
 * @group Counts and segments
 */
export async function summarisePackets(
  source: ByteSource,
  options: ParserOptions = {},
): Promise<Map<number, Readonly<ApidSummary>>> {
  const summary = new PacketSummary();
  const parser = new PacketParser({ ...options, lookAhead: options.lookAhead ?? true });
  for await (const fed of feedParser(source, parser)) {
    for (let packet = fed.next(); packet; packet = fed.next()) summary.add(packet);
  }
  return summary.apids;
}

function joined(telemetry: ApidSummary, commands: ApidSummary): ApidSummary {
  const firstGaps = [...telemetry.firstGaps, ...commands.firstGaps];
  const both = {
    ...telemetry,
    minLength: Math.min(telemetry.minLength, commands.minLength),
    maxLength: Math.max(telemetry.maxLength, commands.maxLength),
    firstGaps: firstGaps.sort((one, other) => one.index - other.index).slice(0, GAPS_LISTED),
    crc16: telemetry.crc16 && commands.crc16,
    commands: commands.packets,
  };
  for (const total of TOTALS) both[total] += commands[total];
  for (const flag of FLAG_NAMES) both.flags[flag] += commands.flags[flag];
  return both;
}

function emptySummary({ length, sequenceCount }: Packet): ApidSummary {
  return {
    packets: 0,
    bytes: 0,
    minLength: length,
    maxLength: length,
    firstSeq: sequenceCount,
    lastSeq: sequenceCount,
    gaps: 0,
    missing: 0,
    repeats: 0,
    wraps: 0,
    backwards: 0,
    duplicates: 0,
    firstGaps: [],
    flags: { continuation: 0, first: 0, last: 0, unsegmented: 0 },
    secondaryHeader: 0,
    crc16: true,
    crcFailures: 0,
  };
}
