import { createGunzip } from 'node:zlib';
import { IoError } from '../error.js';

/**
 * Inflates a gzip stream. It drives zlib by hand because a stream pipeline would discard the good
 * bytes that are still buffered when damage is found, and would read ahead into reused chunks.
 */
export async function* gunzipChunks(
  source: AsyncIterable<Uint8Array>,
  file: string,
): AsyncGenerator<Uint8Array, void> {
  const gunzip = createGunzip({ chunkSize: 1 << 16 });
  let offset = 0;
  let wake = (): void => undefined;
  for (const event of ['readable', 'end', 'error']) gunzip.on(event, () => wake());

  const damage = (reason: string, cause?: Error): IoError => {
    const detail = `the gzip data ${reason}, so what follows is lost. Copy the file again.`;
    return new IoError('IO_GZIP', detail, { file, offset, cause });
  };

  async function* drainUntil(done: () => boolean): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      const output = gunzip.read() as Buffer | null;
      if (output) {
        offset += output.length;
        yield new Uint8Array(output.buffer, output.byteOffset, output.length);
      } else if (gunzip.errored) {
        const { code, message } = gunzip.errored as NodeJS.ErrnoException;
        const reason = code === 'Z_BUF_ERROR' ? 'are cut off' : `are damaged (${message})`;
        throw damage(reason, gunzip.errored);
      } else if (done() || gunzip.readableEnded) {
        return;
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  }

  try {
    let fed = 0;
    for await (const chunk of source) {
      if (gunzip.bytesWritten === fed) {
        let consumed = false;
        gunzip.write(chunk, () => {
          consumed = true;
          wake();
        });
        yield* drainUntil(() => consumed);
      }
      // zlib stops silently at a zero after a member. Padding is harmless; anything else is not.
      const unread = chunk.subarray(Math.max(0, gunzip.bytesWritten - fed));
      if (unread.some((byte) => byte !== 0)) throw damage('are followed by other data');
      fed += chunk.length;
    }
    if (!gunzip.readableEnded) gunzip.end();
    yield* drainUntil(() => false);
  } finally {
    gunzip.destroy();
  }
}
