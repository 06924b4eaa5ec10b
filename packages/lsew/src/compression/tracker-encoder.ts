import { STRIPS_PER_LAYER, TRACKER_LAYERS } from '@glast/eds';
import { classWidth, type EntropyEncoder, numberClass, type SymbolModel } from '@glast/ldt';
import {
  atMost,
  MOST_TRACKED,
  NOT_LONE,
  PLANES,
  SATURATED,
  SHORT_PLACES,
  TIME_PRECISION,
  type TrackerHits,
  TrackerModel,
} from '@glast/lsf/compression/models';

/** A cluster further than this many strips from where a track points is not taken to follow it. */
const REACH = 512;
/** A layer's first cluster has no gap to fall back on, so it may take a track that suits the next. */
const FIRST_CLAIM = 128;

/** Sends a tracker block whose strips are in order, plane by plane from the top. */
export class TrackerEncoder {
  readonly model: TrackerModel = new TrackerModel();
  /** The clusters of the layer being sent. */
  readonly #starts = new Int32Array(STRIPS_PER_LAYER / 2 + 1);
  readonly #widths = new Int32Array(STRIPS_PER_LAYER / 2);

  encode(output: EntropyEncoder, hits: TrackerHits, triggered: number): void {
    const { model } = this;
    const { layers } = hits;
    model.beginTower(triggered);
    const x = layers[0]! | layers[1]!;
    const y = layers[2]! | layers[3]!;
    for (let next = 0; ;) {
      const plane = nextPlane(x, y, next);
      if (triggered) {
        for (; next < plane; next++) {
          output.number(model.counts, model.countContext(next), 0);
          model.skipPlanes(1);
        }
      } else {
        output.symbol(model.skips, model.skipContext(next), plane < PLANES ? plane - next + 1 : 0);
        model.skipPlanes(plane - next);
      }
      if (plane === PLANES) return;
      if (triggered || !this.#tryLone(output, hits, plane)) this.#encodeLayer(output, hits, plane);
      next = plane + 1;
    }
  }

  /** Noise is most of what a quiet tower has, so a lone strip gets a short way of its own. */
  #tryLone(output: EntropyEncoder, hits: TrackerHits, plane: number): boolean {
    const { model } = this;
    const low = hits.has(plane, 0);
    const high = hits.has(plane, 1);
    const end = hits.endAt(plane, high);
    const first = hits.firsts[end]!;
    if (low + high + hits.stops[end]! - first > 2) {
      output.symbol(model.loneTimes, model.loneContext(), NOT_LONE);
      return false;
    }
    const strip = hits.strips[first]!;
    this.#encodeTime(output, model.loneTimes, model.loneContext(), hits.times[end]!);
    encodePlace(output, strip);
    model.noteLone(plane, strip);
    return true;
  }

  #encodeLayer(output: EntropyEncoder, hits: TrackerHits, plane: number): void {
    const { model } = this;
    const firstSide = 1 - hits.has(plane, 0);
    const lastSide = hits.has(plane, 1);
    let count = 0;
    for (let side = firstSide; side <= lastSide; side++)
      count = this.#findClusters(hits, hits.endAt(plane, side), count);
    this.#starts[count] = 4 * STRIPS_PER_LAYER;
    output.number(model.counts, model.countContext(plane), count);
    model.beginLayer(plane, count);
    for (let cluster = 0; cluster < count; cluster++) {
      this.#encodeCluster(output, cluster, cluster === 0 || count <= MOST_TRACKED);
    }
    for (let side = firstSide; side <= lastSide; side++) {
      const end = hits.endAt(plane, side);
      this.#encodeTime(
        output,
        model.times,
        model.timeContext(hits.stops[end]! - hits.firsts[end]!),
        hits.times[end]!,
      );
    }
    model.endLayer(plane);
  }

  /** Adds the strips of a layer end to the `count` clusters so far, and gives the new count. */
  #findClusters({ strips, firsts, stops }: TrackerHits, end: number, count: number): number {
    const starts = this.#starts;
    const widths = this.#widths;
    let start = count > 0 ? starts[count - 1]! : -1;
    let adjacent = count > 0 ? start + widths[count - 1]! : -1;
    for (let at = firsts[end]!, stop = stops[end]!; at < stop; at++) {
      const strip = strips[at]!;
      // All ones if the strip starts a cluster. In a shower, a branch on that is a coin toss.
      const apart = (adjacent - strip) >> 31;
      count -= apart;
      start ^= (start ^ strip) & apart;
      adjacent = strip + 1;
      starts[count - 1] = start;
      widths[count - 1] = adjacent - start;
    }
    return count;
  }

  #encodeCluster(output: EntropyEncoder, cluster: number, mayFollow: boolean): void {
    const { model } = this;
    const start = this.#starts[cluster]!;
    const width = this.#widths[cluster]!;
    let track = -1;
    if (mayFollow && model.nextTrack < model.above.count) {
      track = this.#chooseTrack(cluster);
      output.symbol(
        model.choices,
        model.choiceContext(),
        track < 0 ? 0 : track - model.nextTrack + 1,
      );
    }
    output.number(model.widths, model.widthContext(track), width - 1);
    let error = 0;
    if (track >= 0) {
      error = start - model.above.expectedStart(track, width);
      output.signed(model.errors, model.errorContext(track), error);
    } else if (cluster === 0) {
      encodePlace(output, start);
    } else {
      output.number(model.gaps, model.gapContext(), start - model.cursor);
    }
    model.noteCluster(start, width, track, error);
  }

  /** The track that points closest to a cluster and closer to it than to the next, or -1. */
  #chooseTrack(cluster: number): number {
    const { above, nextTrack } = this.model;
    const start = this.#starts[cluster]!;
    const following = this.#starts[cluster + 1]!;
    const claim = cluster === 0 ? FIRST_CLAIM : 0;
    let least = REACH;
    let best = -1;
    for (let track = nextTrack; track < above.count; track++) {
      const expected = above.expectedStart(track, this.#widths[cluster]!);
      const distance = Math.abs(start - expected);
      if (distance < least && distance <= Math.abs(following - expected) + claim) {
        least = distance;
        best = track;
      }
    }
    return best;
  }

  #encodeTime(output: EntropyEncoder, table: SymbolModel, context: number, time: number): void {
    const symbol = time === this.model.longestTime ? SATURATED : numberClass(time, TIME_PRECISION);
    output.symbol(table, context, symbol);
    if (symbol !== SATURATED) output.bits(time, classWidth(symbol, TIME_PRECISION));
    this.model.noteTime(time);
  }
}

function encodePlace(output: EntropyEncoder, strip: number): void {
  const long = (SHORT_PLACES - 1 - strip) >> 31;
  output.bits(strip + (SHORT_PLACES & long), 10 - long);
}

/** The first plane with hits from `plane` on, or `PLANES`, given each view's mask of layers. */
function nextPlane(x: number, y: number, plane: number): number {
  const xLeft = x & ((1 << (TRACKER_LAYERS - ((plane + 1) >> 1))) - 1);
  const yLeft = y & ((1 << (TRACKER_LAYERS - (plane >> 1))) - 1);
  return atMost(2 * Math.clz32(xLeft), 2 * Math.clz32(yLeft) + 1) - 2 * (32 - TRACKER_LAYERS);
}
