import type { Inflate } from 'node:zlib';

/** The size of zlib's output buffers. Larger ones are no faster and linger until a collection. */
export const ZLIB_OPTIONS = { chunkSize: 1 << 16 } as const;

/**
 * Runs chunks through zlib. A chunk is used up before the next is asked for, so the source can
 * reuse its buffer, and no more is made than has been taken.
 */
export async function* throughZlib(
  zlib: Inflate,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void> {
  let sourceFailure: { readonly error: unknown } | undefined;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      if (zlib.destroyed) return;
      await new Promise<void>((resolve) => {
        const done = (): void => void (zlib.off('close', done), resolve());
        zlib.once('close', done).write(chunk, done);
      });
    }
    zlib.end();
  };
  const feeding = feed().catch((error: unknown) => {
    sourceFailure = { error };
    zlib.destroy();
  });
  try {
    for await (const output of zlib as AsyncIterable<Buffer>) {
      yield new Uint8Array(output.buffer, output.byteOffset, output.length);
    }
  } catch (error) {
    if (!sourceFailure) throw error;
  } finally {
    zlib.destroy();
    await feeding;
  }
  if (sourceFailure) throw sourceFailure.error;
}
