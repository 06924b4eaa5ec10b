import { STRIPS_PER_LAYER, TRACKER_LAYERS } from '@glast/eds';
import { classStart, classWidth, type EntropyDecoder } from '@glast/ldt';
import {
  MAX_STRIPS,
  PLACE_BITS,
  PLANES,
  refuse,
  SATURATED,
  SPLIT,
  type TrackerHits,
  TrackerModel,
} from '@glast/lsf/compression/models';

/** Rebuilds the hits of a tracker block whose strips were in order. */
export class TrackerDecoder {
  readonly model: TrackerModel = new TrackerModel();

  decode(input: EntropyDecoder, hits: TrackerHits, triggered: number): void {
    const { model } = this;
    model.beginTower(triggered);
    for (let plane = 0; plane < PLANES || !triggered; plane++) {
      if (!triggered) {
        const skip = input.symbol(model.skips, model.skipContext(plane));
        if (skip === 0) return;
        if ((plane += skip - 1) >= PLANES) refuse('a tracker block has too many layers');
      }
      const count = input.number(model.counts, model.countContext(plane));
      if (count > 0) this.#decodeLayer(input, hits, plane, count);
    }
  }

  #decodeLayer(input: EntropyDecoder, hits: TrackerHits, plane: number, count: number): void {
    const { model } = this;
    const first = hits.stripCount;
    let stop = first;
    model.beginLayer(plane, count);
    for (let cluster = 0; cluster < count; cluster++)
      stop = this.#decodeCluster(input, hits.strips, stop);

    const group = 2 * (plane & 1);
    const layer = TRACKER_LAYERS - 1 - (plane >> 1);
    let split = first;
    while (split < stop && hits.strips[split]! < SPLIT) split++;
    if (split > first) this.#decodeEnd(input, hits, hits.endAt(group, layer), split);
    if (split < stop) this.#decodeEnd(input, hits, hits.endAt(group + 1, layer), stop);
    model.endLayer(plane);
  }

  /** Adds a cluster's strips at `at`, and gives the index after them. */
  #decodeCluster(input: EntropyDecoder, strips: Uint16Array, at: number): number {
    const { model } = this;
    const { options, cursor } = model;
    const choice = options > 0 ? input.symbol(model.choices, model.choiceContext(options)) : 0;
    if (choice > options) refuse('a cluster follows a track that is not there');
    const track = choice === 0 ? -1 : model.nextTrack + choice - 1;
    const width = input.number(model.widths, model.widthContext(track)) + 1;
    let start: number;
    let error = 0;
    if (track >= 0) {
      error = input.signed(model.errors, model.errorContext(track));
      start = model.above.expectedStart(track, width) + error;
    } else if (cursor === 0) {
      start =
        (input.symbol(model.places, model.placeContext()) << PLACE_BITS) | input.bits(PLACE_BITS);
    } else {
      start = cursor + input.number(model.gaps, model.gapContext());
    }
    if (start < cursor || start + width > STRIPS_PER_LAYER || at + width > MAX_STRIPS)
      refuse('a cluster lies outside its layer');
    model.noteCluster(start, width, track, error);
    for (let strip = start; strip < start + width; strip++) strips[at++] = strip;
    return at;
  }

  /** Adds the layer end whose strips reach to `stop`, and decodes its time over threshold. */
  #decodeEnd(input: EntropyDecoder, hits: TrackerHits, end: number, stop: number): void {
    const { model } = this;
    hits.add(end, stop);
    const symbol = input.symbol(model.times, model.timeContext(hits, end));
    const time =
      symbol === SATURATED
        ? model.longestTime
        : classStart(symbol, 2) + input.bits(classWidth(symbol, 2));
    hits.times[end] = time;
    model.noteTime(time);
  }
}
