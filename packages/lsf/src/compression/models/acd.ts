import { ACD_CABLES, ACD_CHANNELS, ACD_ELEMENTS, channelBit, GEM_WORD } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import { lowestBit } from '@glast/pbs';
import type { GemModel } from './gem.js';
import { MaskModel } from './mask-model.js';
import { bitWidth, ModelSet } from './model-set.js';
import { WordModel } from './word-model.js';

/** The contexts of {@link AcdModel.maps}. */
export const ACD_MAP = { hits: 0, accepts: 1 } as const;

/** Pulse heights under `2 ** HEIGHT_STEP` share a context, and each doubling has one from there. */
const HEIGHT_STEP = 7;

// A channel's place is `18 * cable + channel`.
/** By the GEM's index of a tile, the place of its first phototube, or -1 if there is no such tile. */
const PLACE_OF_TILE = new Int16Array(128).fill(-1);
/** By place, that of the other phototube of its tile. */
const PARTNERS = new Uint8Array(ACD_CABLES * ACD_CHANNELS);
for (const { A, B, gemIndex } of ACD_ELEMENTS) {
  const [first, second] = [A.cable * ACD_CHANNELS + A.channel, B.cable * ACD_CHANNELS + B.channel];
  PLACE_OF_TILE[gemIndex] = PARTNERS[second] = first;
  PARTNERS[first] = second;
}

function mark(byCable: Int32Array, place: number): void {
  byCable[(place / ACD_CHANNELS) | 0]! |= channelBit(place % ACD_CHANNELS);
}

/** The last 16 bits of a cable's header, when nothing went wrong on it. */
export function cableTrailer(cable: number, accepts: number): number {
  const flags = (accepts !== 0 ? 0x400 : 0) | (cable === ACD_CABLES - 1 ? 0x100 : 0);
  return ((accepts & 0x1f) << 11) | flags | (cable << 4);
}

/** The ACD: hits follow the GEM's tiles, and a tile's second phototube follows its first. */
export class AcdModel extends ModelSet {
  /** Whether a cable's maps are not as expected, by whether anything is expected. */
  readonly surprises: SymbolModel = this.symbols({ symbols: 2, contexts: 2 });
  readonly maps: MaskModel = this.add(new MaskModel(ACD_CHANNELS, 2));
  /** A pulse height with its range, by whether the channel has a hit. */
  readonly heights: NumberModel = this.numbers({ bits: 13, precision: 2, contexts: 2 });
  /** The difference from the partner's pulse height, by the size of that. */
  readonly differences: NumberModel = this.numbers({ bits: 14, contexts: 14 - HEIGHT_STEP });
  readonly filler: WordModel = this.add(new WordModel(1));

  /** By cable, the channels of the GEM's struck tiles. */
  readonly expectedHits: Int32Array = new Int32Array(ACD_CABLES);
  /** By cable, the channels whose partner had a pulse height on an earlier cable. */
  readonly partnered: Int32Array = new Int32Array(ACD_CABLES);
  /** By place, that pulse height. */
  readonly partnerHeights: Uint16Array = new Uint16Array(PARTNERS.length);

  begin(gem: GemModel): void {
    const { expectedHits, partnered } = this;
    for (let cable = 0; cable < ACD_CABLES; cable++) expectedHits[cable] = partnered[cable] = 0;
    for (let group = 0; group < 4; group++) {
      for (let rest = gem.latest[GEM_WORD.tilesXZ + group]!; rest !== 0; rest &= rest - 1) {
        const place = PLACE_OF_TILE[32 * group + lowestBit(rest)]!;
        if (place < 0) continue;
        mark(expectedHits, place);
        mark(expectedHits, PARTNERS[place]!);
      }
    }
  }

  differenceContext(partnerHeight: number): number {
    return bitWidth(partnerHeight >> HEIGHT_STEP);
  }

  notePulse(cable: number, channel: number, height: number): void {
    const partner = PARTNERS[cable * ACD_CHANNELS + channel]!;
    this.partnerHeights[partner] = height;
    mark(this.partnered, partner);
  }
}
