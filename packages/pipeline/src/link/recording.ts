import { constants, type FileHandle, open, stat } from 'node:fs/promises';
import { fileError, writeAll } from '@glast/io/node';
import {
  advance,
  type Mark,
  MAX_PACKETS_BYTES,
  NOTHING,
  opensPacket,
  wholeDatagrams,
} from './protocol.js';

/** The file of one run on the ground. It ends after a whole datagram. */
export class Recording {
  readonly path: string;
  /** What is safely on disk. */
  mark: Mark = NOTHING;
  /** The bytes of a half-written tail that were cut off when it was opened. */
  repairedBytes = 0;
  readonly #handle: FileHandle;

  private constructor(path: string, handle: FileHandle) {
    this.path = path;
    this.#handle = handle;
  }

  /** Opens or makes the file, reads what it holds, and repairs its tail. */
  static async open(path: string): Promise<Recording> {
    let handle: FileHandle | undefined;
    try {
      handle = await open(path, constants.O_RDWR | constants.O_CREAT);
      const recording = new Recording(path, handle);
      await recording.#recover();
      return recording;
    } catch (cause) {
      await handle?.close();
      throw fileError('write', path, cause);
    }
  }

  /** Adds packets, which bring the file to `mark`, and returns once they are on disk. */
  async append(packets: Uint8Array, mark: Mark): Promise<void> {
    try {
      await writeAll(this.#handle, packets, this.mark.bytes);
      await this.#handle.datasync();
      this.mark = mark;
    } catch (cause) {
      await this.#handle.truncate(this.mark.bytes).catch(() => undefined);
      throw fileError('write', this.path, cause);
    }
  }

  /** False once someone else has removed, replaced or resized the file. */
  async isInPlace(): Promise<boolean> {
    const [named, held] = await Promise.all([
      stat(this.path).catch(() => undefined),
      this.#handle.stat(),
    ]);
    return named?.ino === held.ino && held.size === this.mark.bytes;
  }

  async close(): Promise<void> {
    await this.#handle.close();
  }

  async #recover(): Promise<void> {
    const { size } = await this.#handle.stat();
    const buffer = Buffer.alloc(Math.min(size, MAX_PACKETS_BYTES));
    let isSound = true;
    while (this.mark.bytes < size) {
      const { bytesRead } = await this.#handle.read(buffer, 0, buffer.length, this.mark.bytes);
      const read = buffer.subarray(0, bytesRead);
      const { bytes: whole } = wholeDatagrams(read);
      // One write is the most that a crash can leave half done. Damage further in is not ours to cut.
      if (whole.length === 0 && size - this.mark.bytes > MAX_PACKETS_BYTES) isSound = false;
      // Nor is another kind of file that has taken the name. A power cut can leave zeros.
      if (this.mark.bytes === 0 && read[0] && !opensPacket(read[0])) isSound = false;
      const kept = isSound ? whole : read;
      if (kept.length === 0) break;
      this.mark = advance(this.mark, kept);
    }
    this.repairedBytes = size - this.mark.bytes;
    if (this.repairedBytes > 0) await this.#handle.truncate(this.mark.bytes);
    // A killed process may have written what it never flushed, and that is about to be acknowledged.
    await this.#handle.datasync();
  }
}
