import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IoError } from '@glast/io';
import { fileError } from '@glast/io/node';
import type { HoldingStore } from '@glast/qse';

/** What is held in memory before any goes to a file. It is several times the largest datagram. */
const BUFFER_BYTES = 8 << 20;
const LENGTH_BYTES = 4;

/** Holds bytes in a temporary file, which has no name, so that not even a kill leaves it behind. */
export class Spool implements HoldingStore {
  #buffer: Buffer | undefined;
  #filled = 0;
  /** The bytes in the file, which come before those in the buffer. */
  #written = 0;
  #descriptor: number | undefined;

  put(bytes: Uint8Array): number {
    const buffer = (this.#buffer ??= Buffer.allocUnsafe(BUFFER_BYTES));
    if (this.#filled + LENGTH_BYTES + bytes.length > buffer.length) this.#flush(buffer);
    const at = this.#filled;
    buffer.writeUInt32BE(bytes.length, at);
    buffer.set(bytes, at + LENGTH_BYTES);
    this.#filled += LENGTH_BYTES + bytes.length;
    return this.#written + at;
  }

  get(handle: number): Uint8Array {
    const length = Buffer.from(this.#read(handle, LENGTH_BYTES)).readUInt32BE();
    return this.#read(handle + LENGTH_BYTES, length);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #read(position: number, length: number): Uint8Array {
    const at = position - this.#written;
    if (at >= 0) return new Uint8Array(this.#buffer!.subarray(at, at + length));
    const bytes = new Uint8Array(length);
    attempt('read', () => readSync(this.#descriptor!, bytes, 0, length, position));
    return bytes;
  }

  #flush(buffer: Buffer): void {
    attempt('write', () => {
      this.#descriptor ??= openNameless();
      for (let at = 0; at < this.#filled;) {
        at += writeSync(this.#descriptor, buffer, at, this.#filled - at, this.#written + at);
      }
    });
    this.#written += this.#filled;
    this.#filled = 0;
  }
}

function openNameless(): number {
  const path = join(tmpdir(), `glast-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  rmSync(path);
  return descriptor;
}

function attempt(action: 'read' | 'write', step: () => void): void {
  try {
    step();
  } catch (cause) {
    const { code, detail, file } = fileError(action, tmpdir(), cause);
    const advice =
      'What follows a gap or a repeat in a downlink waits there; set TMPDIR to a folder with room for it.';
    throw new IoError(code, `${detail.replace(/\.$/, '')}. ${advice}`, { file, cause });
  }
}
