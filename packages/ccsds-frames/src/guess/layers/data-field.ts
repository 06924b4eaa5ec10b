import { counted, formatCount } from '@glast/io';
import { isAll } from '../../bytes.js';
import { ALL_BITS_VALID } from '../../frames/frame.js';
import { headerSyndrome } from '../../frames/header-check.js';
import {
  channelOf,
  type FrameType,
  HEADER_BYTES,
  IDLE_CHANNEL,
  noPacketStart,
} from '../../frames/header.js';
import { kept } from '../../kept.js';
import type { LinkSettings } from '../../link/settings.js';
import { ranked } from '../tally.js';
import { endsInClcw, type Fit, fitAt, leadsFor, OCF_BYTES } from './packet-fit.js';
import { type ChannelSample, placeZone, type Trial } from './packet-trial.js';

const FRAMES_A_CHANNEL = 512;
/** Most links have nothing before the data field, so less evidence will do for that. */
const BITS_FOR_NO_LEAD = 8;
const ENOUGH_BITS = 18;
const MARGIN_BITS = 8;

/** Where the packets lie in the frames, as far as they show it. */
export interface DataField {
  /** `none` if no frame can hold packets, and `unknown` if no placing fits well enough. */
  readonly status: 'confirmed' | 'assumed' | 'none' | 'unknown';
  readonly headerCheck: boolean;
  /** The bytes before the data field, less any header check. */
  readonly lead: number;
  /** The bytes after it that are no OCF or FECF. */
  readonly extra: number;
  /** `undefined` if no packet reaches far enough to tell. */
  readonly ocf: boolean | readonly number[] | undefined;
  readonly privateChannels: readonly number[];
  readonly bitstreamChannels: readonly number[];
  readonly agreements: number;
  readonly conflicts: number;
  readonly bits: number;
}

/**
 * Finds where packets lie, by trying each placing until their lengths lead to the pointers.
 *
 * @param isLengthSure - Whether a check ends the frame, so that an OCF comes last in it.
 */
export function findDataField(
  type: FrameType,
  frames: readonly Uint8Array[],
  given: LinkSettings & { readonly fecf: boolean },
  isLengthSure: boolean,
): DataField {
  const passing = type === 'aos' ? frames.filter((frame) => headerSyndrome(frame) === 0) : [];
  const headerCheck = given.headerCheck ?? 5 * passing.length > frames.length;
  const least = headerCheck ? 2 : 0;
  const samples = samplesOf(type, frames, given);
  const fixedLead = type === 'aos' ? given.insertZone : given.securityHeader;
  const usualLead = least + (given.insertZone ?? 0) + (given.securityHeader ?? 0);
  const leads = fixedLead === undefined ? leadsFor(samples, usualLead) : [usualLead];
  const fits = leads.map((lead) => fitAt(samples, lead, given, isLengthSure));
  const score = ({ bits, lead }: Fit): number => bits + (lead === usualLead ? BITS_FOR_NO_LEAD : 0);
  const [best, second] = ranked(fits, score) as [Fit, ...Fit[]];
  const isConfirmed =
    score(best) >= ENOUGH_BITS &&
    // Read from the wrong place, short packets soon fall into step, but never agree with the pointers.
    (best.lead === usualLead ||
      best.trials.some((one) => one.bits > 0 && one.conflicts <= 3 * one.agreements)) &&
    (!second || score(best) - score(second) >= MARGIN_BITS);
  const { lead, extra, trials } = isConfirmed ? best : fits[0]!;

  const channelsWhere = (test: (sample: ChannelSample, trial: Trial) => boolean): number[] =>
    samples.filter((sample, at) => isConfirmed && test(sample, trials[at]!)).map((s) => s.channel);
  const bitstreamChannels = channelsWhere((sample) => isBitstream(sample, lead));
  const privateChannels = channelsWhere(
    ({ frames: { length }, channel }, { bits, conflicts }) =>
      bits < 0 && length >= 3 && 3 * conflicts >= length && !bitstreamChannels.includes(channel),
  );
  const carries = (at: number): boolean =>
    ![...privateChannels, ...bitstreamChannels].includes(samples[at]!.channel);
  const sum = (name: 'agreements' | 'conflicts'): number =>
    trials.reduce((total, trial, at) => total + (carries(at) ? trial[name] : 0), 0);
  const isAssumable = (type === 'tm' && sum('conflicts') === 0) || fixedLead !== undefined;
  const unconfirmed = samples.length === 0 ? 'none' : isAssumable ? 'assumed' : 'unknown';
  const ocfs = samples.map((sample, at) =>
    carries(at) ? hasOcf(sample, trials[at]!, extra) : undefined,
  );
  return {
    status: isConfirmed ? 'confirmed' : unconfirmed,
    headerCheck,
    lead: lead - least,
    extra,
    ocf: given.ocf ?? (type === 'aos' ? commonOcf(samples, ocfs) : undefined),
    privateChannels,
    bitstreamChannels,
    agreements: sum('agreements'),
    conflicts: sum('conflicts'),
    bits: isConfirmed ? score(best) : 0,
  };
}

/** What the packets showed, as a clause. */
export function describeFit({ status, agreements, conflicts }: DataField): string {
  if (status === 'none') return 'no frame holds packets';
  if (status === 'unknown') return 'no placing of the data field makes packets and pointers agree';
  if (status === 'assumed') return 'no packet contradicts it';
  if (agreements === 0) return "the packets' counts follow on";
  const against = conflicts > 0 ? `, and disagree ${formatCount(conflicts)}` : '';
  return `packet lengths and pointers agree ${counted(agreements, 'time')}${against}`;
}

/** The channels that may carry packets. */
function samplesOf(
  type: FrameType,
  frames: readonly Uint8Array[],
  given: LinkSettings & { readonly fecf: boolean },
): ChannelSample[] {
  const { privateChannels = [], bitstreamChannels = [], fecf: hasFecf } = given;
  const others = new Set([IDLE_CHANNEL, ...privateChannels, ...bitstreamChannels]);
  const byChannel = new Map<number, Uint8Array[]>();
  for (const frame of frames) {
    const channel = channelOf(type, frame);
    if (others.has(channel) || (type === 'tm' && frame[4]! & 0x40)) continue;
    kept(byChannel, channel, () => []).push(frame);
  }
  return [...byChannel]
    .map(([channel, all]) => ({ type, channel, hasFecf, frames: all.slice(0, FRAMES_A_CHANNEL) }))
    .filter((sample) => type === 'aos' || !sample.frames.every((frame) => isIdle(sample, frame)))
    .sort((left, right) => left.channel - right.channel);
}

function isIdle(sample: ChannelSample, frame: Uint8Array): boolean {
  return placeZone(sample, frame, 0, 0).pointer === noPacketStart(frame.length) - 1;
}

/** Whether an AOS channel has an OCF, by its packets or else by the look of its last bytes. */
function hasOcf(sample: ChannelSample, trial: Trial, extra: number): boolean | undefined {
  if (trial.agreements > 0) return trial.trail > extra;
  if (endsInClcw(sample, 0)) return true;
  const endsInFill = sample.frames.every((frame) => {
    const { end } = placeZone(sample, frame, 0, 0);
    return isAll(frame, end - 2 * OCF_BYTES, end, frame[end - 1]!);
  });
  return endsInFill && trial.bits > 0 && trial.conflicts === 0 ? false : undefined;
}

function commonOcf(
  samples: readonly ChannelSample[],
  ocfs: readonly (boolean | undefined)[],
): DataField['ocf'] {
  if (!ocfs.includes(true)) return ocfs.includes(false) ? false : undefined;
  if (!ocfs.includes(false)) return true;
  return samples.filter((_, at) => ocfs[at]).map(({ channel }) => channel);
}

function isBitstream({ type, frames }: ChannelSample, lead: number): boolean {
  const at = HEADER_BYTES + lead;
  const full = frames.filter((frame) => ((frame[at]! << 8) | frame[at + 1]!) === ALL_BITS_VALID);
  return type === 'aos' && 2 * full.length > frames.length;
}
