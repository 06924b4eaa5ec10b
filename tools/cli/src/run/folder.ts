import { join } from 'node:path';
import type { FramingName } from '@glast/eds';
import { inputName, writeFileAtomically } from '@glast/io/node';
import type { CompressionLevel } from '@glast/lsf';
import { type FlightResult, type JudgedEvent, runFlight } from '@glast/pipeline';
import type { Address } from '../options/values.js';
import { type FilterFlags, loadFilterSettings, warnOfNegativeEnergies } from '../options/filter.js';
import { formatBytes, formatCount, formatShare, formatTable } from '../terminal/format.js';
import { showProgress } from '../terminal/progress.js';
import { RunReport } from './report.js';
import { reportDamage, warn } from '../terminal/print.js';

export interface RunFlags extends FilterFlags {
  readonly output: string;
  readonly level: CompressionLevel;
  readonly framing?: FramingName;
  readonly keepAll?: boolean;
  readonly threads?: number;
  readonly to?: Address;
  readonly giveUp?: number;
  readonly rate?: number;
}

export interface RunOutcome extends FlightResult {
  readonly seconds: number;
}

/** Runs the flight chain, with progress, and writes the downlink, the summary and the report. */
export async function runToFolder(
  files: readonly string[],
  flags: RunFlags,
  signal?: AbortSignal,
  onEvent?: (event: JudgedEvent) => void,
): Promise<RunOutcome> {
  const { output: folder, keepAll = false, level, framing, threads, rate, to, giveUp } = flags;
  const { config, calibration, configKey, calibrationKey } = await loadFilterSettings(flags);
  const report = new RunReport({ config, calibration });
  const progress = new RunProgress();
  const started = performance.now();
  const result = await runFlight(files, {
    ...{ config, calibration, keepAll, level, framing, threads, rate, signal },
    output: join(folder, 'downlink.ccsds'),
    keys: { configuration: configKey, calibration: calibrationKey },
    link: to && {
      ...to,
      giveUpSeconds: giveUp,
      onTrouble: (reason) =>
        warn(`the ground is not taking the downlink: ${reason} Trying for up to ${giveUp} s.`),
      onStored: (bytes) => (progress.stored = bytes),
    },
    tag: report.tag,
    onEvent(event) {
      progress.events++;
      if (event.kept) progress.kept++;
      report.onEvent(event);
      onEvent?.(event);
    },
    onDamage: ({ message }) => reportDamage(message),
    onProgress: (read, total) => (progress.share = total ? read / total : undefined),
  }).finally(() => progress.stop());
  const seconds = (performance.now() - started) / 1000;

  const { summary, complete } = result;
  await writeFileAtomically(
    join(folder, 'summary.json'),
    `${JSON.stringify({ ...summary, complete }, null, 2)}\n`,
  );
  const settings = {
    configuration: flags.config ?? 'default',
    calibration: flags.calibration ?? 'default',
  };
  const page = await report.render({
    inputs: files.map(inputName),
    result,
    keepAll,
    level,
    settings,
  });
  await writeFileAtomically(join(folder, 'report.html'), page);
  warnOfNegativeEnergies({ ...summary.filter, vetoes: summary.vetoes }, flags);
  return { ...result, seconds };
}

export function describeRun(
  { summary, seconds, linkError }: RunOutcome,
  flags: RunFlags,
): string[] {
  const { events, kept, eventBytes, keptBytes, downlinkBytes, datagrams, packets } = summary;
  const vetoes = Object.entries(summary.vetoes)
    .filter(([, count]) => count > 0)
    .sort(([, one], [, other]) => other - one)
    .slice(0, 3)
    .map(([name, count]) => `${name} ${formatShare(count, events)}`);
  const ratio = kept > 0 ? `compressed ${(keptBytes / downlinkBytes).toFixed(2)}×, ` : '';
  const rows = [
    [
      'Read',
      events,
      'events',
      formatBytes(eventBytes),
      `${formatCount(Math.round(events / seconds))} a second`,
    ],
    ['Kept', kept, 'events', formatBytes(keptBytes), formatShare(kept, events)],
    [
      'Sent',
      packets,
      'packets',
      formatBytes(downlinkBytes),
      `${ratio}in ${formatCount(datagrams)} datagrams`,
    ],
  ];
  const top = flags.keepAll ? 'The filter would veto most by' : 'Most were vetoed by';
  return [
    ...formatTable('lrlrl', rows),
    '',
    ...(vetoes.length > 0 ? [`${top} ${vetoes.join(', ')}.`] : []),
    ...(flags.to && !linkError ? ['The ground has all of the downlink on disk.'] : []),
    `Wrote downlink.ccsds, summary.json and report.html in ${flags.output}`,
  ];
}

class RunProgress {
  events = 0;
  kept = 0;
  share: number | undefined;
  stored: number | undefined;
  readonly #timer = setInterval(() => showProgress(() => this.#describe()), 250);

  stop(): void {
    clearInterval(this.#timer);
  }

  #describe(): string {
    const read = this.share === undefined ? '' : ` (${Math.floor(100 * this.share)}% read)`;
    const sent = this.stored === undefined ? '' : `, ${formatBytes(this.stored)} on the ground`;
    return `${formatCount(this.events)} events${read}, ${formatCount(this.kept)} kept${sent}`;
  }
}
