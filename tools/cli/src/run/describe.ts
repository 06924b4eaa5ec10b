import type { FlightResult } from '@glast/pipeline/flight';
import { describePlan } from '../options/plan-totals.js';
import { counted, formatBytes, formatCount, formatShare, formatTable } from '../terminal/format.js';
import { planKeys } from '../filter/describe.js';
import type { RunFlags } from './flags.js';
import type { FrameTotals } from './frames.js';

export interface RunOutcome extends FlightResult {
  readonly seconds: number;
  readonly frames?: FrameTotals;
  /** The folder, the names of the files in it, and the downlink's path, unless that was piped. */
  readonly folder?: string;
  readonly written: readonly string[];
  readonly downlink?: string;
}

/** What `summary.json` holds. */
export function summaryOf(
  outcome: Omit<FlightResult, 'linkError'> & Pick<RunOutcome, 'frames'>,
  flags: RunFlags,
): object {
  const { summary, complete, run, keys, totals, frames } = outcome;
  const { runId, startTime } = run;
  return { ...summary, complete, runId, startTime, keys, ...planKeys(totals, flags), frames };
}

export function describeRun(outcome: RunOutcome, flags: RunFlags): string[] {
  const { summary, totals, linkError, folder, written } = outcome;
  const vetoes = Object.entries(summary.vetoes)
    .filter(([, count]) => count > 0)
    .sort(([, one], [, other]) => other - one)
    .slice(0, 3)
    .map(([name, count]) => `${name} ${formatShare(count, summary.events)}`);
  const planned = flags.plan !== undefined;
  const would = planned ? 'The gamma filter vetoed most by' : 'The filter would veto most by';
  const top = planned || flags.keepAll ? would : 'Most were vetoed by';
  const names = `${written.slice(0, -1).join(', ')} and ${written.at(-1)}`;
  return [
    ...formatTable('lrlrl', sizeRows(outcome)),
    '',
    ...(planned ? [...describePlan(totals), ''] : []),
    ...(vetoes.length > 0 ? [`${top} ${vetoes.join(', ')}.`] : []),
    ...(flags.to && !linkError ? ['The ground has all of the downlink on disk.'] : []),
    folder === undefined ? 'Wrote the downlink to standard output' : `Wrote ${names} in ${folder}`,
  ];
}

function sizeRows({ summary, seconds, frames }: RunOutcome): (string | number)[][] {
  const { events, kept, eventBytes, keptBytes, downlinkBytes, datagrams, packets } = summary;
  const speed = `${formatCount(Math.round(events / seconds))} a second`;
  const ratio = kept > 0 ? `compressed ${(keptBytes / downlinkBytes).toFixed(2)}×, ` : '';
  const packing = `${ratio}in ${counted(datagrams, 'datagram')}`;
  const coding = 'AOS with Reed-Solomon, in settings of our own';
  return [
    ['Read', events, 'events', formatBytes(eventBytes), speed],
    ['Kept', kept, 'events', formatBytes(keptBytes), formatShare(kept, events)],
    ['Sent', packets, 'packets', formatBytes(downlinkBytes), packing],
    ...(frames ? [['In', frames.frames, 'frames', formatBytes(frames.bytes), coding]] : []),
  ];
}
