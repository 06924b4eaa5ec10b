import { join } from 'node:path';
import type { Plan } from '@glast/efc';
import { cutFlowOf } from '@glast/gfc';
import { isStandardOutput, type OutputFolder } from '@glast/io/node';
import {
  type FlightOptions,
  isGroundFolder,
  runFlight,
  type RunIdentity,
} from '@glast/pipeline/flight';
import { GlastError } from '@glast/status';
import type { Command } from 'commander';
import { chooseOutput, holdFolder } from '../files/output.js';
import { warnOfNegativeEnergies } from '../options/filter.js';
import { linkOptionsOf } from '../options/link.js';
import { loadPlanFlags } from '../options/plan.js';
import { warnOfPendingChanges } from '../options/plan-totals.js';
import { endWarmUp, endWarmUpSoon } from '../process/warm-up.js';
import { reportDamage, warn } from '../terminal/print.js';
import { type RunOutcome, summaryOf } from './describe.js';
import type { RunFlags } from './flags.js';
import { RunProgress } from './progress.js';

export const RUN_FILES = {
  downlink: 'downlink.ccsds',
  frames: 'downlink.cadu',
  summary: 'summary.json',
  report: 'report.html',
} as const;

interface Watchers extends Pick<FlightOptions, 'onEvent'> {
  /** Gives the signal, once the run can heed one. Until then, Ctrl-C should just end the command. */
  readonly listen?: () => AbortSignal;
}

type Settings = Omit<FlightOptions, 'output'> & Watchers & { readonly plan: Plan };

/** Runs the flight chain as the flags say, with progress, into a folder or to standard output. */
export async function runToOutput(
  command: Command,
  files: readonly string[],
  flags: RunFlags,
  { listen, onEvent }: Watchers = {},
): Promise<RunOutcome> {
  const { runId, startTime, keepAll, level, framing, threads, rate } = flags;
  const piped = isStandardOutput(flags.output);
  if (piped && (flags.to || flags.frames)) {
    command.error(`error: ${flags.to ? '--to' : '--frames'} needs a folder, so give -o one.`);
  }
  const plan = await loadPlanFlags(flags);
  endWarmUpSoon();
  using progress = new RunProgress();
  const settings: Settings = {
    ...{ plan, runId, startTime, keepAll, level, framing, threads, rate, listen },
    datagramBytes: flags.datagramSize,
    link: await linkOptionsOf(flags, (bytes) => (progress.stored = bytes)),
    onEvent(event) {
      progress.count(event.kept);
      onEvent?.(event);
    },
    onDamage: ({ message }) => reportDamage(message),
    onProgress: (read, total) => (progress.share = total ? read / total : undefined),
  };
  const outcome = await (piped ? runToPipe : runToFolder)(command, files, flags, settings);
  warnOfNegativeEnergies(cutFlowOf(outcome.totals), flags);
  if (outcome.complete) warnOfPendingChanges(outcome.totals);
  if (runId === undefined) warnOfLongRunId(outcome.run);
  return outcome;
}

function warnOfLongRunId({ runId, recordedRunId = runId }: RunIdentity): void {
  if (recordedRunId === runId) return;
  warn(
    `the input's run id ${recordedRunId} does not fit a datagram's 24 bits, so the downlink says ${runId}. Give --run-id to choose another.`,
  );
}

async function runToPipe(
  command: Command,
  files: readonly string[],
  flags: RunFlags,
  settings: Settings,
): Promise<RunOutcome> {
  await using output = await chooseOutput(command, { path: flags.output, json: flags.json }).open();
  const started = performance.now();
  const result = await runFlight(files, { ...settings, output, signal: settings.listen?.() });
  await output.commit();
  return { ...result, seconds: (performance.now() - started) / 1000, written: [] };
}

async function runToFolder(
  command: Command,
  files: readonly string[],
  flags: RunFlags,
  settings: Settings,
): Promise<RunOutcome> {
  // It loads while the disk is waited for.
  const reporting = flags.report && import('./report.js');
  await using folder = await holdFolder(command, flags.output);
  await spareGround(folder);
  const report = reporting && new (await reporting).RunReport(settings.plan, flags);
  const frames =
    flags.frames &&
    new (await import('./frames.js')).FrameFile(await folder.create(RUN_FILES.frames));
  const written: string[] = [RUN_FILES.downlink, RUN_FILES.summary];
  if (frames) written.splice(1, 0, RUN_FILES.frames);
  if (report) written.push(RUN_FILES.report);

  const started = performance.now();
  let extras: Pick<RunOutcome, 'frames'> = {};
  const result = await runFlight(files, {
    ...settings,
    output: await folder.create(RUN_FILES.downlink),
    signal: settings.listen?.(),
    tally: report ? report.tally : undefined,
    onEvent(event) {
      if (report) report.addTime(event);
      settings.onEvent?.(event);
    },
    onPackets: frames ? (packets) => frames.write(packets) : undefined,
    async onWritten(result) {
      endWarmUp();
      if (frames) extras = { frames: await frames.finish() };
      const summary = summaryOf({ ...result, ...extras }, flags);
      await folder.write(RUN_FILES.summary, `${JSON.stringify(summary, null, 2)}\n`);
      if (report) await folder.write(RUN_FILES.report, await report.render(files, result));
      await folder.replace(Object.values(RUN_FILES));
    },
  });
  const seconds = (performance.now() - started) / 1000;
  const downlink = join(flags.output, RUN_FILES.downlink);
  return { ...result, ...extras, seconds, written, folder: flags.output, downlink };
}

async function spareGround({ path }: OutputFolder): Promise<void> {
  if (!(await isGroundFolder(path))) return;
  const detail = 'it holds passes that a ground station received. Give -o another folder.';
  throw new GlastError('IO_WRITE', detail, { file: path });
}
