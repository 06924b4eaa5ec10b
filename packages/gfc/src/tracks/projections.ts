import { GEOMETRY, towerCentre } from '@glast/eds';
import type { Projection } from '@glast/efc';
import { LADDER_SHIFT, STRIPS_PER_LADDER, X } from './geometry.js';
import { HIT_COUNT, HITS, type ProjectionList, RECORD, TOP_LAYER, TOWER, VIEW } from './records.js';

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
