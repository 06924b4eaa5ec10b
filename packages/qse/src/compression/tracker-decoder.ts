import { STRIPS_PER_LAYER } from '@glast/eds';
import { classStart, classWidth, type EntropyDecoder } from '@glast/ldt';
import {
  atMost,
  MAX_STRIPS,
  MOST_TRACKED,
  NOT_LONE,
  PLANES,
  refuse,
  SATURATED,
  SHORT_PLACES,
  SPLIT,
  TIME_PRECISION,
  type TrackerHits,
  TrackerModel,
} from '@glast/lsf/compression/models';

/** Rebuilds the hits of a tracker block whose strips were in order. */
export class TrackerDecoder {
  readonly model: TrackerModel = new TrackerModel();

  decode(input: EntropyDecoder, hits: TrackerHits, triggered: number): void {
    const { model } = this;
    model.beginTower(triggered);
    if (triggered) {
      for (let plane = 0; plane < PLANES; plane++) {
        const count = input.number(model.counts, model.countContext(plane));
        if (count === 0) model.skipPlanes(1);
        else this.#decodeLayer(input, hits, plane, count);
      }
      return;
    }
    for (
      let plane = 0, skip;
      (skip = input.symbol(model.skips, model.skipContext(plane))) > 0;
      plane++
    ) {
      if ((plane += skip - 1) >= PLANES) refuse('a tracker block has too many layers');
      model.skipPlanes(skip - 1);
      const time = input.symbol(model.loneTimes, model.loneContext());
      if (time !== NOT_LONE) this.#decodeLone(input, hits, plane, time);
      else
        this.#decodeLayer(
          input,
          hits,
          plane,
          input.number(model.counts, model.countContext(plane)),
        );
    }
  }

  #decodeLone(input: EntropyDecoder, hits: TrackerHits, plane: number, timeSymbol: number): void {
    const time = this.#decodeTime(input, timeSymbol);
    const strip = decodePlace(input);
    const end = hits.endAt(plane, (SPLIT - 1 - strip) >>> 31);
    hits.strips[hits.stripCount] = strip;
    hits.add(end, hits.stripCount + 1);
    hits.times[end] = time;
    this.model.noteLone(plane, strip);
  }

  #decodeLayer(input: EntropyDecoder, hits: TrackerHits, plane: number, count: number): void {
    const { model } = this;
    const { strips } = hits;
    let stop = hits.stripCount;
    let split = stop;
    model.beginLayer(plane, count);
    for (let cluster = 0; cluster < count; cluster++) {
      const start = this.#decodeCluster(input, cluster === 0 || count <= MOST_TRACKED);
      const after = model.cursor - 1;
      if (stop + after - start > MAX_STRIPS - PLANES) refuse('a tracker block has too many strips');
      // Most clusters are narrow. Filling in too much is quicker than a loop of unforeseen length.
      strips[stop] = start;
      strips[stop + 1] = start + 1;
      strips[stop + 2] = start + 2;
      strips[stop + 3] = start + 3;
      for (let index = 4; index < after - start; index++) strips[stop + index] = start + index;
      split += atMost(after, SPLIT) - atMost(start, SPLIT);
      stop += after - start;
    }
    if (split > hits.stripCount) this.#decodeEnd(input, hits, hits.endAt(plane, 0), split);
    if (split < stop) this.#decodeEnd(input, hits, hits.endAt(plane, 1), stop);
    model.endLayer(plane);
  }

  /** Gives the cluster's first strip. The model's cursor then tells where it stops. */
  #decodeCluster(input: EntropyDecoder, mayFollow: boolean): number {
    const { model } = this;
    const { above, nextTrack, cursor } = model;
    const choice =
      mayFollow && nextTrack < above.count ? input.symbol(model.choices, model.choiceContext()) : 0;
    const track = choice === 0 ? -1 : nextTrack + choice - 1;
    if (track >= above.count) refuse('a cluster follows a track that is not there');
    const width = input.number(model.widths, model.widthContext(track)) + 1;
    let start: number;
    let error = 0;
    if (track >= 0) {
      error = input.signed(model.errors, model.errorContext(track));
      start = above.expectedStart(track, width) + error;
    } else if (cursor === 0) {
      start = decodePlace(input);
    } else {
      start = cursor + input.number(model.gaps, model.gapContext());
    }
    if (start < cursor || start + width > STRIPS_PER_LAYER)
      refuse('a cluster lies outside its layer');
    model.noteCluster(start, width, track, error);
    return start;
  }

  /** Adds the layer end whose strips reach to `stop`, with its time over threshold. */
  #decodeEnd(input: EntropyDecoder, hits: TrackerHits, end: number, stop: number): void {
    const symbol = input.symbol(this.model.times, this.model.timeContext(stop - hits.stripCount));
    hits.add(end, stop);
    hits.times[end] = this.#decodeTime(input, symbol);
  }

  #decodeTime(input: EntropyDecoder, symbol: number): number {
    const time =
      symbol === SATURATED
        ? this.model.longestTime
        : classStart(symbol, TIME_PRECISION) + input.bits(classWidth(symbol, TIME_PRECISION));
    this.model.noteTime(time);
    return time;
  }
}

function decodePlace(input: EntropyDecoder): number {
  const head = input.bits(10);
  const long = head >> 9;
  return ((head << long) | input.bits(long)) - long * SHORT_PLACES;
}
