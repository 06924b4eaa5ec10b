import { STRIPS_PER_LAYER } from '@glast/eds';
import { bitWidth } from './model-set.js';

/** The grades of {@link Tracks.doubts}. */
export const DOUBTS = 10;

/** Layers lie alternately 6 and 7 units apart, and the two views alternate in turn. */
function heightOf(view: number, layer: number): number {
  return (13 * layer + view) >> 1;
}

/**
 * The clusters of one layer, each taken as the head of a track. A cluster is a run of adjacent
 * strips. Places are in half strips, so that a cluster's centre is a whole number.
 */
export class Tracks {
  count = 0;
  layer = 0;
  readonly centres: Int16Array = new Int16Array(STRIPS_PER_LAYER / 2);
  readonly widths: Int16Array = new Int16Array(STRIPS_PER_LAYER / 2);
  /** How far each centre is from that of the cluster it followed, or 0. */
  readonly drifts: Int16Array = new Int16Array(STRIPS_PER_LAYER / 2);
  /** 0 for a new track, 1 for one of two clusters, else 2 and up by how far it strayed. */
  readonly doubts: Uint8Array = new Uint8Array(STRIPS_PER_LAYER / 2);
  /** The drop over which the drifts were measured, and the drop to the layer being coded. */
  #drop = 1;
  #nextDrop = 1;

  /** Starts this layer, which is to follow the tracks of `above`. */
  begin(view: number, layer: number, above: Tracks): void {
    this.count = 0;
    this.layer = layer;
    this.#drop = above.#nextDrop = heightOf(view, above.layer) - heightOf(view, layer);
  }

  /** Where a cluster of this width would start if it carried a track straight on. */
  expectedStart(track: number, width: number): number {
    const drift = (Math.imul(this.drifts[track]!, this.#nextDrop) / this.#drop) | 0;
    return (this.centres[track]! + drift - width + 1) >> 1;
  }

  /** Adds a cluster that starts a track. */
  addNew(start: number, width: number): void {
    this.#add(start, width, 0, 0);
  }

  /** Adds a cluster that follows a track of `above`, `error` strips from where it was expected. */
  addFollower(start: number, width: number, above: Tracks, track: number, error: number): void {
    const doubt =
      above.doubts[track] === 0 ? 1 : Math.min(2 + bitWidth(Math.abs(error)), DOUBTS - 1);
    this.#add(start, width, 2 * start + width - above.centres[track]!, doubt);
  }

  #add(start: number, width: number, drift: number, doubt: number): void {
    const track = this.count++;
    this.centres[track] = 2 * start + width;
    this.widths[track] = width;
    this.drifts[track] = drift;
    this.doubts[track] = doubt;
  }
}
