import { GlastError } from '@glast/status';
import { TRUTH_KINDS, type TruthKind } from './truth.js';

/**
 * The weight of each kind of event. Only the ratios matter, and a kind left out has none.
 *
 * @group Options
 */
export type Mix = Readonly<Partial<Record<TruthKind, number>>>;

/**
 * Mostly background, but with far more photons than orbit has, so that small files have some.
 *
 * @group Options
 */
export const DEFAULT_MIX: Mix = { photon: 8, proton: 66, electron: 18, ion: 4, noise: 4 };

/**
 * The settings of the trigger that can be simulated.
 *
 * @group Options
 */
export const TRIGGERS = ['flight2008'] as const;

/**
 * One of {@link TRIGGERS}.
 *
 * @group Options
 */
export type TriggerName = (typeof TRIGGERS)[number];

/**
 * The lowest and the highest {@link SimulationOptions.rate}.
 *
 * @group Options
 */
export const RATE_LIMITS: readonly [number, number] = [1, 1_000_000];

/**
 * What to generate. The same options give the same events.
 *
 * @group Options
 */
export interface SimulationOptions {
  /** A whole number, 0 or more. Default 1. */
  readonly seed?: number;
  /** Default {@link DEFAULT_MIX}, less its noise if a `trigger` makes the periodic events. */
  readonly mix?: Mix;
  /** Triggers a second, before dead time. Default 2500. */
  readonly rate?: number;
  /** Whether every tower has a diagnostic block. Default false. */
  readonly diagnostics?: boolean;
  /**
   * Applies flight's trigger engines: prescales, four ranges, and two periodic events a second with no
   * zero suppression. `mix` and `rate` are then those before the prescales. Default: every trigger is
   * read out.
   */
  readonly trigger?: TriggerName;
}

/**
 * An option of the simulation makes no sense.
 *
 * @group Options
 */
export class SimulationError extends GlastError<'SIM_OPTION'> {
  /** The name of the class. */
  override readonly name: string = 'SimulationError';
}

function refuse(detail: string): never {
  throw new SimulationError('SIM_OPTION', detail);
}

export function checkWholeNumber(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  return refuse(`the ${name} must be a whole number, 0 or more, not ${value}.`);
}

export function checkRate(rate: number): number {
  const [least, most] = RATE_LIMITS;
  if (rate >= least && rate <= most) return rate;
  return refuse(`the rate must be from ${least} to ${most} a second, not ${rate}.`);
}

export function checkTrigger(name: string): void {
  if (TRIGGERS.some((known) => known === name)) return;
  refuse(`there is no trigger ${JSON.stringify(name)}. Choose from ${TRIGGERS.join(', ')}.`);
}

/** The running sum of the weights, in the order of the kinds, scaled to end at 1. */
export function cumulativeShares(mix: Mix): number[] {
  for (const [kind, weight = 0] of Object.entries<number | undefined>(mix)) {
    if (!TRUTH_KINDS.some((known) => known === kind)) {
      refuse(`there is no kind ${JSON.stringify(kind)}. Choose from ${TRUTH_KINDS.join(', ')}.`);
    }
    if (!(weight >= 0)) refuse(`the weight of ${kind} must be a number, 0 or more.`);
  }
  let sum = 0;
  const sums = TRUTH_KINDS.map((kind) => (sum += mix[kind] ?? 0));
  if (sum === 0 || sum === Infinity) refuse('the weights must add up to a finite number above 0.');
  return sums.map((partial) => partial / sum);
}

/**
 * Reads a mix from text such as `photon=1,proton=9`. A kind alone has weight 1.
 *
 * @throws {@link SimulationError} `SIM_OPTION`, naming what is wrong.
 * @group Options
 */
export function parseMix(text: string): Mix {
  const entries = text.split(/[,;]/).flatMap((part): [string, number][] => {
    const [, kind, weight = '1'] = /^([^=]*)(?:=(.*))?$/s.exec(part)!;
    const value = weight.trim() === '' ? NaN : Number(weight);
    return part.trim() === '' ? [] : [[kind!.trim().toLowerCase(), value]];
  });
  const mix: Mix = Object.fromEntries(entries);
  if (Object.keys(mix).length < entries.length) refuse('a kind is named twice.');
  cumulativeShares(mix);
  return mix;
}
