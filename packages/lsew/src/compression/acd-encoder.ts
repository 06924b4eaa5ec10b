import {
  ACD_CABLES,
  ACD_CHANNELS,
  channelBit,
  countBits,
  halfWordAt,
  MORE_PULSES,
} from '@glast/eds';
import type { EntropyEncoder } from '@glast/ldt';
import { ACD_MAP, AcdModel, cableTrailer, type GemModel } from '@glast/lsf/compression/models';

/** The bits of a pulse height that are not its value and range. */
const PULSE_FLAGS = 0xc001;

function acceptsAt(words: Uint32Array, half: number): number {
  return ((halfWordAt(words, half + 1) & 0x1fff) << 5) | (halfWordAt(words, half + 2) >> 11);
}

/**
 * Gives the index after the ACD body at `at`, or -1 unless it is regular: twelve cables in order,
 * a pulse height for each accept bit, and no error flags.
 */
export function measureAcd(words: Uint32Array, at: number, end: number): number {
  let half = 2 * at;
  for (let cable = 0; cable < ACD_CABLES; cable++) {
    if (half + 3 > 2 * end || halfWordAt(words, half) < 0x8000) return -1;
    const accepts = acceptsAt(words, half);
    if (halfWordAt(words, half + 2) !== cableTrailer(cable, accepts)) return -1;
    half += 3;
    const stop = half + countBits(accepts);
    if (stop > 2 * end) return -1;
    while (half < stop) {
      if ((halfWordAt(words, half++) & PULSE_FLAGS) !== (half < stop ? MORE_PULSES : 0)) return -1;
    }
  }
  return (half + 1) >> 1;
}

/** Sends a regular ACD body, as {@link measureAcd} tells. */
export class AcdEncoder {
  readonly model: AcdModel = new AcdModel();

  encode(output: EntropyEncoder, words: Uint32Array, at: number, gem: GemModel): void {
    const { model } = this;
    model.begin(gem);
    let half = 2 * at;
    for (let cable = 0; cable < ACD_CABLES; cable++) {
      const hits = ((halfWordAt(words, half) & 0x7fff) << 3) | (halfWordAt(words, half + 1) >> 13);
      const accepts = acceptsAt(words, half);
      half += 3;
      this.#encodeMaps(output, cable, hits, accepts);
      for (let rest = accepts; rest !== 0;) {
        const channel = Math.clz32(rest) - (32 - ACD_CHANNELS);
        rest ^= channelBit(channel);
        this.#encodePulse(output, cable, channel, hits, (halfWordAt(words, half++) >> 1) & 0x1fff);
      }
    }
    if (half & 1) model.filler.encode(output, 0, halfWordAt(words, half));
  }

  #encodeMaps(output: EntropyEncoder, cable: number, hits: number, accepts: number): void {
    const { model } = this;
    const expectedHits = model.expectedHits[cable]!;
    const partnered = model.partnered[cable]!;
    const surprise = hits !== expectedHits || accepts !== (hits | partnered);
    output.symbol(model.surprises, expectedHits | partnered ? 1 : 0, surprise ? 1 : 0);
    if (!surprise) return;
    model.maps.encode(output, ACD_MAP.hits, hits, expectedHits);
    model.maps.encode(output, ACD_MAP.accepts, accepts, hits | partnered);
  }

  #encodePulse(
    output: EntropyEncoder,
    cable: number,
    channel: number,
    hits: number,
    height: number,
  ): void {
    const { model } = this;
    if (model.partnered[cable]! & channelBit(channel)) {
      const partner = model.partnerHeights[cable * ACD_CHANNELS + channel]!;
      output.signed(model.differences, model.differenceContext(partner), height - partner);
    } else {
      output.number(model.heights, hits & channelBit(channel) ? 1 : 0, height);
      model.notePulse(cable, channel, height);
    }
  }
}
