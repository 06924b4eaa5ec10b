import { STRIPS_PER_LAYER, TRACKER_LAYERS } from '@glast/eds';
import { classWidth, type EntropyEncoder, numberClass } from '@glast/ldt';
import {
  PLACE_BITS,
  PLANES,
  SATURATED,
  type TrackerHits,
  TrackerModel,
} from '@glast/lsf/compression/models';
const X = (globalThis as unknown as { X: Record<string, number> }).X ?? {};

/** A cluster further than this many strips from where a track points is not taken to follow it. */
const REACH = X.reach ?? 255;

/** Sends a tracker block whose strips are in order, plane by plane from the top. */
export class TrackerEncoder {
  readonly model: TrackerModel = new TrackerModel();
  /** The clusters of the layer being sent. */
  readonly #starts = new Int16Array(STRIPS_PER_LAYER / 2);
  readonly #widths = new Int16Array(STRIPS_PER_LAYER / 2);

  encode(output: EntropyEncoder, hits: TrackerHits, triggered: number): void {
    const { model } = this;
    const { layers } = hits;
    model.beginTower(triggered);
    let x = layers[0]! | layers[1]!;
    let y = layers[2]! | layers[3]!;
    for (let next = 0; ;) {
      // The planes of an empty view come out as PLANES or one more.
      const plane = Math.min(2 * Math.clz32(x), 2 * Math.clz32(y) + 1) - 2 * (32 - TRACKER_LAYERS);
      if (triggered)
        while (next < plane) output.number(model.counts, model.countContext(next++), 0);
      else
        output.symbol(model.skips, model.skipContext(next), plane < PLANES ? plane - next + 1 : 0);
      if (plane === PLANES) return;
      const layer = TRACKER_LAYERS - 1 - (plane >> 1);
      if (plane & 1) y ^= 1 << layer;
      else x ^= 1 << layer;
      this.#encodeLayer(output, hits, plane, layer);
      next = plane + 1;
    }
  }

  #encodeLayer(output: EntropyEncoder, hits: TrackerHits, plane: number, layer: number): void {
    const { model } = this;
    const group = 2 * (plane & 1);
    const low = (hits.layers[group]! >> layer) & 1 ? hits.endAt(group, layer) : -1;
    const high = (hits.layers[group + 1]! >> layer) & 1 ? hits.endAt(group + 1, layer) : -1;
    let count = 0;
    if (low >= 0) count = this.#findClusters(hits, low, count);
    if (high >= 0) count = this.#findClusters(hits, high, count);
    output.number(model.counts, model.countContext(plane), count);
    model.beginLayer(plane, count);
    for (let cluster = 0; cluster < count; cluster++) this.#encodeCluster(output, cluster);
    if (low >= 0) this.#encodeTime(output, hits, low);
    if (high >= 0) this.#encodeTime(output, hits, high);
    model.endLayer(plane);
  }

  /** Adds the strips of a layer end to the `count` clusters so far, and gives the new count. */
  #findClusters({ strips, firsts, stops }: TrackerHits, end: number, count: number): number {
    const starts = this.#starts;
    const widths = this.#widths;
    let adjacent = count > 0 ? starts[count - 1]! + widths[count - 1]! : -1;
    for (let at = firsts[end]!, stop = stops[end]!; at < stop; at++) {
      const strip = strips[at]!;
      if (strip !== adjacent) starts[count++] = strip;
      adjacent = strip + 1;
      widths[count - 1] = adjacent - starts[count - 1]!;
    }
    return count;
  }

  #encodeCluster(output: EntropyEncoder, cluster: number): void {
    const { model } = this;
    const { options } = model;
    const start = this.#starts[cluster]!;
    const width = this.#widths[cluster]!;
    let track = -1;
    if (options > 0) {
      track = this.#chooseTrack(cluster, options);
      output.symbol(
        model.choices,
        model.choiceContext(options),
        track < 0 ? 0 : track - model.nextTrack + 1,
      );
    }
    output.number(model.widths, model.widthContext(track), width - 1);
    let error = 0;
    if (track >= 0) {
      error = start - model.above.expectedStart(track, width);
      output.signed(model.errors, model.errorContext(track), error);
    } else if (cluster === 0) {
      output.symbol(model.places, model.placeContext(), start >> PLACE_BITS);
      output.bits(start, PLACE_BITS);
    } else {
      output.number(model.gaps, model.gapContext(), start - model.cursor);
    }
    model.noteCluster(start, width, track, error);
  }

  /** The track that points closest to a cluster and closer to it than to the next, or -1. */
  #chooseTrack(cluster: number, options: number): number {
    const { above, nextTrack, cursor, left } = this.model;
    const start = this.#starts[cluster]!;
    const following = left > 1 ? this.#starts[cluster + 1]! : 4 * STRIPS_PER_LAYER;
    let least =
      cluster === 0
        ? REACH + 1
        : Math.min(REACH + 1, (start - cursor + (X.g0 ?? 2)) >> (X.g1 ?? 0));
    let best = -1;
    for (let track = nextTrack; track < nextTrack + options; track++) {
      const expected = above.expectedStart(track, this.#widths[cluster]!);
      const distance = Math.abs(start - expected);
      if (
        distance < least &&
        distance <=
          (Math.abs(following - expected) << (X.f1 ?? 0)) + (cluster === 0 ? (X.f0 ?? 32) : 0)
      ) {
        least = distance;
        best = track;
      }
    }
    return best;
  }

  #encodeTime(output: EntropyEncoder, hits: TrackerHits, end: number): void {
    const { model } = this;
    const time = hits.times[end]!;
    const symbol = time === model.longestTime ? SATURATED : numberClass(time, 2);
    output.symbol(model.times, model.timeContext(hits, end), symbol);
    if (symbol !== SATURATED) output.bits(time, classWidth(symbol, 2));
    model.noteTime(time);
  }
}
