import { LAT_HEADER_BYTES } from '@glast/ccsds';
import { counted } from '@glast/io';
import { type Datagram, DatagramError, MAX_DATAGRAM_BYTES, parseDatagram } from '@glast/lsf';
import type { HoldingStore } from '../store.js';
import { COUNT_MASK, PAD_UNIT, type PacketLabel, type Place } from './header.js';
import { type Mended, Mender } from './mender.js';
import type { Piece } from './pool.js';

/** A datagram whose checksum holds. */
export interface Arrival {
  readonly bytes: Uint8Array;
  readonly datagram: Datagram;
  /** Its first packet. */
  readonly head: PacketLabel;
  readonly packets: number;
  /** Whether its packets were out of order or mislabelled, or came from several passes. */
  readonly mended: boolean;
}

/** What an {@link Assembler} tells of. */
export interface AssemblerListener {
  arrival(arrival: Arrival): void;
  damage(place: Place, detail: string): void;
}

/** The packets of one APID since the last that started a datagram. */
interface Open {
  readonly bytes: Uint8Array;
  readonly labels: PacketLabel[];
  filled: number;
}

/** Joins packets in the order in which they come, and hands them to a mender if the checksum fails. */
export class Assembler {
  readonly #listener: AssemblerListener;
  readonly #mender: Mender;
  readonly #open = new Map<number, Open>();
  /** By APID, where its packets are joined. Were it made anew, a false length would cost a large buffer. */
  readonly #buffers = new Map<number, Uint8Array>();
  /** Of each sound datagram, to know its spare packets by: the time stamp, its APID and counts, its length. */
  readonly #sound: number[] = [];

  constructor(store: HoldingStore, listener: AssemblerListener) {
    this.#mender = new Mender(store);
    this.#listener = listener;
  }

  add(label: PacketLabel, view: DataView, at: number): void {
    const { apid, size, starts } = label;
    const payload = new Uint8Array(view.buffer, view.byteOffset + at + LAT_HEADER_BYTES, size);
    if (starts > 0) {
      this.#spill(apid);
      const buffer = this.#buffers.get(apid) ?? new Uint8Array(MAX_DATAGRAM_BYTES + PAD_UNIT);
      this.#buffers.set(apid, buffer);
      const bytes = buffer.subarray(0, starts + PAD_UNIT - 1);
      this.#open.set(apid, { bytes, labels: [], filled: 0 });
    }
    const open = this.#open.get(apid);
    if (!open || open.filled + size > open.bytes.length) {
      this.#spill(apid);
      return this.#mender.add(label, payload);
    }
    open.bytes.set(payload, open.filled);
    open.filled += size;
    open.labels.push(label);
    if (open.filled >= open.labels[0]!.starts) this.#close(apid, open);
  }

  /** Ends a pass. What it leaves unfinished may be finished by another. */
  endPass(): void {
    for (const apid of [...this.#open.keys()]) this.#spill(apid);
    for (const mended of this.#mender.mendLatest()) this.#takeMended(mended);
  }

  /** Gives up on the datagrams that are under way, without calling them damage. */
  dropOpen(): void {
    this.#open.clear();
  }

  /** Mends what can be, after the last pass, and pauses after each so that it can be delivered. */
  *finish(): Generator<void, void> {
    for (const mended of this.#mender.mendAll()) yield this.#takeMended(mended);
  }

  /**
   * Reports the packets that are part of no sound datagram.
   *
   * @param trustCounts - Whether a packet with a sound datagram's time stamp may be from a later one.
   */
  reportLeftovers(trustCounts: boolean): void {
    const { pool } = this.#mender;
    const sound = this.#sound;
    const rivals = this.#rivalHeads();
    for (let index = 0; index < sound.length; index += 3) {
      const group = pool.at(sound[index]!);
      if (!group) continue;
      const { apid, first, packets } = unpackCounts(sound[index + 1]!);
      const counts = Array.from({ length: packets }, (_, slot) => (first + slot) & COUNT_MASK);
      const inRange = counts.flatMap((count) => group.withCount(count));
      const spare = trustCounts || group.size > 4 * (packets + 1) ? inRange : group.pieces;
      const lengths = rivals.get(group.time);
      for (const piece of new Set(spare)) {
        if (piece.apid === apid && !lengths?.has(piece.starts || piece.follows)) pool.remove(piece);
      }
    }
    for (const { pieces } of pool.groups) {
      const head = pieces.find(({ starts }) => starts > 0);
      this.#listener.damage(
        head ?? pieces[0]!,
        `${describeLeftovers(pieces, head)}. What it held is lost.`,
      );
    }
  }

  /**
   * By time stamp, the lengths that stranded first packets claim and no sound datagram has. They are of
   * another run over the same events, whose loss must not pass for a spoilt copy.
   */
  #rivalHeads(): Map<number, Set<number>> {
    const rivals = new Map<number, Set<number>>();
    for (const { time, pieces } of this.#mender.pool.groups) {
      rivals.set(time, new Set(pieces.map(({ starts }) => starts).filter((length) => length > 0)));
    }
    const sound = this.#sound;
    for (let index = 0; index < sound.length; index += 3) {
      const lengths = rivals.get(sound[index]!);
      if (!lengths?.size) continue;
      const length = sound[index + 2]!;
      lengths.delete(length);
      for (let bit = 1; bit <= MAX_DATAGRAM_BYTES; bit *= 2) lengths.delete(length ^ bit);
    }
    return rivals;
  }

  #close(apid: number, { bytes, labels }: Open): void {
    const head = labels[0]!;
    const whole = bytes.slice(0, head.starts);
    const datagram = parse(whole);
    if (datagram instanceof DatagramError && datagram.code === 'LSF_CHECKSUM')
      return this.#spill(apid);
    this.#open.delete(apid);
    // What was out of order just before is likely whole by now, and goes first.
    for (const earlier of this.#mender.mendLatest()) this.#takeMended(earlier);
    const mended = labels.some(({ count }, slot) => count !== ((head.count + slot) & COUNT_MASK));
    this.#take(datagram, { bytes: whole, head, packets: labels.length, mended });
  }

  #takeMended({ bytes, head, packets, copies }: Mended): void {
    const datagram = parse(bytes);
    for (let copy = 0; copy < copies; copy++)
      this.#take(datagram, { bytes, head, packets, mended: true });
  }

  #take(datagram: Datagram | DatagramError, rest: Omit<Arrival, 'datagram'>): void {
    const { head, packets } = rest;
    this.#sound.push(head.time, packCounts(head.apid, head.count, packets), head.starts);
    if (datagram instanceof DatagramError) this.#listener.damage(head, lossOf(datagram));
    else this.#listener.arrival({ ...rest, datagram });
  }

  #spill(apid: number): void {
    const open = this.#open.get(apid);
    if (!open) return;
    this.#open.delete(apid);
    let at = 0;
    for (const label of open.labels)
      this.#mender.add(label, open.bytes.subarray(at, (at += label.size)));
  }
}

/** What to say of a datagram that was refused. */
export function lossOf({ detail }: { readonly detail: string }): string {
  return `${detail.replace(/\.$/, '')}. What it held is lost.`;
}

function parse(bytes: Uint8Array): Datagram | DatagramError {
  try {
    return parseDatagram(bytes);
  } catch (error) {
    if (error instanceof DatagramError) return error;
    throw error;
  }
}

function packCounts(apid: number, first: number, packets: number): number {
  return packets * 2 ** 25 + ((apid << 14) | first);
}

function unpackCounts(packed: number): { apid: number; first: number; packets: number } {
  const low = packed % 2 ** 25;
  return { apid: low >> 14, first: low & COUNT_MASK, packets: Math.floor(packed / 2 ** 25) };
}

function describeLeftovers(pieces: readonly Piece[], head: Piece | undefined): string {
  const datagram = `a datagram of APID ${(head ?? pieces[0]!).apid}`;
  if (!head)
    return `${datagram} lacks its start: only ${counted(pieces.length, 'later packet')} came`;
  const packets = Math.ceil(head.starts / head.size);
  const missing = packets - new Set(pieces.map(({ count }) => count)).size;
  return missing > 0
    ? `${datagram} lacks ${missing} of its ${packets} packets`
    : `${datagram} fails its checksum: it was damaged after it was written`;
}
