import { ACD_CABLES, ACD_CHANNELS, channelBit, MORE_PULSES } from '@glast/eds';
import type { EntropyDecoder } from '@glast/ldt';
import { ACD_MAP, AcdModel, cableTrailer, type GemModel } from '@glast/lsf/compression/models';

/** Stores the next 16-bit value of a run that starts in the top half of a word. */
function putHalfWord(words: Uint32Array, half: number, value: number): void {
  if (half & 1) words[half >> 1]! |= value & 0xffff;
  else words[half >> 1] = value << 16;
}

/** Rebuilds a regular ACD body. */
export class AcdDecoder {
  readonly model: AcdModel = new AcdModel();

  /** Gives the index after the body. */
  decode(input: EntropyDecoder, words: Uint32Array, at: number, gem: GemModel): number {
    const { model } = this;
    model.begin(gem);
    let half = 2 * at;
    for (let cable = 0; cable < ACD_CABLES; cable++) {
      const partnered = model.partnered[cable]!;
      let hits = model.expectedHits[cable]!;
      let accepts = hits | partnered;
      if (input.symbol(model.surprises, accepts ? 1 : 0) === 1) {
        hits = model.maps.decode(input, ACD_MAP.hits, hits);
        accepts = model.maps.decode(input, ACD_MAP.accepts, hits | partnered);
      }
      putHalfWord(words, half++, 0x8000 | (hits >> 3));
      putHalfWord(words, half++, (hits << 13) | (accepts >> 5));
      putHalfWord(words, half++, cableTrailer(cable, accepts));
      for (let rest = accepts; rest !== 0;) {
        const channel = Math.clz32(rest) - (32 - ACD_CHANNELS);
        rest ^= channelBit(channel);
        const height = this.#decodePulse(input, cable, channel, hits);
        putHalfWord(words, half++, (rest === 0 ? 0 : MORE_PULSES) | (height << 1));
      }
    }
    if (half & 1) putHalfWord(words, half++, model.filler.decode(input, 0));
    return half >> 1;
  }

  #decodePulse(input: EntropyDecoder, cable: number, channel: number, hits: number): number {
    const { model } = this;
    if (model.partnered[cable]! & channelBit(channel)) {
      const partner = model.partnerHeights[cable * ACD_CHANNELS + channel]!;
      return (partner + input.signed(model.differences, model.differenceContext(partner))) & 0x1fff;
    }
    const height = input.number(model.heights, hits & channelBit(channel) ? 1 : 0);
    model.notePulse(cable, channel, height);
    return height;
  }
}
