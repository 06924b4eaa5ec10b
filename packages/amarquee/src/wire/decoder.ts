import { KNOCK } from '@glast/login';
import { MAX_PATH_BYTES } from '../path.js';
import { MarqueeError, quote, Status } from '../status.js';
import { FIELD, type Frame, HAS_DATA, HEADER_BYTES, PREFACE } from './frame.js';

/** Bytes, with their properties read once: a typed array's getters are too slow for each frame. */
interface Window {
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly memory: ArrayBufferLike;
  readonly base: number;
  readonly length: number;
}

/** Makes a view without the checks of `Buffer.from`, which cost more than the view does. */
const BufferView = (Reflect.get(Buffer, Symbol.species) ?? Buffer) as new (
  memory: ArrayBufferLike,
  offset: number,
  length: number,
) => Buffer;

const EMPTY = windowOn(Buffer.alloc(0));

/** Cuts a byte stream into frames. The data of a frame that lies within one chunk are not copied. */
export class Decoder {
  readonly #maxData: number;
  /** Where the current frame starts in the stream; 0 until the preface is complete. */
  #offset = 0;
  /** Gathers the preface, a header, or a frame that spans chunks. */
  #partial = Buffer.alloc(PREFACE.length);
  #filled = 0;
  #chunk = EMPTY;
  #at = 0;
  /** Updates come in runs for one node, and comparing its path is cheaper than decoding it. */
  #lastPath = '';
  #lastPathBytes = EMPTY;

  constructor(maxData: number) {
    this.#maxData = maxData;
  }

  /** Takes the next chunk, once `next` has used up the last. */
  push(chunk: Buffer): void {
    this.#chunk = windowOn(chunk);
    this.#at = 0;
  }

  /** Gives the next frame, or `undefined` if that needs another chunk. Throws if the stream is bad. */
  next(): Frame | undefined {
    const chunk = this.#chunk;
    while (this.#at < chunk.length) {
      const at = this.#at;
      const hasHeader = this.#filled === 0 && this.#offset > 0 && at + HEADER_BYTES <= chunk.length;
      const size = hasHeader ? this.#sizeOf(chunk, at) : 0;
      if (hasHeader && at + size <= chunk.length) {
        this.#at += size;
        return this.#parse(chunk, at, size);
      }
      const frame = this.#gather();
      if (frame) return frame;
    }
    // A chunk that is kept until the next one lives long enough to need a full garbage collection.
    this.#chunk = EMPTY;
    return undefined;
  }

  #gather(): Frame | undefined {
    const partial = this.#partial;
    const taken = this.#chunk.bytes.copy(partial, this.#filled, this.#at);
    this.#filled += taken;
    this.#at += taken;
    if (this.#offset === 0) checkPreface(partial.subarray(0, this.#filled));
    if (this.#filled < partial.length) return undefined;

    const whole = windowOn(partial);
    const size = this.#offset === 0 ? PREFACE.length : this.#sizeOf(whole, 0);
    this.#partial = Buffer.allocUnsafe(size > partial.length ? size : HEADER_BYTES);
    this.#filled = size > partial.length ? partial.copy(this.#partial) : 0;
    if (this.#filled > 0) return undefined;
    if (this.#offset > 0) return this.#parse(whole, 0, size);
    this.#offset = size;
    return undefined;
  }

  #sizeOf({ view }: Window, at: number): number {
    const pathLength = view.getUint16(at + FIELD.pathLength);
    const dataLength = view.getUint32(at + FIELD.dataLength);
    const flags = view.getUint8(at + FIELD.flags);
    if (pathLength > MAX_PATH_BYTES) this.#fail(`a path of ${pathLength} bytes`, MAX_PATH_BYTES);
    if (dataLength > this.#maxData) this.#fail(`${dataLength} bytes of data`, this.#maxData);
    if (dataLength > 0 && !(flags & HAS_DATA)) this.#fail(`${dataLength} bytes of absent data`, 0);
    return HEADER_BYTES + pathLength + dataLength;
  }

  #parse(window: Window, at: number, size: number): Frame {
    const { view, memory, base } = window;
    const pathLength = view.getUint16(at + FIELD.pathLength);
    const dataAt = HEADER_BYTES + pathLength;
    const hasData = view.getUint8(at + FIELD.flags) & HAS_DATA;
    this.#offset += size;
    return {
      kind: view.getUint8(at + FIELD.kind),
      id: view.getInt32(at + FIELD.id),
      value: view.getInt32(at + FIELD.value),
      path: pathLength === 0 ? '' : this.#pathOf(window, at + HEADER_BYTES, pathLength),
      data: hasData ? new BufferView(memory, base + at + dataAt, size - dataAt) : null,
    };
  }

  #pathOf({ view, bytes }: Window, start: number, length: number): string {
    const last = this.#lastPathBytes;
    let same = last.length === length;
    let left = length;
    while (same && left >= 4)
      same = last.view.getInt32((left -= 4)) === view.getInt32(start + left);
    while (same && left > 0) same = last.view.getUint8(--left) === view.getUint8(start + left);
    if (!same) {
      this.#lastPathBytes = windowOn(Buffer.from(bytes.subarray(start, start + length)));
      this.#lastPath = this.#lastPathBytes.bytes.toString();
    }
    return this.#lastPath;
  }

  #fail(what: string, limit: number): never {
    const detail = `The frame at offset ${this.#offset} has ${what}, over the limit of ${limit}.`;
    throw new MarqueeError(Status.UNKNOWN, detail);
  }
}

function windowOn(bytes: Buffer): Window {
  const { buffer: memory, byteOffset: base, length } = bytes;
  return { bytes, view: new DataView(memory, base, length), memory, base, length };
}

function checkPreface(start: Buffer): void {
  if (start.length >= 4 && start.readUInt32BE() === KNOCK) {
    const detail = 'The client has a secret and this server has none. Give both ends the same one.';
    throw new MarqueeError(Status.ACCESS_DENIED, detail);
  }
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
