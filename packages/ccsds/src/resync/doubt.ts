import { MIN_PACKET_BYTES } from '../header.js';
import type { Frames } from '../parser/frames.js';
import { type History, isFamiliar } from './history.js';

/** From this many sizes on, a new one is nothing to wonder at. */
const VARIED = 4;

/** Whether a whole packet, where the last one ended, is so ordinary that it needs no search. */
export function isBeyondDoubt(frames: Frames, history: History, at: number): boolean {
  const [word, size, end] = [frames.word(at), frames.size(at), frames.after(at)];
  const leadsOn = frames.isLegal(end) && history.knowsShape(frames.word(end));
  const isClear = leadsOn && !frames.endsLikeNext(at);
  if (isClear && isFamiliar(history.table, word, size)) return true;
  let isPlausible = isClear && (history.habitOf(word)?.variety ?? 0) >= VARIED;
  // Had a bit of its length been set by mistake, a packet would start that far before its end.
  for (let bits = size - MIN_PACKET_BYTES; bits !== 0 && isPlausible; bits &= bits - 1) {
    const inner = end - (bits & -bits);
    isPlausible = !(frames.isLegal(inner) && history.knows(frames.word(inner)));
  }
  return isPlausible || frames.passesCheck(at) === true;
}
