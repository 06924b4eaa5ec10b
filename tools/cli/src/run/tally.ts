import type { Tally } from '@glast/pipeline/flight';
import { type CollectorOptions, EventTally, type Verdict } from '@glast/report/collect';
import { readTruthKind, TRUTH_KINDS } from '@glast/sim';

export interface TallySettings extends CollectorOptions {
  /** Whether the events that only other handlers keep count as kept. */
  readonly byAnyHandler: boolean;
}

/** The report's counts. Each thread of a run loads this module for them. */
export function createTally({ byAnyHandler, ...options }: TallySettings): Tally {
  const tally = new EventTally(options);
  const verdict = {
    state: 'ignored' as Verdict['state'],
    status: 0,
    mask: 0,
    energy: undefined as Verdict['energy'],
    keptElsewhere: false,
  };
  let scratchWord = 0;
  const frame = { scratchWord: () => scratchWord };
  return {
    add(event) {
      const { state } = event;
      verdict.state = state;
      verdict.status = event.status;
      verdict.mask = event.mask;
      verdict.energy = event.energy;
      verdict.keptElsewhere =
        byAnyHandler && event.kept && state !== 'passed' && state !== 'leaked';
      scratchWord = event.scratchWord;
      const kind = readTruthKind(frame);
      const place = kind === undefined ? -1 : TRUTH_KINDS.indexOf(kind);
      tally.add(event.index, event.words, event.start, event.end, verdict, place);
    },
    take: () => tally.take(),
  };
}
