import { lowestBit } from '@glast/pbs';
import { highestBit, isZero, runsOfThree } from '../bits.js';
import { counts, MAX_CLUSTERS, positions } from './clusters.js';
import { LAYERS, RATIO_SCALE } from './geometry.js';
import { HIT_COUNT, HITS, type ProjectionList, RECORD, TOP_LAYER, TOWER, VIEW } from './records.js';

// A view's planes are staggered, so the gaps between them are long and short by turns.
const SEED_RATIO_SHORT = 948;
const SEED_RATIO_LONG = 1100;
const STEP_RATIO_SHORT = 1766;
const STEP_RATIO_LONG = 2376;

const TOLERANCE = 32;
const TOLERANCE_OVER_A_GAP = 64;

/**
 * Appends the straight tracks in one view of the tower whose clusters were read last. Three
 * adjacent layers seed a track, highest first. Masks of clusters tell which no seed has taken yet.
 *
 * @param live - The layers that have clusters.
 * @param enough - It starts on no further layer once the list has this many.
 */
export function findProjections(
  list: ProjectionList,
  tower: number,
  view: number,
  live: number,
  enough: number,
): void {
  let top = -1;
  let freeMiddle = 0;
  let freeBottom = 0;
  for (let runs = runsOfThree(live); runs !== 0 && list.count < enough; runs = runsOfThree(live)) {
    const drop = top - highestBit(runs);
    top -= drop;
    const plane = view * LAYERS + top;
    let freeTop = drop === 1 ? freeMiddle : drop === 2 ? freeBottom : allClusters(plane);
    freeMiddle = drop === 1 ? freeBottom : allClusters(plane - 1);
    freeBottom = allClusters(plane - 2);
    const ratio = ratioBelow(view, top, SEED_RATIO_SHORT, SEED_RATIO_LONG);

    // A top cluster that starts a projection goes on being tried: that finds the V of a pair.
    seeds: for (let tops = freeTop; tops !== 0; tops &= tops - 1) {
      const upper = positionOf(plane, lowestBit(tops));
      for (let bottoms = freeBottom; bottoms !== 0; bottoms &= bottoms - 1) {
        const lower = positionOf(plane - 2, lowestBit(bottoms));
        const match = bestFreeMatch(plane - 1, freeMiddle, upper + scale(lower - upper, ratio));
        if (match < 0) continue;

        const { records } = list;
        const at = list.count++ * RECORD;
        records[at + TOWER] = tower;
        records[at + VIEW] = view;
        records[at + TOP_LAYER] = top;
        records[at + HITS] = upper;
        records[at + HITS + 1] = positionOf(plane - 1, match);
        records[at + HITS + 2] = lower;
        live = extendDownward(records, at, view, top, live);

        freeTop &= ~(tops & -tops);
        freeMiddle &= ~(1 << match);
        freeBottom &= ~(bottoms & -bottoms);
        if (freeTop === 0 || freeMiddle === 0 || freeBottom === 0) break seeds;
      }
    }

    live &= ~(1 << top);
    live &= ~((isZero(freeMiddle) << (top - 1)) | (isZero(freeBottom) << (top - 2)));
  }
}

/**
 * Follows a seed down the tower, bridging single silent layers. The clusters that it picks up stay
 * free, but a layer whose only cluster it takes is done with.
 *
 * @returns The layers that are still live.
 */
function extendDownward(
  records: Int16Array,
  at: number,
  view: number,
  top: number,
  live: number,
): number {
  const firstPlane = view * LAYERS;
  let ratio = ratioBelow(view, top, STEP_RATIO_SHORT, STEP_RATIO_LONG);
  let layer = top - 2;
  let last = at + HITS + 2;
  let hit = records[last]!;
  let step = hit - records[last - 1]!;
  let slack = 0;
  for (;;) {
    let predicted = hit + scale(step, ratio);
    let tolerance = TOLERANCE_OVER_A_GAP;
    if (((live << 1) & (1 << layer)) !== 0) {
      const found = nearest(firstPlane + layer - 1, predicted);
      if (Math.abs(found - predicted) <= slack + TOLERANCE) {
        layer -= 1;
        live &= ~(isZero(counts[firstPlane + layer]! - 1) << layer);
        step = found - hit;
        records[++last] = hit = found;
        ratio = STEP_RATIO_SHORT + STEP_RATIO_LONG - ratio;
        slack = 0;
        continue;
      }
      tolerance += slack + TOLERANCE;
    }

    if (((live << 2) & (1 << layer)) === 0) break;
    predicted += step;
    const found = nearest(firstPlane + layer - 2, predicted);
    const distance = Math.abs(found - predicted);
    if (distance > tolerance) break;
    layer -= 2;
    live &= ~(isZero(counts[firstPlane + layer]! - 1) << layer);
    const standIn = ((RATIO_SCALE * found + ratio * hit) / (RATIO_SCALE + ratio)) | 0;
    step = found - standIn;
    records[++last] = standIn;
    records[++last] = hit = found;
    // The original keeps the distance in a signed byte, so a wide miss narrows the next window.
    slack = (((distance << 24) >> 24) / 2) | 0;
  }
  records[at + HIT_COUNT] = top - layer + 1;
  return live;
}

// Both searches end where distances stop falling, which on a sorted layer is at the nearest.

/** The position of the cluster nearest to `predicted`, in a plane that has one. */
function nearest(plane: number, predicted: number): number {
  const count = Math.min(counts[plane]!, MAX_CLUSTERS);
  let best = positionOf(plane, 0);
  let least = Math.abs(best - predicted);
  for (let cluster = 1; cluster < count; cluster++) {
    const position = positionOf(plane, cluster);
    const distance = Math.abs(position - predicted);
    if (distance >= least) break;
    least = distance;
    best = position;
  }
  return best;
}

/** The number of the nearest free cluster, or −1 if it is out of tolerance. */
function bestFreeMatch(plane: number, free: number, predicted: number): number {
  let best = lowestBit(free);
  let least = Math.abs(positionOf(plane, best) - predicted);
  while ((free &= free - 1) !== 0) {
    const distance = Math.abs(positionOf(plane, lowestBit(free)) - predicted);
    if (distance >= least) break;
    least = distance;
    best = lowestBit(free);
  }
  return least <= TOLERANCE ? best : -1;
}

function positionOf(plane: number, cluster: number): number {
  return positions[(plane * MAX_CLUSTERS + cluster) | 0]!;
}

function allClusters(plane: number): number {
  const count = counts[plane]!;
  return count < MAX_CLUSTERS ? ~(-1 << count) : -1;
}

/** The gap below a plane is short in the x view's odd layers and the y view's even ones. */
function ratioBelow(view: number, layer: number, short: number, long: number): number {
  return long + ((view ^ layer) & 1) * (short - long);
}

/** Adds a half and then truncates toward zero, as the C does. That is not rounding below zero. */
function scale(distance: number, ratio: number): number {
  return (((Math.imul(distance, ratio) + RATIO_SCALE / 2) | 0) / RATIO_SCALE) | 0;
}
