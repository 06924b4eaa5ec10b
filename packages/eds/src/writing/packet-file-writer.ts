import { viewOf } from '@glast/io';
import { EbfError } from '../error.js';
import { CONTINUES, PACKET_HEADER_BYTES } from '../framing/packet.js';
import { FILLER_BYTES, SCRATCH_WORDS } from '../framing/unit.js';
import { CELL_WORDS, MAX_EVENT_WORDS } from '../format/layout.js';

/** The payload of a full packet, restart cell included, as the collaboration's writer cuts it. */
const PACKET_WORDS = 992;
const PADDING_WORDS = FILLER_BYTES / 4;
const RING_WORDS = 0x2_0000;

/**
 * Writes events as an EBF packet file, splitting long ones over several packets.
 *
 * It collects bytes in a buffer of its own; call {@link PacketFileWriter.take} now and then.
 *
 * @group Writing
 */
export class PacketFileWriter {
  #view = new DataView(new ArrayBuffer(1 << 16));
  #length = 0;
  #ringPlace = 0;

  /** The bytes that are waiting to be taken. */
  get byteLength(): number {
    return this.#length;
  }

  /**
   * Adds an event's words as they are.
   *
   * @param scratch - Up to seven words for the free part of each packet's header.
   * @throws {@link EbfError} `EBF_UNWRITABLE` if the event is empty or over {@link MAX_EVENT_WORDS}.
   */
  add(words: Uint32Array, start = 0, end = words.length, scratch?: Uint32Array): void {
    if (start < 0 || end > words.length || end <= start || end - start > MAX_EVENT_WORDS) {
      const detail = `words ${start} to ${end} of ${words.length} are no event: it has 1 to ${MAX_EVENT_WORDS}.`;
      throw new EbfError('EBF_UNWRITABLE', detail);
    }
    const before = this.#length;
    for (let from = start, number = 0; from < end; number++) {
      const restart = number === 0 ? 0 : CELL_WORDS;
      const count = Math.min(end - from, PACKET_WORDS - restart);
      const payload = (restart + count + PADDING_WORDS - 1) & -PADDING_WORDS;
      const status = from + count < end ? CONTINUES : 0;
      let at = this.#openPacket(status, payload, scratch);
      const view = this.#view;
      if (restart) {
        view.setInt32(at, (words[start]! & 0xffff_0000) | ((number & 31) << 8) | 1);
        for (let index = 1; index < restart; index++) view.setInt32(at + 4 * index, 0);
        at += 4 * restart;
      }
      for (const to = from + count; from < to; at += 4) view.setInt32(at, words[from++]!);
      for (; at < this.#length; at += 4) view.setInt32(at, 0);
    }
    this.#ringPlace = (this.#ringPlace + ((this.#length - before) >> 2)) % RING_WORDS;
  }

  /** Hands over the bytes so far. They are valid until the next {@link PacketFileWriter.add}. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.#view.buffer, 0, this.#length);
    this.#length = 0;
    return bytes;
  }

  /**
   * Makes what another writer gave, such as one in another thread, the next part of this one's file,
   * in place. Take this one's own bytes first.
   */
  adopt(bytes: Uint8Array): Uint8Array {
    const view = viewOf(bytes);
    for (let at = 0, place = this.#ringPlace; at < bytes.length;) {
      const word = view.getInt32(at + 4 * SCRATCH_WORDS);
      view.setInt32(at + 4 * SCRATCH_WORDS, (word & -RING_WORDS) | this.#ringPlace);
      const size = PACKET_HEADER_BYTES + 4 * ((word >> 17) & 0x3ff);
      at += size;
      place = (place + (size >> 2)) % RING_WORDS;
      if (word >>> 27 !== CONTINUES) this.#ringPlace = place;
    }
    return bytes;
  }

  /** Reserves a packet and writes its header. Returns where the payload goes. */
  #openPacket(status: number, payload: number, scratch: Uint32Array | undefined): number {
    const at = this.#length;
    const bytes = PACKET_HEADER_BYTES + 4 * payload;
    if (at + bytes > this.#view.byteLength) {
      const larger = new Uint8Array(2 * this.#view.byteLength);
      larger.set(new Uint8Array(this.#view.buffer));
      this.#view = new DataView(larger.buffer);
    }
    const view = this.#view;
    const given = scratch?.length ?? 0;
    for (let index = 0; index < SCRATCH_WORDS; index++) {
      view.setInt32(at + 4 * index, index < given ? scratch![index]! : 0);
    }
    view.setInt32(at + 4 * SCRATCH_WORDS, (status << 27) | (payload << 17) | this.#ringPlace);
    this.#length += bytes;
    return at + PACKET_HEADER_BYTES;
  }
}
