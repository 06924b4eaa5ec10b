import { joinBytes } from '../../bytes.js';
import { isDamagedInput } from '../../error.js';
import type { PeekedInput, ReadOptions } from './input.js';
import { readChunks } from './read.js';

/**
 * Looks at the first `bytes` of an input without losing them, so that even a pipe can be recognised by
 * content and then handed to the right reader. `options` hold for that later reading too.
 *
 * @throws `IoError` `IO_READ`. Damage to gzip is left for the reader to meet in its place.
 * @group Reading
 */
export async function peekInput(
  path: string,
  bytes: number,
  options: ReadOptions = {},
): Promise<PeekedInput> {
  const rest = readChunks(path, options);
  const parts: Uint8Array[] = [];
  let damage: Error | undefined;
  try {
    for (let size = 0; size < bytes;) {
      const next = await rest.next();
      if (next.done) break;
      parts.push(next.value.slice());
      size += next.value.length;
    }
  } catch (error) {
    if (!isDamagedInput(error)) throw error;
    damage = error;
  }
  const seen = joinBytes(parts);

  async function* replay(): AsyncGenerator<Uint8Array, void> {
    try {
      if (seen.length > 0) yield seen;
      if (damage) throw damage;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { path, head: seen.subarray(0, bytes), chunks: replay() };
}
