import { isAll, wordAt } from '../../bytes.js';
import {
  countOf,
  countStep,
  type FrameType,
  HEADER_BYTES,
  noPacketStart,
  secondaryHeaderLength,
} from '../../frames/header.js';
import { Assembler, isZeroPacket } from '../../packets/assembler.js';
import { apidOf, isIdlePacket, NOT_A_PACKET, packetLength } from '../../packets/length.js';
import { tally } from '../tally.js';

/** The good frames of one virtual channel, in order. */
export interface ChannelSample {
  readonly type: FrameType;
  readonly channel: number;
  readonly frames: readonly Uint8Array[];
  readonly hasFecf: boolean;
}

/** How well packets fit one placing of the packet zone. */
export interface Trial {
  /** The bytes that are passed over before the data field, beyond what the header states. */
  readonly lead: number;
  /** The same after it. */
  readonly trail: number;
  /** Packets that end exactly at the zone's end, or at the next frame's pointer. */
  readonly agreements: number;
  /** Places where lengths and pointers disagree. */
  readonly conflicts: number;
  readonly bits: number;
}

interface Zone {
  readonly bytes: Uint8Array;
  /** `undefined` if no packet starts. */
  readonly pointer: number | undefined;
  /** Whether the channel's frame before it is there. */
  readonly follows: boolean;
}

const BITS = {
  agreement: 10,
  spannedFrame: 8,
  /** For a frame with a packet whose count follows its APID's last, and for each such packet. */
  sequence: 18,
  eachInSequence: 2,
  idle: 12,
  conflict: -6,
  zeros: -8,
};

/** Reads a channel's packets with the zone so placed, and weighs what comes out. */
export function tryPackets(sample: ChannelSample, lead: number, trail: number): Trial {
  const trial = { lead, trail, agreements: 0, conflicts: 0, bits: 0 };
  const counts = new Map<number, number>();
  let lastAgreeing = NaN;
  let isInterrupting = false;
  let current = { index: 0, end: 0, bits: 0, hasZeros: false };
  const assembler = new Assembler({
    packet(bytes, start, end, firstFrame) {
      if (isZeroPacket(bytes, start, end)) return void (current.hasZeros = true);
      // Fill comes last. Zeros before a packet are more likely an insert zone.
      if (current.hasZeros) trial.bits += BITS.zeros;
      current.hasZeros = false;
      const word = end - start > 4 ? wordAt(bytes, start, 1) : 0;
      const isIdle = isIdlePacket(bytes, start);
      if (word >>> 29 === 0 && word !== 0) {
        const apid = apidOf(bytes, start);
        const isNext = counts.get(apid) === ((word - 1) & 0x3fff);
        counts.set(apid, word & 0x3fff);
        if (isNext) trial.bits += BITS.eachInSequence;
        current.bits = Math.max(current.bits, isNext ? BITS.sequence : isIdle ? BITS.idle : 0);
      }
      const spanned = current.index - firstFrame;
      if (spanned === 0 && end < current.end) return;
      // The same bytes again would agree again, packets or not.
      if (word === lastAgreeing && !isIdle && spanned < 2) return;
      lastAgreeing = word;
      trial.agreements++;
      // In a short zone a length hits the mark by chance more often.
      trial.bits +=
        Math.min(BITS.agreement, Math.log2(current.end) + 3) +
        BITS.spannedFrame * Math.max(0, spanned - 1);
    },
    fault(kind) {
      if (kind === 'unstarted' || isInterrupting) return;
      trial.conflicts++;
      trial.bits += BITS.conflict;
    },
  });
  zonesOf(sample, lead, trail).forEach(({ bytes, pointer, follows }, index) => {
    isInterrupting = !follows && index > 0;
    if (isInterrupting) assembler.interrupt('');
    isInterrupting = false;
    current = { index, end: bytes.length, bits: 0, hasZeros: false };
    assembler.push(bytes, pointer, index);
    trial.bits += current.bits;
  });
  return trial;
}

/** Whether an AOS channel has pointers at this lead that mostly point at what may be a packet. */
export function isPlausibleLead(sample: ChannelSample, lead: number): boolean {
  const frames = sample.frames.slice(0, 128);
  let starts = 0;
  let misses = 0;
  for (const frame of frames) {
    const { start, end, pointer } = placeZone(sample, frame, lead, 0);
    if (pointer >= noPacketStart(frame.length) - 1) continue;
    const at = start + pointer;
    if (at >= end || packetLength(frame, at, end) === NOT_A_PACKET) misses++;
    else if (!isAll(frame, at, Math.min(end, at + 7), 0)) starts++;
    if (misses > 0.3 * frames.length) return false;
  }
  return starts > 0;
}

/** The trails that would make most packets lead to the next pointer, likeliest first. */
export function likelyTrails(sample: ChannelSample, lead: number): number[] {
  const votes: number[] = [];
  let open: { zone: Zone; index: number } | undefined;
  zonesOf(sample, lead, 0).forEach((zone, index) => {
    if (!zone.follows) open = undefined;
    if (zone.pointer === undefined) return;
    const bytes = open?.zone.bytes ?? zone.bytes;
    for (let at = open?.zone.pointer ?? Infinity, last = 0; at < bytes.length;) {
      const stated = packetLength(bytes, at, bytes.length);
      // A header that the true end cuts states nothing, so the last packet's length is tried too.
      for (const length of new Set([stated, last])) {
        const room = (at + length - zone.pointer) / (index - open!.index);
        const fits = length > 0 && Number.isInteger(room) && room > at && room <= bytes.length;
        if (fits) votes.push(bytes.length - room);
      }
      if (stated <= 0) break;
      at += last = stated;
    }
    open = { zone, index };
  });
  return tally(votes)
    .sort((left, right) => right[1] - left[1] || left[0] - right[0])
    .slice(0, 3)
    .map(([trail]) => trail);
}

/** Where the zone lies in a frame, and the frame's pointer as sent. */
export function placeZone(
  { type, hasFecf }: ChannelSample,
  frame: Uint8Array,
  lead: number,
  trail: number,
): { start: number; end: number; pointer: number } {
  const isTm = type === 'tm';
  const start = HEADER_BYTES + lead + (isTm ? secondaryHeaderLength(frame) : 2);
  const end = frame.length - trail - (hasFecf ? 2 : 0) - (isTm && frame[1]! & 1 ? 4 : 0);
  const at = isTm ? 4 : start - 2;
  const pointer = ((frame[at]! << 8) | frame[at + 1]!) & noPacketStart(frame.length);
  return { start, end: Math.max(start, end), pointer };
}

function zonesOf(sample: ChannelSample, lead: number, trail: number): Zone[] {
  const { type, frames } = sample;
  const zones: Zone[] = [];
  let follows = false;
  frames.forEach((frame, at) => {
    follows &&= countStep(type, countOf(type, frames[at - 1]!), countOf(type, frame)) === 1;
    const { start, end, pointer } = placeZone(sample, frame, lead, trail);
    const noStart = noPacketStart(frame.length);
    if (pointer === noStart - 1) return;
    const bytes = frame.subarray(start, end);
    zones.push({ bytes, pointer: pointer === noStart ? undefined : pointer, follows });
    follows = true;
  });
  return zones;
}
