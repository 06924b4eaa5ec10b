import { HEADER_BYTES } from '@glast/ccsds';
import { isZeroPacket } from '../packets/assembler.js';
import { apidOf, packetLength } from '../packets/length.js';

// A chain through frames can land on their packets by luck, but the next frame's header breaks it.
const ENOUGH_PACKETS = 8;
const ENOUGH_BYTES = 1 << 14;

/** Whether a sample begins as a sound file of space packets does. */
export function isPacketChain(sample: Uint8Array): boolean {
  const apids = new Set<number>();
  const familiar = { packets: 0, bytes: 0 };
  let at = 0;
  while (at + HEADER_BYTES <= sample.length) {
    if (sample[at]! >> 5 !== 0) return false;
    const length = packetLength(sample, at, sample.length);
    if (!isZeroPacket(sample, at, at + length)) {
      if (apids.has(apidOf(sample, at)) && at + length <= sample.length) {
        familiar.packets++;
        familiar.bytes += length;
      }
      apids.add(apidOf(sample, at));
    }
    if (familiar.packets >= ENOUGH_PACKETS && familiar.bytes >= ENOUGH_BYTES) return true;
    at += length;
  }
  const isMostlyFamiliar = familiar.packets > 2 && familiar.bytes > sample.length / 2;
  return isMostlyFamiliar || (at === sample.length && isUnfilled(sample, apids));
}

/** A run of zeros ends on the byte one time in seven, whatever came before it. */
function isUnfilled(sample: Uint8Array, apids: ReadonlySet<number>): boolean {
  return apids.size > 0 && !isZeroPacket(sample, sample.length - 7, sample.length);
}
