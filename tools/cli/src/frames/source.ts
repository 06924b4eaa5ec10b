import { statSync } from 'node:fs';
import { inputName, isLiveInput, readChunks } from '@glast/io/node';
import { interruptSignal } from '../process/interrupt.js';
import { note } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';

/** A file, pipe or socket. Ctrl-C ends a socket's data as its end would. */
export class Source {
  readonly file: string;
  readonly isLive: boolean;
  /** Whether it can be read a second time. */
  readonly isFile: boolean;
  /** The bytes given by the latest reading. */
  bytes = 0;
  readonly #path: string;
  readonly #gzip: false | 'auto';
  readonly #closing = new AbortController();

  constructor(path: string, gzip: false | 'auto') {
    this.file = inputName(path);
    this.isLive = isLiveInput(path);
    this.isFile = !/^(-$|\/dev\/|\/proc\/)/.test(path) && isRegularFile(path);
    this.#path = path;
    this.#gzip = gzip;
    if (this.isLive) interruptSignal().addEventListener('abort', () => this.close());
  }

  get isStopped(): boolean {
    return this.#closing.signal.aborted;
  }

  close(): void {
    this.#closing.abort();
  }

  async *chunks(): AsyncGenerator<Uint8Array, void> {
    this.bytes = 0;
    for await (const chunk of readChunks(this.#path, {
      gzip: this.#gzip,
      headed: true,
      network: true,
      signal: this.#closing.signal,
      onProgress: showReading,
      onListening: (address) => note(`Listening on ${address}. Ctrl-C ends it.`),
    })) {
      this.bytes += chunk.length;
      yield chunk;
    }
  }
}

function isRegularFile(path: string): boolean {
  try {
    // Without `bigint`, the status of a pipe lingers in Node and stops later imports following links.
    return statSync(path, { bigint: true }).isFile();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}
