import { CELL_WORDS, isBuilderWord } from '../format/layout.js';
import type { InputWindow } from './input-window.js';
import {
  BAD_LENGTH,
  chainLength,
  CUT_OFF,
  FILLER_BYTES,
  type Framing,
  type Problem,
  SCRATCH_WORDS,
  type Unit,
} from './unit.js';

/*
 * A packet is seven scratch words, a descriptor and a payload, all big-endian. The descriptor:
 *
 *   31-30           29-27            26-17          16-0
 *   receive status  transfer status  payload words  place in the ring buffer
 *
 * Each packet of an event but the first opens with a restart cell, whose first word repeats the
 * top half of the event's first builder word and numbers the packet.
 */
export const PACKET_HEADER_BYTES = 4 * (SCRATCH_WORDS + 1);
/** The two statuses, as bits 31-27, of a good packet whose event goes on in the next. */
export const CONTINUES = 0b11_000;
const ENDS = 0;
const DESCRIPTOR_OFFSET = 4 * SCRATCH_WORDS;
/** What it takes to tell that a packet opens an event: its header, a builder and a summary word. */
const OPENING_BYTES = PACKET_HEADER_BYTES + 8;

const FAILED = 'a packet has an error status';
const LOST_PACKET = 'an event of several packets lacks one';

function payloadWords(descriptor: number): number {
  return (descriptor >>> 17) & 0x3ff;
}

function packetNumber(builder: number): number {
  return (builder >>> 8) & 31;
}

export const packetFraming: Framing = {
  name: 'packet',

  startsAt: (input, at) => input.has(at + OPENING_BYTES) && opensEvent(input.view, at),

  read(input, at, unit) {
    const body = (unit.bodyAt = at + PACKET_HEADER_BYTES);
    if (!input.has(body + 4)) return CUT_OFF;
    const descriptor = input.view.getInt32(at + DESCRIPTOR_OFFSET);
    const builder = input.view.getInt32(body);
    if (!isBuilderWord(builder)) return 'a packet does not start with a contribution';
    if (packetNumber(builder) !== 0) return LOST_PACKET;
    if (descriptor >>> 27 !== ENDS) return joinPackets(input, at, builder, unit);

    const length = payloadWords(descriptor);
    unit.after = unit.bodyAt + 4 * length;
    if (!input.has(unit.after)) return CUT_OFF;
    return unit.holdStored(length, false);
  },
};

/**
 * Steps over the commonest units of a packet file with little work: events that are whole in one
 * packet, and have the start of another behind them. See {@link EventCursor.skimmableAt}.
 *
 * @group Reading without allocating
 */
export class PacketSkimmer {
  /** Where the words of the latest event start, in bytes. They are big-endian. */
  storedAt = 0;
  /** Its length in words. */
  length = 0;
  /** Where the next packet starts. */
  after = 0;

  /**
   * Measures the event whose packet starts at byte `at`, using the bytes before `end`.
   *
   * @returns False if it is of another kind, or in any doubt. Leave that one to the cursor.
   */
  take(view: DataView, at: number, end: number): boolean {
    if (at + OPENING_BYTES > end) return false;
    const descriptor = view.getInt32(at + DESCRIPTOR_OFFSET);
    const stored = payloadWords(descriptor);
    this.storedAt = (at + PACKET_HEADER_BYTES) | 0;
    const after = (this.after = (this.storedAt + 4 * stored) | 0);
    if (descriptor >>> 27 !== ENDS || after + OPENING_BYTES > end) return false;
    const length = (this.length = chainLength(view, this.storedAt, stored, false));
    return length >= 0 && 4 * (stored - length) <= FILLER_BYTES && opensEvent(view, after);
  }
}

function opensEvent(view: DataView, at: number): boolean {
  const body = at + PACKET_HEADER_BYTES;
  const builder = view.getInt32(body);
  if (!isBuilderWord(builder) || packetNumber(builder) !== 0) return false;
  const length = payloadWords(view.getInt32(at + DESCRIPTOR_OFFSET));
  const summary = view.getInt32(body + 4);
  const wholeCells = length > 0 && (length & (CELL_WORDS - 1)) === 0;
  // A summary word has its start bit set and bits 19-16 clear.
  return wholeCells && (summary & 0x800f_0000) >>> 16 === 0x8000;
}

function joinPackets(input: InputWindow, first: number, builder: number, unit: Unit): Problem {
  const joined = unit.spare;
  let filled = 0;
  for (let at = first, number = 0; ; number++) {
    const payload = at + PACKET_HEADER_BYTES;
    if (!input.has(payload + 4)) return CUT_OFF;
    const descriptor = input.bits(at + DESCRIPTOR_OFFSET);
    const opening = input.bits(payload);
    if (opening >>> 16 !== builder >>> 16 || packetNumber(opening) !== number % 32) {
      return LOST_PACKET;
    }
    const status = descriptor >>> 27;
    if (status !== ENDS && status !== CONTINUES) return FAILED;
    const restart = number === 0 ? 0 : CELL_WORDS;
    const length = payloadWords(descriptor) - restart;
    if (length < (status === ENDS ? 0 : 1) || filled + length > joined.length) return BAD_LENGTH;
    at = payload + 4 * (restart + length);
    if (!input.has(at)) return CUT_OFF;

    const from = input.load(payload + 4 * restart, length, false);
    const { words } = input;
    for (let index = 0; index < length; index++) joined[filled++] = words[from + index]!;
    if (status === ENDS) {
      unit.after = at;
      unit.packets = number + 1;
      return unit.hold(joined, 0, filled, 'flight');
    }
  }
}
