import { countStep, IDLE_APID, MIN_PACKET_BYTES, SequenceFlags } from '../header.js';
import type { Frames } from '../parser/frames.js';
import { type History, identityOf, isFamiliar, shapeOf } from './history.js';
import { identityBit, type Step } from './path.js';

/** The bits that it takes to state each field, given the last packet of the same identity. */
const SURPRISE = { identity: 3, newShape: 3, usualSize: 1, newSize: 3, firstNewSize: 6 } as const;
const COUNT_SURPRISE = { expected: 1, same: 4, near: 8, other: 17 } as const;
/** The evidence for a new identity: by its first byte against those seen, and by its flags. */
const KINSHIP = { same: 4, sameButForApid: 1, other: -6, noneSeen: -1 } as const;
const BY_FLAGS = [-3, 0, -1, 2] as const;
/** The evidence of a marker, of being among `knownApids`, and the most for a stranger after a skip. */
const EVIDENCE = { marker: 12, listed: 8, adrift: 10 } as const;
/** A header that takes fewer bits as payload may well be a table of small numbers. */
const PLAIN_BITS = { any: 21, continuation: 27, newcomer: 30 } as const;
/** What any other header of a known identity is taken to cost as payload. */
const KNOWN_BITS = { twin: 48, other: 34 } as const;
/** How many packets back a path is searched, and how far from the expected a count is near. */
const [RECALL, NEAR] = [64, 64];

/** Whether a header is worth weighing where no packet leads to it. */
export function standsOut(frames: Frames, history: History, at: number): boolean {
  return history.knows(frames.word(at)) || bitsAsPayload(frames, at) >= plainBits(frames.word(at));
}

function plainBits(word: number): number {
  return PLAIN_BITS[(shapeOf(word) & 3) === SequenceFlags.continuation ? 'continuation' : 'any'];
}

/**
 * Gives a step its evidence: the bits that its header would take as payload, less those that it
 * takes given the packets before. One that is borne out is not held to be false for being odd.
 */
export function weigh(step: Step, frames: Frames, history: History): Step {
  const { word, size } = step;
  const before = step.before!;
  const habit = history.habitOf(word);
  let sibling: Step | undefined;
  let isUsual = isFamiliar(history.table, word, size);
  let hasShape = history.knowsShape(word);
  for (let other = before, back = RECALL; back-- > 0; other = other.before!) {
    if (!(other.identities & identityBit(word)) || (sibling && isUsual && hasShape)) break;
    if (identityOf(other.word) !== identityOf(word)) continue;
    sibling ??= other;
    isUsual ||= other.size === size;
    hasShape ||= shapeOf(other.word) === shapeOf(word);
  }
  const last = sibling ?? habit;
  let bits = bitsAsPayload(frames, step.start);
  if (last) {
    // All runs of real-looking headers count the same, or a pattern in payloads could outbid its own.
    if (step.isBorneOut && sibling === before && before.size === size) bits = KNOWN_BITS.twin;
    else if (bits >= PLAIN_BITS.continuation) bits = KNOWN_BITS.other;
    else bits -= 2 * Math.max(0, (habit ? PLAIN_BITS.any : plainBits(word)) - bits);
    // No group opens or closes twice running.
    if (sibling && shapeOf(sibling.word) === shapeOf(word) && (shapeOf(word) & 3) % 3)
      hasShape = false;
    step.advance = sibling ? countStep(sibling.word, word) : history.advanceTo(word);
    bits -= SURPRISE.identity + (hasShape ? 0 : SURPRISE.newShape);
    bits -= countSurprise(step.advance, last.advance);
    bits -= sizeSurprise(size, isUsual ? undefined : last.size, habit?.variety ?? 1);
  } else {
    bits = weighNewcomer(step) + Math.min(0, bits - PLAIN_BITS.newcomer) / 2;
    if (frames.framing.knownApids) bits += EVIDENCE.listed;
  }
  if (frames.framing.marker) bits += EVIDENCE.marker;
  // What payloads repeat looks like a packet too, but is only ever reached by skipping.
  const isProven = history.isEstablished(word) || (sibling?.run && sibling.advance >= 0);
  if (before.end !== step.start && !isProven) bits = Math.min(bits, EVIDENCE.adrift);
  step.evidence = step.isBorneOut ? Math.max(bits, 0) : bits;
  return step;
}

function weighNewcomer({ before, word, size }: Step): number {
  const { firstBytes, longest } = before!;
  const byte = word >>> 24;
  const isIdle = shapeOf(word) === 4 * IDLE_APID + SequenceFlags.unsegmented;
  const style = (firstBytes >>> (byte & 0x18)) & 0xff ? KINSHIP.sameButForApid : KINSHIP.other;
  // Often only the first segment of a group has a secondary header.
  const kin = (1 << byte) | ((shapeOf(word) & 3) === SequenceFlags.first ? 1 << (byte & ~8) : 0);
  const kinship = isIdle || firstBytes & kin ? KINSHIP.same : style;
  const excess = Math.max(0, Math.log2(size / Math.max(longest, 1024)));
  return BY_FLAGS[shapeOf(word) & 3]! + (firstBytes === 0 ? KINSHIP.noneSeen : kinship - excess);
}

function countSurprise(advance: number, lastAdvance: number): number {
  const { expected, same, near, other } = COUNT_SURPRISE;
  if (advance === 1 || advance === lastAdvance) return expected;
  if (advance === 0) return same;
  return advance <= NEAR || Math.abs(advance - lastAdvance) <= NEAR ? near : other;
}

/** @param lastSize - The size before, if this one has not been seen. */
function sizeSurprise(size: number, lastSize: number | undefined, variety: number): number {
  if (lastSize === undefined) return SURPRISE.usualSize + Math.min(8, Math.log2(variety));
  const digits = Math.log2(Math.min(size, 4 * (Math.abs(size - lastSize) + 1)));
  return digits + (variety === 1 ? SURPRISE.firstNewSize : SURPRISE.newSize);
}

/** Payloads are rich in zeros, in small numbers and in 16-bit samples like the one before. */
function bitsAsPayload(frames: Frames, at: number): number {
  const [word, length] = [frames.word(at), frames.size(at) - MIN_PACKET_BYTES];
  const identity = byteBits(word >>> 24, 0) + byteBits((word >> 16) & 0xff, word >>> 24);
  return identity + pairBits(word, word >> 16) + pairBits(length, word);
}

function pairBits(pair: number, before: number): number {
  return byteBits((pair >> 8) & 0xff, (before >> 8) & 0xff) + byteBits(pair & 0xff, before & 0xff);
}

function byteBits(byte: number, before: number): number {
  if (byte === 0 || byte === before) return 2;
  return byte < 16 ? 5 : 8;
}
