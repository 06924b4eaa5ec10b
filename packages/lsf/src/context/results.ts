import { type HandlerInfo, type HandlerResult, unpackResults as unpack } from '@glast/efc';
import { DatagramError } from '../error.js';

/**
 * Turns packed results into objects.
 *
 * @throws {@link DatagramError} `LSF_CONTENT` at a word that is no verdict.
 * @group Handler results
 */
export function unpackResults(
  handlers: readonly HandlerInfo[],
  words: Uint32Array,
): HandlerResult[] {
  return unpack(handlers, words, damaged);
}

function damaged(detail: string): DatagramError {
  return new DatagramError('LSF_CONTENT', detail);
}
