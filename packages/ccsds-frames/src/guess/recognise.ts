import { isOwn, HEADER_BYTES } from '../frames/header.js';
import { GLAST_LINK, type Link, STANDARD_MARKER } from '../link/settings.js';
import { blockAt, type Cut, maskingsFor } from './cuts/cut.js';
import { cutAtMarkers } from './cuts/marked.js';
import { guessWithin } from './guess.js';
import { isPacketChain } from './packet-chain.js';

/**
 * How much of an input's start to give to {@link looksLikeFrames} and {@link findDownlink}.
 *
 * @group Constants
 */
export const HEAD_BYTES: number = 1 << 18;

/**
 * Whether an input holds transfer frames, coded or bare. It is false at once for sound packets.
 *
 * @param head - Its first {@link HEAD_BYTES}.
 * @group Guessing
 */
export function looksLikeFrames(head: Uint8Array): boolean {
  const { found, settings } = guessWithin(head.subarray(0, HEAD_BYTES), {}, false);
  // Packets that end in a CRC pass as frames with a FECF, but not as TM or AOS.
  return found === 'uslp' || Boolean(settings.type) || Boolean(settings.reedSolomon);
}

/**
 * The link to read a downlink with, if it came in frames, and `undefined` for anything else. It is
 * {@link GLAST_LINK} for frames of spacecraft 77 that are too few or too noisy to show another.
 *
 * @param head - Its first {@link HEAD_BYTES}.
 * @group Guessing
 */
export function findDownlink(head: Uint8Array): Link | undefined {
  const sample = head.subarray(0, HEAD_BYTES);
  if (isPacketChain(sample)) return undefined;
  const cut = cutAtMarkers(sample, STANDARD_MARKER, {});
  const isOurHeader = (bit: number, inverted: boolean, masking: Link['randomiser']): boolean => {
    const header = blockAt(sample, { bit, inverted }, HEADER_BYTES, masking);
    return header.length === HEADER_BYTES && isOwn(header, GLAST_LINK);
  };
  const isBare = maskingsFor({}).some((masking) => isOurHeader(0, false, masking));
  if (!cut && !isBare) return undefined;
  const { link } = guessWithin(sample, {}, !isBare);
  if (link?.type && link.packets) return link;
  const starts: Cut['starts'] = cut?.starts ?? [];
  const ours = starts.filter(({ bit, inverted }) => isOurHeader(bit, inverted, 255));
  return ours.length > starts.length / 8 ? GLAST_LINK : undefined;
}
