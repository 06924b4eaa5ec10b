import { STRIPS_PER_LAYER, TRACKER_LAYERS } from '@glast/eds';
import { numberClass, type NumberModel, type SymbolModel } from '@glast/ldt';
import { bitWidth, ModelSet } from './model-set.js';
import type { TrackerHits } from './tracker-hits.js';
import { DOUBTS, Tracks } from './tracks.js';
const X = (globalThis as unknown as { X: Record<string, number> }).X ?? {};

/** Planes are the layers of both views from the top down: plane 0 is x 17, and plane 1 is y 17. */
export const PLANES: number = 2 * TRACKER_LAYERS;

/** How many of the tracks not yet passed a cluster may choose from. */
export const CHOICES = 3;
/** The low bits of a lone cluster's place that are sent plain. */
export const PLACE_BITS = 7;
/** The symbol for a time over threshold that equals the greatest so far, as saturated ones do. */
export const SATURATED = 28;

/** The tracker: clusters follow the tracks of the layer above, and noise falls anywhere. */
export class TrackerModel extends ModelSet {
  /** In a tower that did not trigger: one more than the planes passed over, or 0 after the last. */
  readonly skips: SymbolModel = this.symbols({
    symbols: PLANES + 1,
    contexts: 2 * 13,
    prior: (skip, context) =>
      skip === 0 ? 64 : skip <= PLANES - 3 * (context >> 1) ? Math.max(4, 24 - skip) : 0,
  });
  readonly counts: NumberModel = this.numbers({
    bits: 10,
    precision: X.cp ?? 1,
    contexts: 2 * 2 * 8 * 6,
    prior: (symbol) => (symbol < 4 ? 6 : symbol < 12 ? 2 : 0),
  });
  /** 0 for a new track, or one more than the tracks passed over. */
  readonly choices: SymbolModel = this.symbols({
    symbols: CHOICES + 1,
    contexts: 2 * 3 * 3 * 4,
    prior: () => 8,
  });
  readonly widths: NumberModel = this.numbers({
    bits: 11,
    contexts: 64,
    prior: (symbol) => Math.max(0, 10 - symbol),
  });
  readonly errors: NumberModel = this.numbers({
    bits: 12,
    precision: X.ep ?? 0,
    contexts: 3 * DOUBTS,
    prior: () => 4,
  });
  readonly places: SymbolModel = this.symbols({
    symbols: STRIPS_PER_LAYER >> PLACE_BITS,
    contexts: 8,
    prior: () => 32,
  });
  readonly gaps: NumberModel = this.numbers({
    bits: 11,
    precision: X.gp ?? 1,
    contexts: 256,
    prior: () => X.gq ?? 8,
  });
  readonly times: SymbolModel = this.symbols({
    symbols: SATURATED + 1,
    contexts: 128,
    prior: () => X.tq ?? 4,
  });

  /** The greatest time over threshold so far. */
  longestTime = 0;
  /** The layer being coded, and the nearest above it in the same view. */
  current: Tracks = new Tracks();
  above: Tracks = new Tracks();
  readonly #views = [this.above, new Tracks()];
  /** The first track of `above` that has been neither followed nor passed. */
  nextTrack = 0;
  /** The first strip at which the next cluster can start. */
  cursor = 0;
  /** The clusters still to come in this layer, the next included. */
  left = 0;
  #total = 0;
  #lastGap = 0;
  #lastWidth = 0;
  #triggered = 0;
  #lastTime = 0;
  /** By plane, with four blanks in front: the class of its count of clusters. */
  readonly #grades = new Uint8Array(PLANES + 4);

  override reset(): void {
    super.reset();
    this.longestTime = 0;
  }

  beginTower(triggered: number): void {
    this.#triggered = triggered;
    this.#views[0]!.count = this.#views[1]!.count = 0;
    this.#grades.fill(0);
    this.#lastTime = 0;
  }

  skipContext(plane: number): number {
    const grades = this.#grades;
    return (
      2 * ((plane / 3) | 0) +
      ((grades[plane + 1]! | grades[plane + 2]!) !== 0 || grades[plane + 3]! > 1 ? 1 : 0)
    );
  }

  countContext(plane: number): number {
    const grades = this.#grades;
    const above = grades[plane + 2]!;
    const before = grades[plane + 3]!;
    const earlier = grades[plane]! | grades[plane + 1]!;
    if (!this.#triggered) return 96 + Math.min(above, 3) * 3 + Math.min(before, 2);
    if (above + before > 6) return 128 + ((above * 3 + before + 2) >> 2);
    return (
      ((Math.min(above, 4) * 4 + Math.min(before, 3)) * 2 + (earlier ? 1 : 0)) * 2 + (plane & 1)
    );
  }

  beginLayer(plane: number, clusters: number): void {
    const view = plane & 1;
    const layer = TRACKER_LAYERS - 1 - (plane >> 1);
    const above = this.#views[view]!;
    this.above = above;
    if (above.layer - layer > 2) above.count = 0;
    this.current.begin(view, layer, above);
    this.#grades[plane + 4] = numberClass(clusters, 1);
    this.left = this.#total = clusters;
    this.nextTrack = this.cursor = this.#lastGap = this.#lastWidth = 0;
  }

  endLayer(plane: number): void {
    this.#views[plane & 1] = this.current;
    this.current = this.above;
  }

  /** How many tracks the next cluster may choose from. In a shower, none. */
  get options(): number {
    if (this.cursor > 0 && this.#total > (X.dense ?? 4)) return 0;
    return Math.min(this.above.count - this.nextTrack, CHOICES);
  }

  choiceContext(options: number): number {
    const doubt = this.above.doubts[this.nextTrack]!;
    return (
      ((this.#triggered * 3 + options - 1) * 3 + Math.min(this.left, 3) - 1) * 4 +
      (doubt > 0 ? 1 : 0) +
      (this.cursor > 0 ? 2 : 0)
    );
  }

  /** `track` is -1 for a cluster that starts one. */
  widthContext(track: number): number {
    if (track >= 0)
      return (
        32 +
        Math.min(numberClass(this.above.widths[track]!, 1), 7) +
        8 * Math.min(bitWidth(this.#total - 1), 2)
      );
    if (this.cursor === 0)
      return 2 * this.#triggered + (this.#total > 1 ? 1 : 0) + (this.above.count > 0 ? 4 : 0);
    return (
      8 +
      Math.min(bitWidth(this.#lastWidth), 4) -
      1 +
      4 * Math.min(bitWidth(this.#total - 1) - 1, 4)
    );
  }

  errorContext(track: number): number {
    return this.above.doubts[track]! + DOUBTS * (this.#total > 2 ? 2 : this.#triggered);
  }

  placeContext(): number {
    return Math.min(bitWidth(this.#total - 1), 3);
  }

  gapContext(): number {
    const room = bitWidth(((STRIPS_PER_LAYER - this.cursor) / (this.left + 1)) | 0);
    return (
      (Math.max(room - 3, 0) * 4 +
        (this.#lastGap === 0 ? 0 : this.#lastGap < 6 ? 1 : this.#lastGap < 32 ? 2 : 3)) *
        3 +
      (this.#total > 12 ? 2 : this.#total > 4 ? 1 : 0)
    );
  }

  noteCluster(start: number, width: number, track: number, error: number): void {
    if (track < 0) this.current.addNew(start, width);
    else {
      this.current.addFollower(start, width, this.above, track, error);
      this.nextTrack = track + 1;
    }
    this.#lastGap = this.cursor === 0 ? 0 : start - this.cursor + 1;
    this.#lastWidth = width;
    this.cursor = start + width + 1;
    this.left--;
  }

  timeContext(hits: TrackerHits, end: number): number {
    const strips = hits.stops[end]! - hits.firsts[end]!;
    const followed = this.nextTrack > 0 ? 1 : 0;
    if (strips === 1) return this.#triggered + 2 * followed + 4 * this.#lastTime;
    return 16 + (Math.min(numberClass(strips, 1), 11) - 2) * 4 + this.#lastTime;
  }

  noteTime(time: number): void {
    this.#lastTime = time < 16 ? 0 : time < 40 ? 1 : 2;
    if (time > this.longestTime) this.longestTime = time;
  }
}
