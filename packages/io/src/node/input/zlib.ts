import { crc32, createInflateRaw } from 'node:zlib';
import { plainBytes } from '../../bytes.js';
import type { DeflatedInput, Zlib } from '../../unpack/chunk-cursor.js';

export const nodeZlib: Zlib = { crc32, inflateRaw };

async function* inflateRaw(input: DeflatedInput): AsyncGenerator<Uint8Array, void> {
  const zlib = createInflateRaw({ chunkSize: 1 << 16 });
  let wake = (): void => undefined;
  zlib.on('readable', () => wake()).on('error', () => wake());
  try {
    for (;;) {
      const chunk = await input.need();
      const before = zlib.bytesWritten;
      let written = false;
      zlib.write(chunk, () => {
        written = true;
        wake();
      });
      for (;;) {
        const output = zlib.read() as Buffer | null;
        if (output) yield plainBytes(output);
        else if (zlib.errored) input.refuse(zlib.errored.message);
        else if (written) break;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      const used = zlib.bytesWritten - before;
      input.advance(used);
      if (used < chunk.length) return;
    }
  } finally {
    zlib.destroy();
  }
}
