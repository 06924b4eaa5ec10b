import { type HandlerInfo, type HandlerResult, unpackResults as unpack } from '@glast/efc';
import { DatagramError } from './error.js';

export {
  accepts,
  HANDLER_IDS,
  HANDLER_STATES,
  type HandlerInfo,
  type HandlerResult,
  type HandlerState,
  hasSummary,
  isVerdict,
  MAX_HANDLERS,
  MAX_SUMMARY_WORDS,
  PASSED,
  type Prescaler,
  resultWords,
  verdict,
  type VerdictDetails,
  VETOED,
} from '@glast/efc';

/**
 * Turns packed results into objects.
 *
 * @throws {@link DatagramError} `LSF_CONTENT` at a word that is no verdict.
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
