import { MIN_PACKET_BYTES } from '@glast/ccsds';
import { counted } from '@glast/io';
import { ByteList, isAll } from '../bytes.js';
import type { FaultKind } from '../fault.js';
import { CUT_HEADER, headerLength, isIdlePacket, NOT_A_PACKET, packetLength } from './length.js';

/** What an {@link Assembler} finds. Offsets are those of the frames, as they were given. */
export interface AssemblerSink {
  /** A whole packet, idle or not, whose bytes last only for the call. */
  packet(bytes: Uint8Array, start: number, end: number, offset: number): void;
  fault(kind: FaultKind, offset: number, message: string): void;
}

/** Puts together the packets of one virtual channel. Where they disagree, the pointer wins. */
export class Assembler {
  /** Whole packets whose header lay in two frames. */
  splitHeaders = 0;
  /** Unfinished packets that were given up, fill included. */
  dropped = 0;
  readonly #sink: AssemblerSink;
  readonly #held = new ByteList();
  #heldOffset = 0;
  #isHeaderSplit = false;
  #followsZeros = false;
  /** Bytes of a packet whose start was not seen, and the offset of the first frame with some. */
  #strayBytes = 0;
  #strayOffset = 0;
  /** Why such bytes would come now: the input has just begun, a loss is known, or for no reason. */
  #excuse: 'start' | 'loss' | undefined = 'start';

  constructor(sink: AssemblerSink) {
    this.#sink = sink;
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** Takes a frame's packet zone. `pointer` is `undefined` if no packet begins in it. */
  push(zone: Uint8Array, pointer: number | undefined, offset: number): void {
    if (pointer !== undefined && pointer >= zone.length) {
      const message = `the first header pointer is ${pointer}, but the frame has only ${counted(zone.length, 'byte')} of data`;
      this.#sink.fault('badPointer', offset, message);
      this.interrupt('a frame with a bad pointer');
      return;
    }
    const tail = pointer ?? zone.length;
    if (this.isHolding) this.#continue(zone, tail, pointer !== undefined);
    else if (tail > 0) {
      if (this.#strayBytes === 0) this.#strayOffset = offset;
      this.#strayBytes += tail;
    }
    if (pointer === undefined) return;
    this.#reportStrayBytes();
    this.#excuse = undefined;
    this.#takePackets(zone, pointer, offset);
  }

  /** Gives up the unfinished packet, because of a loss that has been reported. */
  interrupt(cause: string): void {
    if (this.isHolding) this.#drop(`the rest of it was lost with ${cause}`);
    if (this.#excuse === undefined) this.#reportStrayBytes();
    this.#excuse = 'loss';
  }

  end(): void {
    if (this.#excuse === undefined) this.#reportStrayBytes();
    if (!this.isHolding || this.#isHoldingFill()) return;
    const message = `the input ends ${counted(this.#held.length, 'byte')} into a packet, which is left out`;
    this.#sink.fault('unfinished', this.#heldOffset, message);
  }

  #continue(zone: Uint8Array, end: number, mustFinish: boolean): void {
    const held = this.#held;
    const wasFill = mustFinish && this.#isHoldingFill();
    held.add(zone, 0, end);
    const length = packetLength(held.buffer, 0, held.length);
    if (length === held.length) {
      if (this.#isHeaderSplit) this.splitHeaders++;
      held.length = 0;
      this.#sink.packet(held.buffer, 0, length, this.#heldOffset);
    } else if (mustFinish || (length !== CUT_HEADER && length < held.length)) {
      // Fill may stop at the end of its frame. Bytes that then belong to nothing are a loss.
      const isFill = wasFill && end === 0;
      this.#drop("its length disagrees with the next frame's pointer", isFill);
      this.#excuse = 'loss';
    }
  }

  #takePackets(zone: Uint8Array, from: number, offset: number): void {
    const end = zone.length;
    let previous = -1;
    for (let at = from; at < end;) {
      const length = packetLength(zone, at, end);
      if (length === NOT_A_PACKET) {
        // Some senders fill the rest of a frame with one value.
        if (end - at > 1 && isAll(zone, at, end, zone[at]!)) return;
        const message = `no packet begins at byte ${at} of the frame's data, so the rest of it is left out`;
        this.#sink.fault('notPacket', offset, message);
        this.#excuse = 'loss';
        return;
      }
      if (length === CUT_HEADER || at + length > end) {
        this.#held.add(zone, at, end);
        this.#heldOffset = offset;
        this.#isHeaderSplit = end - at < headerLength(zone[at]!);
        this.#followsZeros = previous >= 0 && isZeroPacket(zone, previous, at);
        return;
      }
      this.#sink.packet(zone, at, at + length, offset);
      previous = at;
      at += length;
    }
  }

  /** Whether the unfinished packet is idle, or the last few bytes of some fill. */
  #isHoldingFill(): boolean {
    const { buffer, length } = this.#held;
    // One or two zeros also begin a real packet with a low APID.
    if (isAll(buffer, 0, length, 0)) return length > 2 || this.#followsZeros;
    return length > 1 && (isIdlePacket(buffer, 0) || isAll(buffer, 0, length, 0xff));
  }

  #drop(why: string, isFill: boolean = this.#isHoldingFill()): void {
    this.dropped++;
    this.#held.length = 0;
    if (!isFill) this.#sink.fault('dropped', this.#heldOffset, `a packet is left out: ${why}`);
  }

  #reportStrayBytes(): void {
    if (this.#strayBytes === 0) return;
    const bytes = counted(this.#strayBytes, 'byte');
    this.#strayBytes = 0;
    if (this.#excuse === 'start') {
      const message = `the input begins inside a packet, whose last ${bytes} cannot be used`;
      this.#sink.fault('unstarted', this.#strayOffset, message);
    } else if (this.#excuse === undefined) {
      this.#sink.fault('dropped', this.#strayOffset, `no packet accounts for ${bytes} of data`);
    }
  }
}

/** Whether a packet is what seven bytes of zero fill read as. */
export function isZeroPacket(bytes: Uint8Array, start: number, end: number): boolean {
  return end - start === MIN_PACKET_BYTES && isAll(bytes, start, end, 0);
}
