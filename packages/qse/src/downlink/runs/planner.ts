import { openReasonAfter } from '@glast/lsf';
import { COUNT_MASK } from '../packets/header.js';
import { eventsBetween } from './entry.js';
import type { Stretch } from './stretch.js';

/** The stretches of one run, by ascending start. They agree wherever they overlap. */
export interface Run {
  readonly stretches: Stretch[];
  /** The one of them that ends last. */
  furthest: Stretch;
}

/** A sweep looks no further back than this many runs for one that a stretch goes on from. */
const MOST_RIVALS = 1024;

/**
 * Sorts stretches into runs, which come out in the order in which each was first seen.
 *
 * A tally's mark settles nearly all. Where there is none, or two runs begin with the same datagram,
 * stretches that overlap are of one run if they have the same bytes, and one that starts after a gap
 * goes to the run that it follows best.
 */
export function planRuns(stretches: readonly Stretch[]): Run[] {
  const families = new Map<string, Stretch[]>();
  for (const stretch of stretches) {
    const key = `${stretch.first.runKey} ${stretch.first.tally?.mark}`;
    const family = families.get(key) ?? [];
    families.set(key, family);
    family.push(stretch);
  }
  const runOf = new Map<Stretch, Run>();
  for (const family of families.values()) sweep(family, runOf);
  return [...new Set(stretches.map((stretch) => runOf.get(stretch)!))];
}

function sweep(family: Stretch[], runOf: Map<Stretch, Run>): void {
  const runs: Run[] = [];
  /** By a datagram's number and checksum, the runs that have a stretch that starts with it. */
  const startingWith = new Map<string, Run[]>();
  for (const stretch of family.sort((one, other) => one.start - other.start)) {
    const key = `${stretch.start} ${stretch.first.checksum}`;
    const alike = startingWith.get(key) ?? [];
    const usual = stretch.previous && runOf.get(stretch.previous);
    const others = stretch.start === 0 ? [] : runs.slice(-MOST_RIVALS);
    let run = bestRun(
      stretch,
      [...(usual && isSameFamily(usual, stretch) ? [usual] : []), ...alike, ...others],
      usual,
    );
    if (!run) runs.push((run = { stretches: [], furthest: stretch }));
    run.stretches.push(stretch);
    if (stretch.end > run.furthest.end) run.furthest = stretch;
    runOf.set(stretch, run);
    if (!alike.includes(run)) startingWith.set(key, [...alike.slice(-MOST_RIVALS), run]);
  }
}

function isSameFamily({ furthest: { first } }: Run, stretch: Stretch): boolean {
  return first.runKey === stretch.first.runKey && first.tally?.mark === stretch.first.tally?.mark;
}

/** @param usual - The run of what came just before the stretch. */
function bestRun(stretch: Stretch, runs: readonly Run[], usual: Run | undefined): Run | undefined {
  const overlapping = runs.find(
    ({ furthest }) => furthest.end > stretch.start && stretch.agreesWith(furthest),
  );
  if (overlapping) return overlapping;
  const possible = [...new Set(runs)].filter(({ furthest }) => mayFollow(furthest, stretch));
  if (possible.length <= 1) return possible[0];
  const doubt = (run: Run): number[] => [
    Number(!countsRunOn(run.furthest, stretch)),
    Number(run !== usual),
    stretch.first.start.sequence - run.furthest.lastEvent.sequence,
  ];
  const ranked = possible.map((run) => ({ run, doubts: doubt(run) }));
  return ranked.sort((one, other) => compare(one.doubts, other.doubts))[0]!.run;
}

function mayFollow(earlier: Stretch, later: Stretch): boolean {
  const missing = later.start - earlier.end;
  if (missing < 0) return false;
  const [last, next] = [earlier.last, later.first];
  if (
    missing === 0
      ? openReasonAfter(last.context.closeReason) !== next.context.openReason
      : earlier.endsRun
  ) {
    return false;
  }
  const lost = eventsBetween(last, next);
  if (lost !== undefined) return missing === 0 ? lost === 0 : lost >= 0;
  const isSameMode = last.context.modeChanges === next.context.modeChanges;
  return (
    (!isSameMode || last.setupKey === next.setupKey) &&
    earlier.lastEvent.sequence <= next.start.sequence
  );
}

function countsRunOn({ last, end }: Stretch, { first, start }: Stretch): boolean {
  return end === start && ((last.head.count + last.packets) & COUNT_MASK) === first.head.count;
}

function compare(one: readonly number[], other: readonly number[]): number {
  return one.map((value, index) => value - other[index]!).find((gap) => gap !== 0) ?? 0;
}
