import { STRIPS_PER_LAYER, TRACKER_LAYERS } from '@glast/eds';
import { numberClass, type NumberModel, type SymbolModel } from '@glast/ldt';
import { atMost, bitWidth, ModelSet } from './model-set.js';
import { DOUBTS, MOST_TRACKS, Tracks } from './tracks.js';

/** Planes are the layers of both views from the top down: plane 0 is x 17, and plane 1 is y 17. */
export const PLANES: number = 2 * TRACKER_LAYERS;

/** A layer with more clusters is a shower, in which only the first may follow a track. */
export const MOST_TRACKED = 2;
/**
 * A new track is as likely at one strip as at any other, so its place goes as plain bits: ten for
 * this many strips, and eleven for the other 1,024.
 */
export const SHORT_PLACES = 512;

/** Two planes whose grades add up to more than this are in a shower. */
const SHOWER_GRADE = 4;
/** The time over threshold before is told apart in steps of `2 ** TIME_STEP`. */
const TIME_STEP = 6;

/** The precision of the classes of a time over threshold. */
export const TIME_PRECISION = 2;
/** The symbol for a time that equals the greatest so far, as saturated ones do. */
export const SATURATED: number = numberClass(0xff, TIME_PRECISION) + 1;
/** In place of a time: the plane has more than a lone strip. */
export const NOT_LONE: number = SATURATED + 1;

/** The tracker: clusters follow the tracks of the layer above, and noise falls anywhere. */
export class TrackerModel extends ModelSet {
  /** In a tower that did not trigger: one more than the planes passed over, or 0 after the last. */
  readonly skips: SymbolModel = this.symbols({
    symbols: PLANES + 1,
    contexts: 2 * 13,
    prior: (skip, context) => (skip === 0 ? 32 : skip <= PLANES - 3 * (context >> 1) ? 4 : 0),
  });
  /** In such a tower: the time of a plane's lone strip, or `NOT_LONE`. */
  readonly loneTimes: SymbolModel = this.symbols({ symbols: NOT_LONE + 1, contexts: 3 });
  readonly counts: NumberModel = this.numbers({
    bits: 10,
    contexts: 96,
    prior: (symbol) => (symbol < 4 ? 4 : symbol < 6 ? 2 : 0),
  });
  /** 0 for a new track, or one more than the tracks passed over. */
  readonly choices: SymbolModel = this.symbols({
    symbols: MOST_TRACKS + 1,
    contexts: MOST_TRACKS * 18,
  });
  readonly widths: NumberModel = this.numbers({
    bits: 11,
    contexts: 22,
    prior: (symbol) => Math.max(0, 8 - symbol),
  });
  readonly errors: NumberModel = this.numbers({
    bits: 12,
    contexts: 2 * DOUBTS,
    prior: () => 4,
  });
  readonly gaps: NumberModel = this.numbers({ bits: 11, contexts: 8, prior: () => 8 });
  readonly times: SymbolModel = this.symbols({ symbols: SATURATED + 1, contexts: 3 * 8 });

  /** The greatest time over threshold so far. */
  longestTime = 0;
  /** The tracks that the layer being sent may follow, and the first not yet followed or passed. */
  above: Tracks = new Tracks();
  nextTrack = 0;
  /** The first strip at which the layer's next cluster can start. */
  cursor = 0;

  #current = new Tracks();
  /** The latest layer with hits in each view. */
  readonly #views = [this.above, new Tracks()];
  #triggered = 0;
  /** The grades of the last four planes, four bits each, the latest lowest. */
  #history = 0;
  #clusters = 0;
  #left = 0;
  #lastWidth = 0;
  #lastTime = 0;

  override reset(): void {
    super.reset();
    this.longestTime = 0;
  }

  beginTower(triggered: number): void {
    this.#triggered = triggered;
    this.#views[0]!.count = this.#views[1]!.count = this.#history = this.#lastTime = 0;
  }

  /** Passes over planes without hits. */
  skipPlanes(planes: number): void {
    this.#history = (this.#history << (4 * atMost(planes, 4))) & 0xffff;
  }

  skipContext(plane: number): number {
    return 2 * ((plane / 3) | 0) + (this.#history & 0xffe ? 1 : 0);
  }

  loneContext(): number {
    return atMost((this.#history & 15) + ((this.#history >> 4) & 15), 2);
  }

  /** Takes in the lone strip of a plane, in a tower that did not trigger. */
  noteLone(plane: number, strip: number): void {
    const tracks = this.#views[plane & 1]!;
    tracks.begin(plane);
    tracks.addNew(strip, 1);
    this.#history = ((this.#history << 4) | 1) & 0xffff;
  }

  countContext(plane: number): number {
    const history = this.#history;
    const before = history & 15;
    const above = (history >> 4) & 15;
    if (!this.#triggered) return 92 + atMost(above >> 1, 3);
    if (above + before > SHOWER_GRADE)
      return 80 + atMost((3 * above + before - SHOWER_GRADE) >> 2, 11);
    return (
      16 * atMost(above, 4) + 4 * atMost(before, 3) + 2 * atMost(history >> 8, 1) + (plane & 1)
    );
  }

  beginLayer(plane: number, clusters: number): void {
    this.above = this.#views[plane & 1]!;
    this.#current.begin(plane);
    this.#current.follow(this.above);
    const grade = atMost(numberClass(clusters, 1) + 1 - this.#triggered, 15);
    this.#history = ((this.#history << 4) | grade) & 0xffff;
    this.#left = this.#clusters = clusters;
    this.nextTrack = this.cursor = this.#lastWidth = 0;
  }

  endLayer(plane: number): void {
    this.#views[plane & 1] = this.#current;
    this.#current = this.above;
  }

  choiceContext(): number {
    const { above, nextTrack } = this;
    const options = above.count - nextTrack;
    const kind = atMost(above.doubts[nextTrack]!, 1) + this.#triggered * 2;
    return (
      (3 * (options - 1) + atMost(this.#left, 3) - 1) * 6 +
      (this.cursor > 0 ? 4 + (kind & 1) : kind)
    );
  }

  /** `track` is -1 for a cluster that starts one. */
  widthContext(track: number): number {
    if (track >= 0) return 15 + atMost(numberClass(this.above.widths[track]!, 1) - 1, 6);
    return 5 * atMost(bitWidth(this.#clusters >> 1), 2) + atMost(bitWidth(this.#lastWidth), 4);
  }

  errorContext(track: number): number {
    return 2 * this.above.doubts[track]! + (this.#clusters > MOST_TRACKED ? 0 : this.#triggered);
  }

  /** By the room that each of the clusters to come would have, if they were spread evenly. */
  gapContext(): number {
    return bitWidth((((STRIPS_PER_LAYER - this.cursor) / (this.#left + 1)) | 0) >> 3);
  }

  noteCluster(start: number, width: number, track: number, error: number): void {
    if (track < 0) {
      this.#current.addNew(start, width);
    } else {
      this.#current.addFollower(start, width, this.above, track, error);
      this.nextTrack = track + 1;
    }
    this.#lastWidth = width;
    this.cursor = start + width + 1;
    this.#left--;
  }

  timeContext(strips: number): number {
    const size = strips === 1 ? atMost(this.nextTrack, 1) : atMost(numberClass(strips, 1), 7);
    return 3 * size + this.#lastTime;
  }

  noteTime(time: number): void {
    this.#lastTime = atMost(time >> TIME_STEP, 2);
    if (time > this.longestTime) this.longestTime = time;
  }
}
