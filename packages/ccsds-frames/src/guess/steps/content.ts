import { counted, formatCount } from '@glast/io';
import { isOwn, secondaryHeaderLength } from '../../frames/header.js';
import { type LinkSettings, MAX_SHORT_FRAME_BYTES } from '../../link/settings.js';
import type { Cut } from '../cuts/cut.js';
import type { Findings } from '../findings.js';
import { type DataField, describeFit, findDataField } from '../layers/data-field.js';
import type { HeaderVote } from '../layers/headers.js';
import { tally } from '../tally.js';
import type { Reading } from './checks.js';
import { findFrameEnd } from './frame-end.js';

const BITS_FOR_A_TYPE = 12;
/** Shorter records with a counter in them are too common to be called frames for that alone. */
const SHORTEST_BY_COUNTS = 32;

/** Records the type, the spacecraft and the data field. False if too little speaks for the type. */
export function findContent(
  cut: Cut,
  reading: Reading,
  vote: HeaderVote,
  findings: Findings,
): boolean {
  const { given, settings } = findings;
  const { type, spacecraftId, agreeing, steps, inOrder } = vote;
  const frames = reading.frames.filter((frame) => isOwn(frame, vote));
  const field = findDataField(type, frames, { ...given, fecf: settings.fecf! }, reading.isChecked);
  const isTooLong = type === 'tm' && frames[0]!.length - field.extra > MAX_SHORT_FRAME_BYTES;
  if (isTooLong || !isTypeShown(cut, reading, vote, field, given)) return false;

  findings.bits += BITS_FOR_A_TYPE + Math.max(0, vote.bits) + field.bits - Math.sign(field.extra);
  findings.isBorneOut = reading.isChecked || field.status === 'confirmed';
  findings.coverage = agreeing * cut.spacing;
  const order = `the count steps by one ${formatCount(inOrder)} of ${counted(steps, 'time')}`;
  findings.find('type', type, steps > 0 ? order : 'the header is well formed');
  const share = `in ${formatCount(agreeing)} of ${counted(reading.frames.length, 'header')}`;
  findings.find('spacecraftId', spacecraftId, share);
  if (type === 'tm') recordTmFields(frames, field, findings);
  else recordAosFields(field, findings);
  if (field.privateChannels.length > 0) {
    findings.find('privateChannels', field.privateChannels, 'the data does not read as packets');
  }
  if (!reading.isChecked) {
    const isNoisy = reading.damagedMarkers > 0 || hasNearMisses(reading.frames, vote);
    findFrameEnd(cut, frames, field, isNoisy, findings);
  } else if (field.extra > 0) findings.find('securityTrailer', field.extra, describeFit(field));
  return true;
}

/** Headers are six bytes that chance can mimic, so something else must always speak for them. */
function isTypeShown(
  cut: Cut,
  { frames, isChecked }: Reading,
  vote: HeaderVote,
  field: DataField,
  given: LinkSettings,
): boolean {
  const hasPackets = field.status === 'confirmed';
  const isCounting = vote.countsFollow && vote.hasMasterCount;
  if (!cut.isUsual) return isCounting && (isChecked || (hasPackets && field.agreements > 0));

  const isSized = isChecked || given.frameLength !== undefined;
  const isFramed = isSized || cut.marker !== null;
  // A frame or two, or idle frames, have no counts to go by.
  const isUncontradicted =
    vote.agreeing === frames.length && vote.steps <= 1 && vote.inOrder === vote.steps;
  if (hasPackets) return isFramed || vote.countsFollow || isUncontradicted;
  if (given.type === vote.type && isSized) return true;
  if (isCounting) return isFramed || (vote.isWellFormed && cut.spacing >= SHORTEST_BY_COUNTS);
  return isUncontradicted && vote.isWellFormed && (isChecked || (isFramed && cut.isRegular));
}

/** Noise leaves headers that are one bit from the spacecraft's. Junk blocks seldom are. */
function hasNearMisses(frames: readonly Uint8Array[], vote: HeaderVote): boolean {
  const foreign = frames.filter((frame) => !isOwn(frame, vote));
  const isNear = ([first = 0, second = 0]: Uint8Array): boolean =>
    Array.from({ length: 16 }, (_, bit) => 1 << bit).some((flip) =>
      isOwn(Uint8Array.of(first ^ (flip >> 8), second ^ flip), vote),
    );
  return foreign.filter(isNear).length > foreign.length / 8;
}

function recordTmFields(frames: readonly Uint8Array[], field: DataField, findings: Findings): void {
  // A frame states these two itself. They are kept so that the settings can make such frames too.
  findings.find('ocf', 2 * frames.filter((frame) => frame[1]! & 1).length > frames.length);
  findings.find('secondaryHeader', tally(frames.map(secondaryHeaderLength))[0]![0]);
  if (field.status === 'unknown') {
    findings.leaveOpen(['securityHeader'], describeFit(field), 'frames');
  } else if (field.lead > 0) findings.find('securityHeader', field.lead, describeFit(field));
  else if (field.status === 'confirmed') findings.find('packets', true, describeFit(field));
}

function recordAosFields(field: DataField, findings: Findings): void {
  const { status, lead, ocf, bitstreamChannels } = field;
  const fit = describeFit(field);
  if (field.headerCheck) findings.find('headerCheck', true, 'the headers pass it');
  if (status === 'unknown' || status === 'none') {
    findings.leaveOpen(['insertZone', 'ocf'], fit, status === 'none' ? 'packets' : 'frames');
    return;
  }
  findings.find('insertZone', lead - (findings.given.securityHeader ?? 0), fit);
  if (ocf === undefined) findings.leaveOpen(['ocf'], 'no packet ends where a frame does', 'frames');
  else findings.find('ocf', ocf, field.agreements > 0 ? 'the same' : "by the frames' last bytes");
  if (bitstreamChannels.length > 0) {
    findings.find('bitstreamChannels', bitstreamChannels, 'the pointers say: all bits valid');
  }
}
