import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Repeats a sample to at least `bytes` in a temporary folder, which is removed after `use`. */
export async function withLargeFile(
  sample: Uint8Array,
  bytes: number,
  use: (path: string, folder: string) => unknown,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'glast-bench-'));
  try {
    const path = join(folder, 'large');
    const copies = Array<Uint8Array>(Math.ceil(bytes / sample.length)).fill(sample);
    // Or the system would be writing it out during the measurements.
    await writeFile(path, copies, { flush: true });
    await use(path, folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
