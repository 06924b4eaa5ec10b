import { countStep, HEADER_BYTES, MIN_PACKET_BYTES, SequenceFlags, viewOf } from './header.js';

/** A way of reading an input that fits its first bytes. The sizes are {@link ParserOptions}. */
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

const MOST = { gapBytes: 256, leadBytes: 1024, packets: 48 } as const;

/**
 * Finds how packets are wrapped, from the start of an input; 256 KiB is plenty. It looks for up to
 * 1024 bytes before the first packet and up to 256 between packets.
 *
 * @returns `undefined` if no reading gives a convincing run of packets.
 */
export function guessFraming(sample: Uint8Array): FramingGuess | undefined {
  const view = viewOf(sample);
  let best = { lead: 0, gap: 0, score: 0 };
  for (let lead = 0; lead <= MOST.leadBytes; lead++) {
    for (let gap = 0; gap <= MOST.gapBytes; gap++) {
      const score = scoreRun(view, lead, gap);
      // A later packet of the same run fits as well, so only a clearly better reading wins.
      if (score > 1.5 * best.score) best = { lead, gap, score };
    }
  }
  if (best.score === 0) return undefined;
  const prefixBytes = Math.min(best.lead, best.gap);
  return {
    fileHeaderBytes: best.lead - prefixBytes,
    prefixBytes,
    suffixBytes: best.gap - prefixBytes,
    marker: constantPrefix(sample, best.lead, best.gap, prefixBytes),
  };
}

function* headersOf(view: DataView, lead: number, gap: number): Generator<number, void> {
  for (
    let at = lead, hops = 0;
    at + HEADER_BYTES <= view.byteLength && hops < MOST.packets;
    hops++
  ) {
    yield at;
    at += view.getUint16(at + 4) + MIN_PACKET_BYTES + gap;
  }
}

/** 0 unless every header is legal and many continue an earlier one; then more is better. */
function scoreRun(view: DataView, lead: number, gap: number): number {
  if (lead >= view.byteLength || view.getUint8(lead) >> 5 !== 0) return 0;
  const counts = new Map<number, number>();
  let [packets, inOrder, repeated] = [0, 0, 0];
  for (const at of headersOf(view, lead, gap)) {
    const identity = view.getUint16(at);
    const count = view.getUint16(at + 2);
    if (identity >> 13 !== 0 || view.getUint32(at) === 0) return 0;
    // A table of small numbers reads as APID 0 or as short segments, often with rising counts.
    const isShortSegment =
      count >> 14 === SequenceFlags.continuation && view.getUint16(at + 4) < 16;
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
  lead: number,
  gap: number,
  size: number,
): Uint8Array | undefined {
  const first = Uint8Array.from(sample.subarray(lead - size, lead));
  const matches = (at: number): boolean => first.every((byte, n) => sample[at - size + n] === byte);
  return size > 0 && [...headersOf(viewOf(sample), lead, gap)].every(matches) ? first : undefined;
}
