import { typeOf } from '../../frames/header.js';
import { INTERLEAVES, type LinkSettings } from '../../link/settings.js';
import { blockAt, type Cut, maskingsFor } from '../cuts/cut.js';
import { spread, tally } from '../tally.js';

const HEADER_BYTES = 7;
/** What may lie between a bare frame's stated end and the next: nothing, check bytes, or less its FECF. */
const GAPS = [0, -2, ...INTERLEAVES.flatMap((depth) => [16 * depth, 32 * depth])];

/** Whether most blocks begin with a USLP header of one spacecraft, whose length fits what is known. */
export function isUslpCut(
  { sample, starts, spacing, isRegular }: Cut,
  known: LinkSettings,
): boolean {
  const chosen = spread(starts.length, 64);
  const fits = (at: number, length = Infinity): boolean => {
    if (known.frameLength !== undefined) return length === known.frameLength;
    if (isRegular) return length <= spacing + 2 && 2 * length > spacing;
    // USLP frames may each have a length of their own.
    return 8 * (length - 2) <= (starts[at + 1]?.bit ?? 8 * sample.length) - starts[at]!.bit;
  };
  return maskingsFor({}).some((masking) => {
    const headers = chosen.map((at) => blockAt(sample, starts[at]!, HEADER_BYTES, masking));
    const fitting = headers.filter((header, index) => fits(chosen[index]!, lengthOf(header)));
    return 2 * (tally(fitting.map(spacecraftOf))[0]?.[1] ?? 0) > chosen.length;
  });
}

/** Whether the sample begins with bare USLP frames, each of whose lengths leads to the next. */
export function isUslpChain(sample: Uint8Array, given: LinkSettings): boolean {
  return maskingsFor(given).some((masking) =>
    GAPS.some((gap) => {
      const spacecraft = new Set<number>();
      let at = given.offset ?? 0;
      for (let frames = 0; frames < 3 && at !== sample.length; frames++) {
        const header = blockAt(sample, { bit: 8 * at, inverted: false }, HEADER_BYTES, masking);
        const length = lengthOf(header);
        if (length === undefined) return false;
        spacecraft.add(spacecraftOf(header));
        at += length + gap;
      }
      return spacecraft.size === 1;
    }),
  );
}

function lengthOf(header: Uint8Array): number | undefined {
  const isUslp = header.length === HEADER_BYTES && typeOf(header[0]!) === 'uslp';
  const length = ((header[4]! << 8) | header[5]!) + 1;
  return isUslp && length > HEADER_BYTES && (header[6]! & 0x30) === 0 ? length : undefined;
}

function spacecraftOf(header: Uint8Array): number {
  return ((header[0]! & 0x0f) << 12) | (header[1]! << 4) | (header[2]! >> 4);
}
