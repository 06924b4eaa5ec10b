import { crc16 } from '@glast/ccsds';
import { MAX_SHORT_FRAME_BYTES } from '../../link/settings.js';
import { blockAt, type Cut, type Masking } from '../cuts/cut.js';
import { choiceBits, spread } from '../tally.js';

/** On a noisy link few frames pass, so many are looked at. */
const BYTES_SCANNED = 1 << 19;
const SHORTEST = 8;
const ENOUGH_BITS = 14;

/** The length at which the CRC of uncorrected blocks comes to zero more often than by chance. */
export function findFecfEnd(cut: Cut, masking: Masking): number | undefined {
  const reach = cut.isRegular ? cut.spacing : Math.max(cut.spacing, MAX_SHORT_FRAME_BYTES);
  const chosen = spread(cut.starts.length, Math.ceil(BYTES_SCANNED / reach));
  // Frames that are alike pass alike, so it is different CRCs that are counted.
  const crcsByLength = new Map<number, Set<number>>();
  for (const index of chosen) {
    const block = blockAt(cut.sample, cut.starts[index]!, reach, masking);
    for (let length = 1, crc = 0xffff; length <= block.length; length++) {
      crc = nextCrc(crc, block[length - 1]!);
      if (crc !== 0 || length < SHORTEST) continue;
      const crcs = crcsByLength.get(length) ?? new Set();
      crcsByLength.set(length, crcs.add((block[length - 2]! << 8) | block[length - 1]!));
    }
  }
  // Zeros after a CRC leave it zero, so of equals the shortest is the frame.
  const [best] = [...crcsByLength].sort((a, b) => b[1].size - a[1].size || a[0] - b[0]);
  if (!best) return undefined;
  const [length, { size }] = best;
  if (size === 1 && crcsByLength.has(cut.spacing) && chosen.length === 1) return cut.spacing;
  const searchBits = length === cut.spacing ? 0 : Math.log2(reach);
  const bits = 16 * size - choiceBits(chosen.length, size) - searchBits;
  return bits >= ENOUGH_BITS ? length : undefined;
}

export function endsInCrc(frame: Uint8Array): boolean {
  return crc16(frame) === 0;
}

/** One step of the CRC, whose polynomial is sparse enough to need no table. */
function nextCrc(crc: number, byte: number): number {
  const top = (crc >> 8) ^ byte;
  const folded = top ^ (top >> 4);
  return ((crc << 8) ^ (folded << 12) ^ (folded << 5) ^ folded) & 0xffff;
}
