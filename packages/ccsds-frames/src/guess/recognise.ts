import { randomise } from '../coding/randomiser.js';
import { foreignness, HEADER_BYTES } from '../frames/header.js';
import { GLAST_LINK, type Link, STANDARD_MARKER } from '../link/settings.js';
import { copyBits, Marker } from '../sync/marker.js';

/**
 * How much of an input's start to give to the tests that recognise frames.
 *
 * @group Constants
 */
export const HEAD_BYTES: number = 1 << 18;

/**
 * The link of a downlink that came in frames of spacecraft 77, or `undefined` for anything else.
 *
 * @group Guessing
 */
export function findDownlink(head: Uint8Array): Link | undefined {
  const marker = new Marker(STANDARD_MARKER, 1);
  const header = new Uint8Array(HEADER_BYTES);
  const end = 8 * (head.length - HEADER_BYTES);
  for (let hit = marker.find(head, 0, end); hit; hit = marker.find(head, hit.bit + 1, end)) {
    copyBits(head, hit.bit + marker.bits, hit.inverted, header);
    if (foreignness(randomise(header), GLAST_LINK) === undefined && hit.wrongBits === 0)
      return GLAST_LINK;
  }
  return undefined;
}

/**
 * Whether an input begins with transfer frames.
 *
 * @group Guessing
 */
export function looksLikeFrames(head: Uint8Array): boolean {
  return findDownlink(head) !== undefined;
}
