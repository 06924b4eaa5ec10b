import { GEOMETRY, towerCentre } from '@glast/eds';
import { LADDER_SHIFT, STRIPS_PER_LADDER, X } from './geometry.js';
import {
  HIT_COUNT,
  HITS,
  type ProjectionList,
  RECORD,
  TOP_LAYER,
  TOWER,
  VIEW,
} from './records.js';

/** A place in one view of the instrument, in millimetres. */
export interface ProjectionPoint {
  /** The x or the y, from the instrument's axis. */
  readonly position: number;
  /** The height. */
  readonly z: number;
}

/** Hits that line up within a tower, seen along x or y. Layer 0 is at the bottom. */
export interface Projection {
  /** The tower, 0 to 15. */
  readonly tower: number;
  /** The coordinate that it measures. */
  readonly view: 'x' | 'y';
  /** The layer of its first hit. */
  readonly topLayer: number;
  /** The layer of its last hit. */
  readonly bottomLayer: number;
  /**
   * A position for each layer from the top down, in strip pitches from the tower's first strip. A
   * silent layer that the track crosses has an interpolated one.
   */
  readonly hits: readonly number[];
  /** The same hits in millimetres, to draw to scale. */
  readonly points: readonly ProjectionPoint[];
}

const MIDDLE = (LADDER_SHIFT.length * STRIPS_PER_LADDER - 1 + LADDER_SHIFT.at(-1)!) / 2;

export function describeProjections({ records, count }: ProjectionList): Projection[] {
  return Array.from({ length: count }, (_, index) => {
    const record = records.subarray(index * RECORD);
    const tower = record[TOWER]!;
    const view = record[VIEW] === X ? 'x' : 'y';
    const topLayer = record[TOP_LAYER]!;
    const hits = [...record.subarray(HITS, HITS + record[HIT_COUNT]!)];
    const points = hits.map((hit, depth) => ({
      position: towerCentre(tower, record[VIEW]!) + (hit - MIDDLE) * GEOMETRY.stripPitch,
      z: GEOMETRY.layerZ[view][topLayer - depth]!,
    }));
    return { tower, view, topLayer, bottomLayer: topLayer - hits.length + 1, hits, points };
  });
}
