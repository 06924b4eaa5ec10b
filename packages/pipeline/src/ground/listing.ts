import { formatStatus, gammaSummary } from '@glast/gfc';
import { HANDLER_IDS } from '@glast/lsf';
import type { PhysicsHeader, PhysicsReader } from '@glast/qse';
import { formatMissionTime, formatUtc, TONE_FLAGS } from '@glast/time';

/**
 * A value in a row of {@link DOWNLINK_COLUMNS}. `undefined` means that the event has none.
 *
 * @group Ground
 */
export type DownlinkCell = boolean | number | string | undefined;

/**
 * The columns of a table with a row for each event of a downlink, as `@glast/tables` takes them.
 *
 * @group Ground
 */
export const DOWNLINK_COLUMNS: readonly {
  /** The heading. */
  readonly name: string;
  /** What the column holds. */
  readonly type: 'boolean' | 'int32' | 'uint32' | 'int64' | 'float64' | 'text';
}[] = (
  [
    ['int64', 'index sequence'],
    ['float64', 'met'],
    ['text', 'utc'],
    ['int64', 'seconds'],
    ['uint32', 'ticks rate'],
    ['boolean', 'stale emulated'],
    ['uint32', 'contributionBytes run runId startTime'],
    ['text', 'cpu origin mode'],
    [
      'uint32',
      'modeChanges datagram level softwareKey hardwareKey configurationKey calibrationKey',
    ],
    ['int64', 'elapsed livetime prescaled discarded deadZone'],
    ['text', 'state'],
    ['uint32', 'status'],
    ['int32', 'energy'],
    ['text', 'mipState'],
    ['uint32', 'mipStatus'],
    ['text', 'diagnosticState'],
    ['uint32', 'diagnosticStatus keptBy'],
  ] as const
).flatMap(([type, names]) => names.split(' ').map((name) => ({ name, type })));

export function rowOf(
  index: number,
  run: number,
  event: PhysicsReader,
  header: PhysicsHeader,
): DownlinkCell[] {
  const { state, results, length } = event;
  const { time, tones, counters } = state;
  const { keys } = header;
  const [gamma, mip, diagnostic] = [
    HANDLER_IDS.gamma,
    HANDLER_IDS.minimumIonising,
    HANDLER_IDS.diagnostic,
  ].map((wanted) => results.find(({ id }) => id === wanted));
  const found = gammaSummary(results);
  const keptBy = results.reduce(
    (mask, { id, state }) => (state === 'passed' || state === 'leaked' ? mask + 2 ** id : mask),
    0,
  );
  // prettier-ignore
  return [
    index, counters.sequence, Number(formatMissionTime(time, 9)), formatUtc(time),
    time.seconds, time.ticks, time.rate, time.stale, (tones.current.flags & TONE_FLAGS.emulated) !== 0,
    4 * length, run, header.runId, header.startTime, header.cpu, header.origin, header.mode,
    header.modeChanges, header.number, header.level,
    keys.software, keys.hardware, keys.configuration, keys.calibration,
    counters.elapsed, counters.livetime, counters.prescaled, counters.discarded, counters.deadZone,
    gamma?.state, found?.status, found?.energy,
    mip?.state, mip?.summary?.[0], diagnostic?.state, diagnostic?.summary?.[0], keptBy,
  ];
}

export function lineOf(index: number, event: PhysicsReader, header: PhysicsHeader): string {
  const { state, results, length } = event;
  const { time, tones } = state;
  const { sequence, elapsed, livetime, prescaled, discarded, deadZone } = state.counters;
  const { runId, startTime, cpu, origin, mode, modeChanges, number, level, keys } = header;
  const gamma = results.find(({ id }) => id === HANDLER_IDS.gamma);
  const found = gammaSummary(results);
  return JSON.stringify({
    index,
    sequence,
    met: Number(formatMissionTime(time, 9)),
    utc: formatUtc(time),
    time: {
      seconds: time.seconds,
      ticks: time.ticks,
      rate: time.rate,
      stale: time.stale,
      emulated: (tones.current.flags & TONE_FLAGS.emulated) !== 0,
    },
    contributionBytes: 4 * length,
    context: {
      runId,
      startTime,
      cpu,
      origin,
      mode,
      modeChanges,
      datagram: number,
      level,
      keys,
      counters: { elapsed, livetime, prescaled, discarded, deadZone },
    },
    filter: gamma && {
      state: gamma.state,
      status: found ? formatStatus(found.status) : null,
      energy: found?.energy ?? null,
    },
    handlers: results,
  });
}
