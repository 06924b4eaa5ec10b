import { IDLE_APID, type Packet, parsePackets } from '@glast/ccsds';
import { readRange, type Source } from '../files/byte-file.js';

const BLOCK_BYTES = 1 << 17;

/** A stretch of a file that is read again to show one of its packets. */
interface Block {
  readonly firstIndex: number;
  /** The start and the end of each run of packets that has no damage or fill in it. */
  readonly runs: number[];
  /** Its packets by APID. */
  readonly counts: Map<number, number>;
  /** A bit for each packet, set if its sequence count was not the one due. */
  breaks?: Uint8Array;
}

export interface ListedPacket {
  readonly index: number;
  readonly offset: number;
  readonly packet: Packet;
  readonly breaksSequence: boolean;
}

/**
 * Finds any packet of a file again. It notes blocks and not packets, so a gigabyte costs a few
 * megabytes. A packet's *place* is its number among those of one APID, or of all.
 */
export class Catalogue {
  readonly #source: Source;
  /** The bytes from the end of one packet to the start of the next. */
  readonly #gap: number;
  readonly #blocks: Block[] = [];
  readonly #counts = new Uint32Array(IDLE_APID + 1);
  /** Room for the bits of a block of the smallest packets. */
  readonly #breaks = new Uint8Array(BLOCK_BYTES / 32);
  #apids: number[] = [];
  #runs: number[] = [];
  #hasBreaks = false;
  #firstIndex = 0;
  #packets = 0;
  #end = -Infinity;
  #limit = 0;

  constructor(source: Source, gap: number) {
    this.#source = source;
    this.#gap = gap;
  }

  add(apid: number, offset: number, length: number, breaksSequence: boolean): void {
    if (offset >= this.#limit) {
      this.finish();
      this.#limit = offset + BLOCK_BYTES;
      this.#runs.push(offset);
    } else if (offset !== this.#end + this.#gap) this.#runs.push(this.#end, offset);
    this.#end = offset + length;
    if (this.#counts[apid]!++ === 0) this.#apids.push(apid);
    const at = this.#packets++ - this.#firstIndex;
    if (!breaksSequence) return;
    this.#breaks[at >> 3]! |= 1 << (at & 7);
    this.#hasBreaks = true;
  }

  /** Closes the block in hand. */
  finish(): void {
    if (this.#runs.length === 0) return;
    const bitBytes = Math.ceil((this.#packets - this.#firstIndex) / 8);
    this.#blocks.push({
      firstIndex: this.#firstIndex,
      runs: [...this.#runs, this.#end],
      counts: new Map(this.#apids.map((apid) => [apid, this.#counts[apid]!])),
      breaks: this.#hasBreaks ? this.#breaks.slice(0, bitBytes) : undefined,
    });
    for (const apid of this.#apids) this.#counts[apid] = 0;
    this.#breaks.fill(0);
    [this.#apids, this.#runs, this.#hasBreaks, this.#firstIndex] = [[], [], false, this.#packets];
  }

  count(apid: number | undefined): number {
    return this.#blocks.reduce((sum, block) => sum + countIn(block, apid), 0);
  }

  async list(apid: number | undefined, first: number, most: number): Promise<ListedPacket[]> {
    const found: ListedPacket[] = [];
    let passed = 0;
    for (const block of this.#blocks) {
      if (found.length === most) break;
      const count = countIn(block, apid);
      const from = Math.max(0, first - passed);
      passed += count;
      if (from >= count) continue;
      found.push(...(await this.#read(block, apid)).slice(from, from + most - found.length));
    }
    return found;
  }

  /** The place of the first packet that has this index or a later one, or that ends past this offset. */
  async placeOf(apid: number | undefined, key: 'index' | 'offset', value: number): Promise<number> {
    const startOf = (block: Block): number => (key === 'index' ? block.firstIndex : block.runs[0]!);
    const at = this.#blocks.findLastIndex((block) => startOf(block) <= value);
    if (at < 0) return 0;
    const earlier = this.#blocks.slice(0, at).reduce((sum, block) => sum + countIn(block, apid), 0);
    const before = (await this.#read(this.#blocks[at]!, apid)).filter(
      ({ index, offset, packet }) =>
        key === 'index' ? index < value : offset + packet.length <= value,
    );
    return earlier + before.length;
  }

  async #read(block: Block, apid: number | undefined): Promise<ListedPacket[]> {
    const { firstIndex, runs, breaks } = block;
    const bytes = await readRange(this.#source, runs[0]!, runs.at(-1)!);
    // The headers were weighed when the file was opened, so now each is believed.
    const trusting = {
      suffixBytes: this.#gap,
      lookAhead: false,
      zeroFill: 'packets',
      anyVersion: true,
    } as const;
    const listed: ListedPacket[] = [];
    let at = 0;
    for (let run = 0; run < runs.length; run += 2) {
      const [start, end] = [runs[run]!, runs[run + 1]!];
      const padded = new Uint8Array(end - start + this.#gap);
      padded.set(bytes.subarray(start - runs[0]!, end - runs[0]!));
      for (const packet of parsePackets(padded, trusting)) {
        if (apid === undefined || packet.apid === apid) {
          const breaksSequence = (((breaks?.[at >> 3] ?? 0) >> (at & 7)) & 1) === 1;
          const offset = start + packet.offset;
          listed.push({ index: firstIndex + at, offset, packet: packet.copy(), breaksSequence });
        }
        at++;
      }
    }
    return listed;
  }
}

function countIn({ counts }: Block, apid: number | undefined): number {
  if (apid !== undefined) return counts.get(apid) ?? 0;
  let sum = 0;
  for (const count of counts.values()) sum += count;
  return sum;
}
