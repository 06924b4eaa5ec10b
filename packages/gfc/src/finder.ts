import { highestBit, lowestBit } from './bits.js';
import { clusterCounts, clusterPositions, MAX_CLUSTERS } from './clusters.js';
import { LAYERS, RATIO_SCALE } from './geometry.js';
import {
  HIT_COUNT,
  HITS,
  type ProjectionList,
  RECORD,
  TOP_LAYER,
  TOWER,
  VIEW,
} from './projection-list.js';

// A view's planes are staggered, so the gaps between them are long and short by turns.
const SEED_RATIO_SHORT = 948;
const SEED_RATIO_LONG = 1100;
const STEP_RATIO_SHORT = 1766;
const STEP_RATIO_LONG = 2376;

const TOLERANCE = 32;
const TOLERANCE_OVER_A_GAP = 64;
const ALL_FREE = -1;

/** For each layer of the view being searched, a bit for each cluster that no seed has taken. */
const free = new Int32Array(LAYERS);

/** The top layers of all runs of three. */
export function runsOfThree(layers: number): number {
  return layers & (layers << 1) & (layers << 2);
}

/**
 * Appends the straight tracks in one view of the tower whose clusters were read last.
 *
 * @param live - The layers that have clusters.
 */
export function findProjections(
  list: ProjectionList,
  tower: number,
  view: number,
  live: number,
): void {
  const firstPlane = view * LAYERS;
  for (let layers = live; layers !== 0; layers &= layers - 1) {
    const layer = lowestBit(layers);
    free[layer] = -1 >>> (32 - clusterCounts[firstPlane + layer]!);
  }

  for (let runs = runsOfThree(live); runs !== 0; runs = runsOfThree(live)) {
    const top = highestBit(runs);
    const topPlane = firstPlane + top;
    const seedRatio = isShortGapBelow(view, top) ? SEED_RATIO_SHORT : SEED_RATIO_LONG;
    let freeTop = free[top]!;
    let freeMiddle = free[top - 1]!;
    let freeBottom = free[top - 2]!;

    // A top cluster that starts a projection goes on being tried: that finds the V of a pair.
    seeds: for (let tops = freeTop; tops !== 0; tops &= tops - 1) {
      const upper = clusterPositions[topPlane * MAX_CLUSTERS + lowestBit(tops)]!;
      for (let bottoms = freeBottom; bottoms !== 0; bottoms &= bottoms - 1) {
        const lower = clusterPositions[(topPlane - 2) * MAX_CLUSTERS + lowestBit(bottoms)]!;
        const predicted = upper + scale(lower - upper, seedRatio);
        const match = bestMatch(topPlane - 1, freeMiddle, predicted, TOLERANCE);
        if (match < 0) continue;

        const { records } = list;
        const record = list.count++ * RECORD;
        records[record + TOWER] = tower;
        records[record + VIEW] = view;
        records[record + TOP_LAYER] = top;
        records[record + HITS] = upper;
        records[record + HITS + 1] = clusterPositions[match]!;
        records[record + HITS + 2] = lower;
        live = extendDownward(records, record, view, top, live);

        freeTop &= ~(tops & -tops);
        freeMiddle &= ~(1 << (match % MAX_CLUSTERS));
        freeBottom &= ~(bottoms & -bottoms);
        if (freeTop === 0 || freeMiddle === 0 || freeBottom === 0) break seeds;
      }
    }

    free[top - 1] = freeMiddle;
    free[top - 2] = freeBottom;
    live &= ~(1 << top);
    if (freeMiddle === 0) live &= ~(1 << (top - 1));
    if (freeBottom === 0) live &= ~(1 << (top - 2));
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
  record: number,
  view: number,
  top: number,
  live: number,
): number {
  const firstPlane = view * LAYERS;
  let ratio = isShortGapBelow(view, top) ? STEP_RATIO_SHORT : STEP_RATIO_LONG;
  let layer = top - 2;
  let last = record + HITS + 2;
  let slack = 0;
  for (;;) {
    const hit = records[last]!;
    const step = hit - records[last - 1]!;
    const predicted = hit + scale(step, ratio);
    const nextIsLive = ((live << 1) >> layer) & 1;
    let match = nextIsLive
      ? bestMatch(firstPlane + layer - 1, ALL_FREE, predicted, slack + TOLERANCE)
      : -1;
    if (match >= 0) {
      layer -= 1;
      slack = 0;
      ratio = STEP_RATIO_SHORT + STEP_RATIO_LONG - ratio;
    } else {
      if ((((live << 2) >> layer) & 1) === 0) break;
      const tolerance = TOLERANCE_OVER_A_GAP + (nextIsLive ? slack + TOLERANCE : 0);
      match = bestMatch(firstPlane + layer - 2, ALL_FREE, predicted + step, tolerance);
      if (match < 0) break;
      const found = clusterPositions[match]!;
      records[++last] = ((RATIO_SCALE * found + ratio * hit) / (RATIO_SCALE + ratio)) | 0;
      layer -= 2;
      // The original keeps the distance in a signed byte, so a wide miss narrows the next window.
      slack = (((Math.abs(found - predicted - step) << 24) >> 24) / 2) | 0;
    }
    records[++last] = clusterPositions[match]!;
    if (clusterCounts[firstPlane + layer] === 1) live &= ~(1 << layer);
  }
  records[record + HIT_COUNT] = top - layer + 1;
  return live;
}

/**
 * The index in `clusterPositions` of the nearest cluster among `candidates`, or −1 if it is not
 * within tolerance. The walk ends where distances stop falling, as it should on a sorted layer.
 */
function bestMatch(
  plane: number,
  candidates: number,
  predicted: number,
  tolerance: number,
): number {
  let best = -1;
  let least = 1 << 30;
  candidates &= -1 >>> (32 - clusterCounts[plane]!);
  for (; candidates !== 0; candidates &= candidates - 1) {
    const index = plane * MAX_CLUSTERS + lowestBit(candidates);
    const distance = Math.abs(clusterPositions[index]! - predicted);
    if (distance >= least) break;
    least = distance;
    best = index;
  }
  return least <= tolerance ? best : -1;
}

function isShortGapBelow(view: number, layer: number): boolean {
  return ((view ^ layer) & 1) === 1;
}

/** Adds a half and then truncates toward zero, as the C does. That is not rounding below zero. */
function scale(distance: number, ratio: number): number {
  return ((distance * ratio + RATIO_SCALE / 2) / RATIO_SCALE) | 0;
}
