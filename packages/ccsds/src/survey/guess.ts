import { countStep, HEADER_BYTES, MIN_PACKET_BYTES, SequenceFlags } from '../header.js';

/**
 * A way of reading an input that fits its first bytes. The sizes are {@link ParserOptions}.
 *
 * @group Unknown files
 */
export interface FramingGuess {
  /** The size of a header on the whole input. */
  readonly fileHeaderBytes: number;
  /** The bytes before each packet. */
  readonly prefixBytes: number;
  /** The bytes after each packet. */
  readonly suffixBytes: number;
  /** The prefix, if it is always the same. */
  readonly marker: Uint8Array | undefined;
}

/**
 * Why packets that are there cannot be read as they are.
 *
 * - `version`: their version bits are not 0.
 * - `swapped-16`: the two bytes of each 16-bit word of a header are swapped.
 * - `swapped-32`: the four bytes of each 32-bit word are reversed.
 *
 * @group Unknown files
 */
export type Misreading = 'version' | 'swapped-16' | 'swapped-32';

/** A way to read the headers of a sample. */
interface Reading {
  /** The bytes before the first header, and between one packet and the next. */
  readonly lead: number;
  readonly gap: number;
  readonly version: number;
  /** A header's byte `n` is found at `n ^ swap`. */
  readonly swap: 0 | 1 | 3;
}

const MOST = { gapBytes: 256, leadBytes: 1024, packets: 48 } as const;

/**
 * Finds how packets are wrapped, from the start of an input; 256 KiB is plenty. It looks for up to
 * 1024 bytes before the first packet and up to 256 between packets.
 *
 * @returns `undefined` if no reading gives a convincing run of packets.
 * @group Unknown files
 */
export function guessFraming(sample: Uint8Array): FramingGuess | undefined {
  let best: { reading?: Reading; score: number } = { score: 0 };
  for (let lead = 0; lead <= MOST.leadBytes; lead++) {
    for (let gap = 0; gap <= MOST.gapBytes && sample[lead]! >> 5 === 0; gap++) {
      const reading = { lead, gap, version: 0, swap: 0 } as const;
      const score = scoreRun(sample, reading);
      // A later packet of the same run fits as well, so only a clearly better reading wins.
      if (score > 1.5 * best.score) best = { reading, score };
    }
  }
  if (!best.reading) return undefined;
  const { lead, gap } = best.reading;
  const prefixBytes = Math.min(lead, gap);
  return {
    fileHeaderBytes: lead - prefixBytes,
    prefixBytes,
    suffixBytes: gap - prefixBytes,
    marker: constantPrefix(sample, best.reading, prefixBytes),
  };
}

/**
 * Tells, from the start of an input, whether its headers make better sense with their bytes swapped
 * or with another version number.
 *
 * @group Unknown files
 */
export function guessMisreading(
  sample: Uint8Array,
  framing: Partial<Omit<FramingGuess, 'marker'>> = {},
): Misreading | undefined {
  const { fileHeaderBytes = 0, prefixBytes = 0, suffixBytes = 0 } = framing;
  const lead = fileHeaderBytes + prefixBytes;
  const plain = { lead, gap: prefixBytes + suffixBytes, version: 0, swap: 0 } as const;
  const scores = new Map<Misreading | undefined, number>([
    [undefined, scoreRun(sample, plain)],
    ['version', scoreRun(sample, { ...plain, version: sample[lead]! >> 5 })],
    ['swapped-16', scoreRun(sample, { ...plain, swap: 1 })],
    ['swapped-32', scoreRun(sample, { ...plain, swap: 3 })],
  ]);
  return [...scores].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** The place and the three 16-bit words of each header. */
function* headersOf(
  sample: Uint8Array,
  { lead, gap, swap }: Reading,
): Generator<[at: number, identity: number, count: number, lengthField: number], void> {
  let at = lead;
  const word = (index: number): number =>
    (sample[at + (index ^ swap)]! << 8) | sample[at + ((index + 1) ^ swap)]!;
  for (let hops = 0; at + HEADER_BYTES <= sample.length && hops < MOST.packets; hops++) {
    yield [at, word(0), word(2), word(4)];
    at += word(4) + MIN_PACKET_BYTES + gap;
  }
}

/** 0 unless every header is legal and many continue an earlier one; then more is better. */
function scoreRun(sample: Uint8Array, reading: Reading): number {
  const counts = new Map<number, number>();
  let [packets, inOrder, repeated] = [0, 0, 0];
  for (const [, identity, count, lengthField] of headersOf(sample, reading)) {
    if (identity >> 13 !== reading.version || (identity | count) === 0) return 0;
    // A table of small numbers reads as APID 0 or as short segments, often with rising counts.
    const isShortSegment = count >> 14 === SequenceFlags.continuation && lengthField < 16;
    const isSmallNumbers = identity === 0 || isShortSegment;
    const last = isSmallNumbers ? undefined : counts.get(identity);
    const opensTwice = count >> 14 === SequenceFlags.first && count - 1 === last;
    if (last !== undefined && countStep(last, count) === 1 && !opensTwice) inOrder++;
    else if (last !== undefined && count >> 14 === SequenceFlags.unsegmented) repeated++;
    counts.set(identity, count);
    packets++;
  }
  const convinces = (inOrder > 0 || repeated > 2) && 3 * (inOrder + repeated) >= packets;
  return convinces ? 3 * inOrder + repeated : 0;
}

function constantPrefix(
  sample: Uint8Array,
  reading: Reading,
  size: number,
): Uint8Array | undefined {
  const first = Uint8Array.from(sample.subarray(reading.lead - size, reading.lead));
  const matches = ([at]: number[]): boolean =>
    first.every((byte, index) => sample[at! - size + index] === byte);
  return size > 0 && [...headersOf(sample, reading)].every(matches) ? first : undefined;
}
