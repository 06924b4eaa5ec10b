import { counted, viewOf } from '@glast/io';
import { DuplicateFinder } from '../sequence/duplicates.js';
import { CcsdsError, type Fault, type PacketFault, throwFault } from '../fault.js';
import { SequenceFlags } from '../header.js';
import type { Packet } from '../packet.js';
import type { ParserOptions } from '../parser/options.js';
import { PacketParser } from '../parser/parser.js';
import { Reassembler } from '../sequence/reassembler.js';
import { SequenceChecker, type SequenceStatus } from '../sequence/checker.js';
import {
  type ApidDescriptor,
  Descriptor,
  type DescriptorOptions,
  type LatDatagram,
} from './descriptor.js';
import { LAT_FIELD, LAT_HEADER_BYTES } from './layout.js';

/** A count of 0 this close after the last is a loss at the wrap, not the start of another run. */
const WRAP_MARGIN = 256;

/**
 * Reads LAT packets back into datagrams. Register each APID, then use it as a
 * {@link PacketParser}. With `resync`, a lost or damaged packet costs only its own datagram.
 *
 * A count that restarts at 0 between datagrams is no fault, so downlinks can be joined end to end.
 *
 * @remarks C: `CCSDS_apidDscTbl`
 * @group Fermi LAT datagrams
 */
export class LatInputStream {
  /** The parser underneath, for its counts. */
  readonly parser: PacketParser;
  readonly #descriptors = new Map<number, Descriptor>();
  readonly #unregistered = new Map<number, number>();
  readonly #sequences = new SequenceChecker();
  #duplicates = new DuplicateFinder();
  readonly #onFault: (fault: Fault) => void;
  readonly #hasFaultHandler: boolean;
  /** The APIDs whose checker has been shown, or has made, a break since their last datagram. */
  readonly #broken = new Set<number>();
  #swapped = new Uint8Array(0);
  #ended = false;
  #halted = false;

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for an option out of range. */
  constructor(options: ParserOptions = {}) {
    this.parser = new PacketParser(options);
    this.#onFault = options.onFault ?? throwFault;
    this.#hasFaultHandler = options.onFault !== undefined;
  }

  /** How many packets of each unregistered APID were passed over. Idle packets are left out. */
  get unregistered(): ReadonlyMap<number, number> {
    return this.#unregistered;
  }

  /** Whether a hook or a fault has ended the reading. */
  get stopped(): boolean {
    return this.#halted || this.parser.stopped;
  }

  /**
   * Starts reading an APID.
   *
   * @remarks C: `CCSDS_apidDscRegister`
   * @throws {@link CcsdsError} `CCSDS_ARGUMENT` if it is registered already.
   */
  register(apid: number, options: DescriptorOptions = {}): ApidDescriptor {
    if (this.#descriptors.has(apid)) {
      throw new CcsdsError('CCSDS_ARGUMENT', `APID ${apid} is registered already`);
    }
    const { maxDatagramBytes = 1 << 24 } = options;
    const onFault = (fault: Fault): void => {
      const isFromBreak = fault.kind === 'incomplete-group' && fault.reason !== 'too-large';
      if (this.#hasFaultHandler || !isFromBreak || !this.#broken.has(apid)) this.#onFault(fault);
    };
    const reassembler = new Reassembler({ maxHeldBytes: maxDatagramBytes, onFault });
    const settings = { ...options, maxDatagramBytes };
    const descriptor = new Descriptor(apid, settings, reassembler, this.#sequences);
    this.#descriptors.set(apid, descriptor);
    return descriptor;
  }

  /**
   * The descriptor of a registered APID.
   *
   * @remarks C: `CCSDS_apidDscFind`
   */
  find(apid: number): ApidDescriptor | undefined {
    return this.#descriptors.get(apid);
  }

  /** Gives the stream the next chunk. Leave the chunk as it is until `next` gives `undefined`. */
  push(chunk: Uint8Array): void {
    if (!this.#halted) this.parser.push(chunk);
  }

  /** Says that no more chunks will come. Call `next` for the last datagrams and faults. */
  end(): void {
    this.#ended = true;
    this.parser.end();
  }

  /** The next datagram, valid until the next call unless it is `lasting`; or `undefined` when more input is needed. */
  next(): LatDatagram | undefined {
    while (!this.#halted) {
      const packet = this.parser.next();
      if (!packet) {
        if (this.#ended)
          for (const { reassembler } of this.#descriptors.values()) reassembler.end();
        break;
      }
      const { apid } = packet;
      const descriptor = this.#descriptors.get(apid);
      if (descriptor) {
        const datagram = this.#admits(packet, descriptor) && this.#join(packet, descriptor);
        if (!datagram) continue;
        this.#broken.delete(apid);
        this.#halted = descriptor.processor?.(datagram) === 'stop';
        return datagram;
      }
      if (!packet.isIdle) this.#unregistered.set(apid, (this.#unregistered.get(apid) ?? 0) + 1);
    }
    return undefined;
  }

  /** Reads all that has been pushed, for a caller who works through processors alone. */
  drain(): void {
    while (this.next());
  }

  /** Iterates over what {@link LatInputStream.next} gives. */
  *[Symbol.iterator](): Generator<LatDatagram, void> {
    for (let datagram = this.next(); datagram; datagram = this.next()) yield datagram;
  }

  #admits(packet: Packet, descriptor: Descriptor): boolean {
    const { apid, offset, length, sequenceCount } = packet;
    const sequences = this.#sequences;
    let status: SequenceStatus = sequences.check(packet);
    if (status !== 'in-order' && this.#startsRun(packet, descriptor)) {
      status = 'first';
      sequences.set(apid, 0);
      this.#duplicates = new DuplicateFinder();
    }
    const isExpected = status === 'in-order' || status === 'first';
    const isDuplicate = this.#duplicates.isDuplicate(packet) && !isExpected;
    const { missing, previous } = sequences;
    if (isDuplicate) sequences.set(apid, previous);

    const { checker } = descriptor;
    const verdict = checker?.(packet, isDuplicate ? 'repeat' : status);
    this.#halted = verdict === 'stop';
    // A checker answers for the sequence, so with one, no fault of that is thrown.
    const reports = this.#hasFaultHandler || !checker;
    if (isDuplicate) {
      if (reports) this.#reject('duplicate', packet, 'came before, and is dropped');
      return false;
    }
    if (!isExpected && reports) {
      const loss = missing > 0 ? `${counted(missing, 'packet')} of APID ${apid} missing` : '';
      const jump = `the count goes from ${previous} to ${sequenceCount}`;
      const message = `${loss || `APID ${apid} is out of order`}: ${jump}`;
      this.#onFault({ kind: 'sequence', apid, offset, length, missing, message });
    }
    const isDropped = verdict === 'drop' || verdict === 'stop';
    if (checker && (isDropped || !isExpected)) this.#broken.add(apid);
    if (isDropped) descriptor.reassembler.lose(apid);
    return !isDropped;
  }

  #startsRun({ apid, sequenceCount, sequenceFlags }: Packet, descriptor: Descriptor): boolean {
    const { missing } = this.#sequences;
    if (sequenceCount !== 0 || (missing > 0 && missing < WRAP_MARGIN)) return false;
    const opens =
      sequenceFlags === SequenceFlags.first || sequenceFlags === SequenceFlags.unsegmented;
    const isRepeat = this.#sequences.previous === 0 && descriptor.reassembler.isOpen(apid);
    return opens && !isRepeat;
  }

  #join(packet: Packet, descriptor: Descriptor): LatDatagram | undefined {
    const { view, start, end } = packet;
    const { bridge: mode, reassembler, swap } = descriptor;
    const from = start + (mode === 'payload' ? LAT_FIELD.bridge : LAT_HEADER_BYTES);
    if (from > end) return this.#spoil(packet, descriptor, 'is too short for the LAT header');
    const bridge = mode === 'payload' ? undefined : view.getUint16(start + LAT_FIELD.bridge);
    const to = mode === 'pad' ? end - bridge! : end;
    if (from > to) return this.#spoil(packet, descriptor, `cannot hold its ${bridge} pad bytes`);
    const message = reassembler.add(packet, from, to);
    if (!message) return undefined;
    const size = message.data.length;
    if (size > descriptor.maxDatagramBytes) {
      return this.#spoil(packet, descriptor, `is over ${descriptor.maxDatagramBytes} bytes`);
    }
    if (swap && size % (swap / 8) !== 0) {
      return this.#spoil(packet, descriptor, `ends a datagram of ${size} bytes, not whole words`);
    }
    const time = {
      seconds: view.getUint32(start + LAT_FIELD.seconds),
      microseconds: view.getUint32(start + LAT_FIELD.microseconds),
    };
    const data = swap ? this.#swap(message.data, swap) : message.data;
    return { ...message, data: descriptor.lasting ? new Uint8Array(data) : data, time, bridge };
  }

  #swap(data: Uint8Array, bits: 16 | 32): Uint8Array {
    if (this.#swapped.length < data.length) this.#swapped = new Uint8Array(2 * data.length);
    const from = viewOf(data);
    const to = viewOf(this.#swapped);
    for (let at = 0; at < data.length; at += bits / 8) {
      if (bits === 32) to.setUint32(at, from.getUint32(at), true);
      else to.setUint16(at, from.getUint16(at), true);
    }
    return this.#swapped.subarray(0, data.length);
  }

  #spoil(packet: Packet, { reassembler }: Descriptor, flaw: string): undefined {
    reassembler.lose(packet.apid);
    this.#reject('malformed', packet, flaw);
    return undefined;
  }

  #reject(kind: PacketFault['kind'], packet: Packet, flaw: string): void {
    const { apid, offset, length } = packet;
    const message = `packet ${packet.sequenceCount} of APID ${apid} ${flaw}`;
    this.#onFault({ kind, apid, offset, length, message });
  }
}
