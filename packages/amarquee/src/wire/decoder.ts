import { MAX_PATH_BYTES } from '../path.js';
import { MarqueeError, quote, Status } from '../status.js';
import { FIELD, type Frame, HAS_DATA, HEADER_BYTES, PREFACE } from './frame.js';

/** Cuts a byte stream into frames. The data of a frame that lies within one chunk are not copied. */
export class Decoder {
  readonly #maxData: number;
  /** Where the current frame starts in the stream; 0 until the preface is complete. */
  #offset = 0;
  /** Gathers the preface, a header, or a frame that spans chunks. */
  #partial = Buffer.alloc(PREFACE.length);
  #filled = 0;
  /** Updates come in runs for one node, and comparing its path is cheaper than decoding it. */
  #lastPath = '';
  #lastPathBytes = Buffer.alloc(0);

  constructor(maxData: number) {
    this.#maxData = maxData;
  }

  /** Yields each frame that `chunk` completes, and then throws if the stream is bad. */
  *decode(chunk: Buffer): Generator<Frame, void> {
    const view = viewOf(chunk);
    let at = 0;
    while (at < chunk.length) {
      const hasHeader = this.#filled === 0 && this.#offset > 0 && at + HEADER_BYTES <= chunk.length;
      const size = hasHeader ? this.#sizeOf(view, at) : Infinity;
      if (at + size <= chunk.length) {
        yield this.#parse(chunk, view, at, size);
        at += size;
      } else {
        const taken = chunk.copy(this.#partial, this.#filled, at);
        this.#filled += taken;
        at += taken;
        const frame = this.#gathered();
        if (frame) yield frame;
      }
    }
  }

  #gathered(): Frame | undefined {
    const partial = this.#partial;
    if (this.#offset === 0) checkPreface(partial.subarray(0, this.#filled));
    if (this.#filled < partial.length) return undefined;

    const view = viewOf(partial);
    const size = this.#offset === 0 ? PREFACE.length : this.#sizeOf(view, 0);
    this.#partial = Buffer.allocUnsafe(size > partial.length ? size : HEADER_BYTES);
    this.#filled = size > partial.length ? partial.copy(this.#partial) : 0;
    if (this.#filled > 0) return undefined;
    if (this.#offset > 0) return this.#parse(partial, view, 0, size);
    this.#offset = size;
    return undefined;
  }

  #sizeOf(view: DataView, at: number): number {
    const pathLength = view.getUint16(at + FIELD.pathLength);
    const dataLength = view.getUint32(at + FIELD.dataLength);
    const flags = view.getUint8(at + FIELD.flags);
    if (pathLength > MAX_PATH_BYTES) this.#fail(`a path of ${pathLength} bytes`, MAX_PATH_BYTES);
    if (dataLength > this.#maxData) this.#fail(`${dataLength} bytes of data`, this.#maxData);
    if (dataLength > 0 && !(flags & HAS_DATA)) this.#fail(`${dataLength} bytes of absent data`, 0);
    return HEADER_BYTES + pathLength + dataLength;
  }

  #parse(bytes: Buffer, view: DataView, at: number, size: number): Frame {
    const dataStart = at + HEADER_BYTES + view.getUint16(at + FIELD.pathLength);
    this.#offset += size;
    return {
      kind: bytes[at + FIELD.kind]!,
      id: view.getInt32(at + FIELD.id),
      value: view.getInt32(at + FIELD.value),
      path: this.#pathOf(bytes, at + HEADER_BYTES, dataStart),
      data: bytes[at + FIELD.flags]! & HAS_DATA ? bytes.subarray(dataStart, at + size) : null,
    };
  }

  #pathOf(bytes: Buffer, start: number, end: number): string {
    const last = this.#lastPathBytes;
    let same = last.length === end - start;
    for (let index = last.length - 1; same && index >= 0; index--) {
      same = last[index] === bytes[start + index];
    }
    if (!same) {
      this.#lastPathBytes = Buffer.from(bytes.subarray(start, end));
      this.#lastPath = this.#lastPathBytes.toString();
    }
    return this.#lastPath;
  }

  #fail(what: string, limit: number): never {
    const detail = `The frame at offset ${this.#offset} has ${what}, over the limit of ${limit}.`;
    throw new MarqueeError(Status.UNKNOWN, detail);
  }
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function checkPreface(start: Buffer): void {
  if (start.length >= 4 && start.readUInt32BE() !== PREFACE.readUInt32BE()) {
    const found = quote(start.toString('latin1', 0, 4));
    const detail = `The peer's stream starts with ${found}, not "AMRQ". Check the port.`;
    throw new MarqueeError(Status.NO_INETD, detail);
  }
  if (start.length === PREFACE.length && !start.equals(PREFACE)) {
    const detail = `The peer speaks version ${start.readUInt32BE(4)}, not 1. Upgrade the older end.`;
    throw new MarqueeError(Status.NO_INETD, detail);
  }
}
