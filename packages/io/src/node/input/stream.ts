import type { Readable } from 'node:stream';
import { plainBytes } from '../../bytes.js';

/** The chunks of a stream, until it ends or `signal` aborts. The stream is then destroyed. */
export async function* streamChunks(
  stream: Readable,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array, void> {
  const stop = (): void => void stream.destroy();
  signal?.addEventListener('abort', stop);
  try {
    if (signal?.aborted) return;
    for await (const chunk of stream as AsyncIterable<Buffer>) yield plainBytes(chunk);
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
