import { bitWidth } from './model-set.js';

/** The first clusters of a layer, up to this many, are taken as the heads of tracks. */
export const MOST_TRACKS = 2;

/** The grades of {@link Tracks.doubts}. */
export const DOUBTS = 9;

/** A track ends when the next hits in its view are more than this many planes down. */
const LONGEST_DROP = 4;

/** Layers lie alternately 6 and 7 units apart, and the two views alternate in turn. */
function heightOf(plane: number): number {
  return (13 * (17 - (plane >> 1)) + (plane & 1)) >> 1;
}

/**
 * The tracks that end in one layer. A cluster is a run of adjacent strips. Places are in half
 * strips, so that a cluster's centre is a whole number.
 */
export class Tracks {
  count = 0;
  plane = 0;
  readonly widths: Int32Array = new Int32Array(MOST_TRACKS);
  /** 0 for a track of one cluster, 1 for one of two, else 2 and up by how far it last strayed. */
  readonly doubts: Int32Array = new Int32Array(MOST_TRACKS);
  readonly #centres = new Int32Array(MOST_TRACKS);
  /** How far each centre is from that of the cluster it followed, or 0. */
  readonly #drifts = new Int32Array(MOST_TRACKS);
  /** The drop over which the drifts were measured, and the drop to the layer that comes next. */
  #drop = 1;
  #nextDrop = 1;

  /** Starts a layer that follows no tracks. */
  begin(plane: number): void {
    this.count = 0;
    this.plane = plane;
  }

  /** Aims the tracks of `above` at this layer. */
  follow(above: Tracks): void {
    if (this.plane - above.plane > LONGEST_DROP) above.count = 0;
    else this.#drop = above.#nextDrop = heightOf(above.plane) - heightOf(this.plane);
  }

  /** Where a cluster of this width would start if it carried a track straight on. */
  expectedStart(track: number, width: number): number {
    const drift = this.#drifts[track]!;
    const ahead = drift === 0 ? 0 : (Math.imul(drift, this.#nextDrop) / this.#drop) | 0;
    return (this.#centres[track]! + ahead - width + 1) >> 1;
  }

  /** Adds a cluster that starts a track. */
  addNew(start: number, width: number): void {
    this.#add(2 * start + width, width, 0, 0);
  }

  /** Adds a cluster that follows a track of `above`, `error` strips from where it was expected. */
  addFollower(start: number, width: number, above: Tracks, track: number, error: number): void {
    const size = error ^ (error >> 31);
    const doubt = above.doubts[track] === 0 ? 1 : Math.min(2 + bitWidth(size), DOUBTS - 1);
    this.#add(2 * start + width, width, 2 * start + width - above.#centres[track]!, doubt);
  }

  #add(centre: number, width: number, drift: number, doubt: number): void {
    if (this.count === MOST_TRACKS) return;
    const track = this.count++;
    this.#centres[track] = centre;
    this.#drifts[track] = drift;
    this.widths[track] = width;
    this.doubts[track] = doubt;
  }
}
