import { basename, join } from 'node:path';
import { MAX_PACKET_BYTES, type Packet } from '@glast/ccsds';
import type { AtomicFile } from '@glast/io/node';

const MOST_BUFFERED_BYTES = 1 << 22;

export interface Part {
  readonly file: string;
  packets: number;
  bytes: number;
}

interface OpenPart extends Part {
  output?: AtomicFile;
  buffer: Uint8Array;
  filled: number;
}

/** One file for each APID, whose buffers share a limit however many APIDs there are. */
export class ApidFiles {
  readonly #folder: string;
  readonly #open: (name: string) => Promise<AtomicFile>;
  readonly #parts = new Map<number, OpenPart>();
  #bufferedBytes = 0;

  constructor(folder: string, open: (name: string) => Promise<AtomicFile>) {
    this.#folder = folder;
    this.#open = open;
  }

  get isFull(): boolean {
    return this.#bufferedBytes > MOST_BUFFERED_BYTES - MAX_PACKET_BYTES;
  }

  add({ apid, bytes }: Packet): void {
    const part = this.#parts.get(apid) ?? this.#start(apid);
    const filled = part.filled + bytes.length;
    if (filled > part.buffer.length) {
      const larger = new Uint8Array(2 * filled);
      larger.set(part.buffer);
      part.buffer = larger;
    }
    part.buffer.set(bytes, part.filled);
    part.filled = filled;
    part.packets++;
    part.bytes += bytes.length;
    this.#bufferedBytes += bytes.length;
  }

  async flush(): Promise<void> {
    for (const part of this.#parts.values()) {
      const { buffer, filled } = part;
      if (4 * filled < buffer.length) part.buffer = new Uint8Array(0);
      if (filled === 0) continue;
      part.output ??= await this.#open(basename(part.file));
      await part.output.write(buffer.subarray(0, filled));
      part.filled = 0;
    }
    this.#bufferedBytes = 0;
  }

  written(): Map<number, Part> {
    const parts = [...this.#parts].sort(([one], [other]) => one - other);
    return new Map(
      parts.map(([apid, { file, packets, bytes }]) => [apid, { file, packets, bytes }]),
    );
  }

  #start(apid: number): OpenPart {
    const file = join(this.#folder, `apid${String(apid).padStart(5, '0')}.ccsds`);
    const part = { file, packets: 0, bytes: 0, buffer: new Uint8Array(0), filled: 0 };
    this.#parts.set(apid, part);
    return part;
  }
}
