import { constants, createGzip } from 'node:zlib';
import type { Sink } from './sinks.js';

/** Compresses what goes to `sink`. With `eager`, a reader can inflate each write as it arrives. */
export function gzipSink(sink: Sink, eager: boolean): Sink {
  const flush = eager ? constants.Z_SYNC_FLUSH : constants.Z_NO_FLUSH;
  const gzip = createGzip({ flush, chunkSize: 1 << 16 });
  const compressed: Buffer[] = [];
  gzip.on('data', (part: Buffer) => compressed.push(part));
  const passOn = async (step: (done: (error?: Error | null) => void) => void): Promise<void> => {
    await new Promise<void>((resolve, reject) =>
      step((error) => (error ? reject(error) : resolve())),
    );
    while (gzip.read() !== null);
    if (compressed.length > 0) await sink.write(Buffer.concat(compressed.splice(0)));
  };
  return {
    move: sink.move,
    async write(bytes, position) {
      if (position !== undefined) throw new Error('gzip cannot be rewritten. Name a plain file.');
      await passOn((done) => gzip.write(bytes, done));
    },
    async finish() {
      await passOn((done) => gzip.once('end', done).once('error', done).end());
      await sink.finish();
    },
    async close() {
      gzip.destroy();
      await sink.close();
    },
  };
}
