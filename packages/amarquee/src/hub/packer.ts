import type { Socket } from 'node:net';
import { FIELD } from '../wire/frame.js';

const NOTHING = Buffer.alloc(0);

/** The frames of one write, each with its recipient's id. The arrays are reused, write after write. */
export class Parcel {
  readonly frames: Buffer[] = [];
  readonly ids: number[] = [];
  count = 0;
  bytes = 0;

  add(frame: Buffer, id: number): void {
    this.frames[this.count] = frame;
    this.ids[this.count++] = id;
    this.bytes += frame.length;
  }

  clear(): void {
    this.frames.fill(NOTHING, 0, this.count);
    this.count = this.bytes = 0;
  }
}

/**
 * Joins frames into one write. The subscribers of a node are written to one after another, with the
 * same frames, so these are copied once and only the ids change.
 */
export class Packer {
  #buffer = NOTHING;
  #view = new DataView(NOTHING.buffer);
  /** The frames that the buffer holds, and where each starts. */
  #frames: readonly Buffer[] = [];
  #offsets: readonly number[] = [];

  write(socket: Socket, parcel: Parcel): void {
    if (!this.#holds(parcel)) this.#fill(parcel);
    const { ids, count, bytes } = parcel;
    for (let at = 0; at < count; at++) this.#view.setInt32(this.#offsets[at]! + FIELD.id, ids[at]!);
    socket.write(this.#buffer.subarray(0, bytes));
    // A socket that has not taken it all still needs the buffer.
    if (socket.writableLength > 0) [this.#buffer, this.#frames] = [NOTHING, []];
  }

  #holds({ frames, count }: Parcel): boolean {
    const held = this.#frames;
    if (held.length !== count) return false;
    for (let at = 0; at < count; at++) if (frames[at] !== held[at]) return false;
    return true;
  }

  #fill({ frames, count, bytes }: Parcel): void {
    // A much larger buffer would be kept whole by a socket that needs a little of it.
    if (bytes > this.#buffer.length || 4 * bytes < this.#buffer.length) {
      this.#buffer = Buffer.allocUnsafeSlow(bytes);
      this.#view = new DataView(this.#buffer.buffer);
    }
    let end = 0;
    this.#frames = frames.slice(0, count);
    this.#offsets = this.#frames.map((frame) => {
      const start = end;
      this.#buffer.set(frame, start);
      end += frame.length;
      return start;
    });
  }
}
