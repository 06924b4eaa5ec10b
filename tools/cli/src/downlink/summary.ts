import { counted, formatCount } from '@glast/io';
import { DATAGRAM_TYPES } from '@glast/lsf';
import type { DownlinkSummary, Loss } from '@glast/pipeline/ground';
import { formatMissionTime, formatUtc } from '@glast/time';

const MODES_SHOWN = 12;

/** What `decode --json` prints. */
export function summaryAsJson(summary: DownlinkSummary): object {
  const { events, datagrams, packets, samples, damaged, complete, lostEvents, modes } = summary;
  const { repeatedDatagrams, mendedDatagrams, userDatagrams, frames, mendedBytes } = summary;
  return {
    events,
    datagrams,
    packets,
    samples,
    damaged,
    complete,
    lostEvents: lostEvents ?? null,
    repeatedDatagrams,
    mendedDatagrams,
    userDatagrams,
    frames,
    mendedBytes,
    runs: countRuns(summary, DATAGRAM_TYPES.physics),
    modes,
    losses: summary.losses.map(lossAsJson),
  };
}

/** A line for each thing that was not as in one sound pass of one run. */
export function describeMerging(summary: DownlinkSummary): string[] {
  const { lostEvents, repeatedDatagrams, mendedDatagrams, userDatagrams, frames, modes } = summary;
  const runs = countRuns(summary, DATAGRAM_TYPES.physics);
  const lost =
    lostEvents === undefined
      ? 'events that this older downlink cannot count'
      : counted(lostEvents, 'event');
  const shown = modes
    .slice(0, MODES_SHOWN)
    .map(({ mode, events }) => `${mode} ${formatCount(events)}`);
  const lines: [applies: boolean, line: string][] = [
    [
      frames > 0,
      `Read ${counted(frames, 'frame')}, and mended ${counted(summary.mendedBytes, 'byte')} in them`,
    ],
    [runs > 1, `The events are of ${runs} runs, one after another`],
    [
      modes.length > runs,
      `Events by mode: ${shown.join(', ')}${modes.length > MODES_SHOWN ? ', …' : ''}`,
    ],
    [
      mendedDatagrams > 0,
      `Put together ${counted(mendedDatagrams, 'datagram')} from packets that were out of order, miscounted or in different passes`,
    ],
    [repeatedDatagrams > 0, `Dropped ${counted(repeatedDatagrams, 'repeated datagram')}`],
    [userDatagrams > 0, `Passed over ${counted(userDatagrams, 'datagram')} of a user's own type`],
    [lostEvents !== 0, `Lost ${lost}`],
  ];
  return lines.filter(([applies]) => applies).map(([, line]) => line);
}

export function countRuns({ runs }: DownlinkSummary, type: number): number {
  return runs.filter((run) => run.type === type).length;
}

function lossAsJson({
  type,
  runId,
  firstDatagram,
  datagrams,
  events,
  after,
  before,
}: Loss): object {
  const moment = ({ sequence, time }: Loss['before']): object => ({
    sequence,
    met: Number(formatMissionTime(time, 9)),
    utc: formatUtc(time),
  });
  const [kind = 'user'] = Object.entries(DATAGRAM_TYPES).find(([, code]) => code === type) ?? [];
  return {
    kind,
    runId,
    firstDatagram,
    datagrams,
    events: events ?? null,
    after: after ? moment(after) : null,
    before: moment(before),
  };
}
