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

const ELEMENT_AT_GEM_INDEX = Array.from({ length: 128 }, (_, index) =>
  ACD_ELEMENTS.find(({ gemIndex }) => gemIndex === index),
);

/** For `18 * cable + channel`, the same for the other phototube of its tile. */
const PARTNERS = new Uint8Array(ACD_CABLES * ACD_CHANNELS);
for (const { A, B } of ACD_ELEMENTS) {
  const [first, second] = [A.cable * ACD_CHANNELS + A.channel, B.cable * ACD_CHANNELS + B.channel];
  PARTNERS[first] = second;
  PARTNERS[second] = first;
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
  /** By `18 * cable + channel`, that pulse height. */
  readonly partnerHeights: Uint16Array = new Uint16Array(PARTNERS.length);

  begin(gem: GemModel): void {
    const { expectedHits, partnered } = this;
    for (let cable = 0; cable < ACD_CABLES; cable++) expectedHits[cable] = partnered[cable] = 0;
    for (let group = 0; group < 4; group++) {
      for (let rest = gem.latest[GEM_WORD.tilesXZ + group]!; rest !== 0; rest &= rest - 1) {
        const element = ELEMENT_AT_GEM_INDEX[32 * group + lowestBit(rest)];
        if (element === undefined) continue;
        expectedHits[element.A.cable]! |= channelBit(element.A.channel);
        expectedHits[element.B.cable]! |= channelBit(element.B.channel);
      }
    }
  }

  differenceContext(partnerHeight: number): number {
    return bitWidth(partnerHeight >> HEIGHT_STEP);
  }

  notePulse(cable: number, channel: number, height: number): void {
    const partner = PARTNERS[cable * ACD_CHANNELS + channel]!;
    this.partnerHeights[partner] = height;
    this.partnered[(partner / ACD_CHANNELS) | 0]! |= channelBit(partner % ACD_CHANNELS);
  }
}
