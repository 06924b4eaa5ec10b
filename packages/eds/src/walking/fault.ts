import { EventDirectory } from './directory.js';

const directory = new EventDirectory();

/**
 * Checks that an event can be decoded: every block fits its contribution, every log, strip and
 * cable exists, and all contributions have the same sequence number. It allocates nothing for a
 * sound event.
 *
 * What the hardware reports in good order is no fault: an absent contributor, an error code, an
 * error block, or a wrong sequence number or accept map that is flagged with a parity error.
 *
 * @returns The first fault as a phrase for a message, or `undefined` if there is none.
 * @group Decoding
 */
export function findFault(words: Uint32Array, start = 0, end = words.length): string | undefined {
  return directory.check(words, start, end);
}
