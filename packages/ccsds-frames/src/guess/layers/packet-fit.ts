import { isAll } from '../../bytes.js';
import type { LinkSettings } from '../../link/settings.js';
import { ranked } from '../tally.js';
import {
  type ChannelSample,
  isPlausibleLead,
  likelyTrails,
  placeZone,
  type Trial,
  tryPackets,
} from './packet-trial.js';

export const OCF_BYTES = 4;

const LONGEST_LEAD = 300;
const LEADS_A_CHANNEL = 4;
const CHANNELS_ASKED = 4;
const FRAMES_IN_A_HEAT = 16;
/** By how much bytes after the data field must improve the fit. */
const BITS_FOR_EXTRA = 9;

/** How well all the channels' packets fit, with so many bytes before and after the data field. */
export interface Fit {
  readonly lead: number;
  readonly extra: number;
  readonly trials: readonly Trial[];
  readonly bits: number;
}

/** The leads that are worth a full trial. The usual one comes first. */
export function leadsFor(samples: readonly ChannelSample[], usual: number): number[] {
  const leads = longest(samples).flatMap((sample) => {
    const last = Math.min(LONGEST_LEAD, Math.floor(0.6 * sample.frames[0]!.length));
    const all = Array.from({ length: last - usual + 1 }, (_, at) => usual + at);
    const plausible = all.filter((lead) => isPlausibleLead(sample, lead));
    if (plausible.length <= LEADS_A_CHANNEL) return plausible;
    const few = { ...sample, frames: sample.frames.slice(0, FRAMES_IN_A_HEAT) };
    const winners = ranked(plausible, (lead) => tryPackets(few, lead, 0).bits);
    return [plausible, winners].flatMap((list) => list.slice(0, LEADS_A_CHANNEL));
  });
  return [...new Set([usual, ...leads])];
}

function longest(samples: readonly ChannelSample[]): ChannelSample[] {
  return ranked(samples, ({ frames }) => frames.length).slice(0, CHANNELS_ASKED);
}

/** The best trail for each channel, at one lead. */
export function fitAt(
  samples: readonly ChannelSample[],
  lead: number,
  given: LinkSettings,
  isLengthSure: boolean,
): Fit {
  const fitWith = (extra: number): Fit => {
    const trials = samples.map((sample) => {
      const options = ocfOptions(sample, given).map((ocf) => tryPackets(sample, lead, extra + ocf));
      return ranked(options, ({ bits }) => bits)[0]!;
    });
    // A channel that holds no packets says nothing against those that do.
    return { lead, extra, trials, bits: trials.reduce((sum, t) => sum + Math.max(0, t.bits), 0) };
  };
  const plain = fitWith(given.securityTrailer ?? 0);
  const isFixed = given.securityTrailer !== undefined;
  if (isFixed || plain.trials.every(({ conflicts }) => conflicts === 0)) return plain;

  // Something else may follow the packets: filler, a trailer, or checks that all fail.
  const extras = new Set([2]);
  for (const sample of longest(samples)) {
    for (const trail of likelyTrails(sample, lead)) {
      const options = ocfOptions(sample, given).filter((ocf) => ocf <= trail);
      const skipped = isLengthSure ? OCF_BYTES : trail;
      const isOcf = options.length > 1 && endsInClcw(sample, skipped - OCF_BYTES);
      extras.add(trail - (isOcf ? OCF_BYTES : (options[0] ?? 0)));
    }
  }
  const total = ({ trials }: Fit, name: 'agreements' | 'conflicts'): number =>
    trials.reduce((sum, trial) => sum + trial[name], 0);
  const others = [...extras].filter((extra) => extra > 0).map(fitWith);
  const other = ranked(others, ({ bits }) => bits)[0]!;
  const isBetter =
    total(other, 'agreements') > 2 * total(plain, 'agreements') &&
    total(other, 'conflicts') <
      Math.min(total(plain, 'conflicts'), 3 * total(other, 'agreements')) &&
    other.bits >= plain.bits + BITS_FOR_EXTRA;
  return isBetter ? other : plain;
}

/** The bytes of OCF that the channel's headers leave open. */
function ocfOptions({ type, channel }: ChannelSample, { ocf }: LinkSettings): number[] {
  if (type === 'tm') return [0];
  if (ocf === undefined) return [0, OCF_BYTES];
  return [(typeof ocf === 'boolean' ? ocf : ocf.includes(channel)) ? OCF_BYTES : 0];
}

/** Whether most frames have a CLCW's fixed bits in the four bytes before their last `trail`. */
export function endsInClcw(sample: ChannelSample, trail: number): boolean {
  const matching = sample.frames.filter((frame) => {
    const at = placeZone(sample, frame, 0, trail).end - OCF_BYTES;
    const isFlat = isAll(frame, at, at + OCF_BYTES, frame[at]!);
    return (frame[at]! & 0xe3) === 1 && !(frame[at + 1]! & 3) && !(frame[at + 2]! & 1) && !isFlat;
  });
  return matching.length > 0.75 * sample.frames.length;
}
