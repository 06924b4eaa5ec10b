import { existsSync } from 'node:fs';
import { type FileReference, type Mode, MODES, type Plan } from '@glast/efc';
import { GAMMA } from '@glast/gfc';
import { GlastError, messageOf } from '@glast/status';
import { isMissionSeconds, parseMissionTime, parseUtc } from '@glast/time';
import { FLIGHT_FILTERS } from '@glast/xfc';
import { loadPlan } from '@glast/xfc/node';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { warn } from '../terminal/print.js';
import { Doubts } from '../time/doubts.js';
import { integer } from './values.js';

/** What {@link addPlanOptions} and {@link addRunIdOption} add to a command's options. */
export interface PlanFlags {
  readonly plan?: string;
  readonly config?: string;
  readonly calibration?: string;
  readonly device?: Readonly<Record<string, string>>;
  readonly mode?: Mode;
  /** In mission seconds. */
  readonly startTime?: number;
  readonly runId?: number;
}

/** The end of 2136, a few weeks before mission seconds outgrow their 32 bits. */
const LATEST_START = 4_291_747_200;
/** A datagram has 24 bits for it. */
const MAX_RUN_ID = 0xff_ffff;

export function configOption(): Option {
  const sources = 'a JSON file of overrides, an XML dump, flight2008 or legacy2004';
  return new Option('--config <file>', `the gamma filter's cuts and prescalers: ${sources}`);
}

export function calibrationOption(): Option {
  const sources = 'a JSON file, or july2004';
  return new Option('--calibration <file>', `calorimeter pedestals and gains: ${sources}`);
}

export function addPlanOptions(command: Command): Command {
  return command
    .option('--plan <file>', 'the handlers of each mode: a JSON file, or flight2008')
    .addOption(configOption())
    .addOption(calibrationOption())
    .option(
      '--device <name=folder>',
      'mount a folder, such as /ee0=bank, to name files by id',
      device,
    )
    .option('--mode <mode>', `the mode to start in: ${MODES.join(', ')}`, mode)
    .option(
      '--start-time <time>',
      'when the run starts, in mission seconds or UTC; it times events that carry no time',
      startTime,
    );
}

export function addRunIdOption(command: Command): Command {
  return command.option('--run-id <n>', "the run's id in its datagrams, of up to 24 bits", runId);
}

export function loadPlanFlags(
  flags: PlanFlags & { readonly keepAll?: boolean; readonly allCuts?: boolean },
): Promise<Plan> {
  const { device: devices, keepAll, allCuts } = flags;
  return loadPlan({
    ...{ devices, keepAll, allCuts, mode: flags.mode, onWarning: warn },
    plan: referenceOf('--plan', flags.plan, FLIGHT_FILTERS.plans),
    config: referenceOf('--config', flags.config, GAMMA.presets),
    calibration: referenceOf('--calibration', flags.calibration, FLIGHT_FILTERS.calibrations),
  });
}

/** Tells a file id from a path, and a misspelt name from both. */
function referenceOf(
  flag: string,
  given: string | undefined,
  presets: object,
): FileReference | undefined {
  if (given === undefined || given === '-' || existsSync(given)) return given;
  if (/^0x[\da-f]{1,8}$/i.test(given)) return Number(given);
  // Such a path may lie on a device.
  if (Object.hasOwn(presets, given.toLowerCase()) || /^\/\w+\/d\d+\/f\d+$/.test(given))
    return given;
  const names = Object.keys(presets).join(', ');
  const detail = `there is no such file. ${flag} takes a JSON file or one of the names ${names}.`;
  throw new GlastError('IO_READ', detail, { file: given });
}

function device(text: string, others: Record<string, string> = {}): Record<string, string> {
  const [, name, folder] = /^\/?(\w+)=(.+)$/.exec(text) ?? [];
  if (!name || !folder) throw new InvalidArgumentError('Give NAME=FOLDER, such as /ee0=bank.');
  return { ...others, [`/${name}`]: folder };
}

function mode(text: string): Mode {
  const spelt = text.replace(/[-_ ]/g, '').toLowerCase();
  const found = MODES.find((name, code) => spelt === name.toLowerCase() || text === String(code));
  if (found) return found;
  throw new InvalidArgumentError(`Give one of ${MODES.join(', ')}.`);
}

function runId(text: string): number {
  const id = integer()(text);
  if (id <= MAX_RUN_ID) return id;
  throw new InvalidArgumentError(
    `A datagram has 24 bits for it, so give 0 to ${MAX_RUN_ID}, such as its low bits, ` +
      `${id % (MAX_RUN_ID + 1)}. A mission second fits whole in --start-time.`,
  );
}

function startTime(text: string): number {
  let time;
  try {
    time = isMissionSeconds(text) ? parseMissionTime(text) : parseUtc(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error).replace(/^./, (first) => first.toUpperCase()));
  }
  if (time.nanoseconds !== 0 || time.seconds < 0 || time.seconds > LATEST_START) {
    throw new InvalidArgumentError('Give a whole second, from 2001 to 2136.');
  }
  const doubts = new Doubts();
  doubts.consider(text, () => '');
  for (const doubt of doubts.warnings) warn(`--start-time ${doubt}`);
  return time.seconds;
}
