import { MAX_CLUSTERS } from './clusters.js';
import { LAYERS } from './geometry.js';

// A projection is a record of 16-bit numbers, with these fields.
export const TOWER = 0;
export const VIEW = 1;
export const TOP_LAYER = 2;
export const HIT_COUNT = 3;
/** The hits follow from here, one a layer from the top down. */
export const HITS = 4;
export const RECORD = HITS + LAYERS;

/** Each projection uses up two clusters of its view, so no event has more than this. */
export const MAX_PROJECTIONS = (16 * 2 * LAYERS * MAX_CLUSTERS) / 2;

/** The cuts tell no greater count from this one. */
export const MANY_PROJECTIONS = 3;

/** The projections of one event, in the order found. */
export class ProjectionList {
  readonly records = new Int16Array(MAX_PROJECTIONS * RECORD);
  count = 0;
}
