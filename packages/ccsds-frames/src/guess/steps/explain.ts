import { counted } from '@glast/io';
import { HEADER_BYTES } from '../../frames/header.js';
import type { LinkSettings } from '../../link/settings.js';
import { type Cut, headerBits, type Masking, maskingsFor } from '../cuts/cut.js';
import { Findings } from '../findings.js';
import { voteOnHeaders } from '../layers/headers.js';
import { ranked } from '../tally.js';
import { findChecks } from './checks.js';
import { findContent } from './content.js';

/** By how much one randomiser must beat another. */
const MARGIN_BITS = 8;
/** Uncorrected headers that favour a randomiser by this much spare the others, if it is borne out. */
const DECISIVE_BITS = 48;
/** With this many checked frames and no headers, they are something else, and not just too few. */
const FRAMES_TO_RULE_OUT = 8;

/** Works out the rest of a link, supposing a cut. `undefined` if nothing fits it. */
export function explain(cut: Cut, given: LinkSettings): Findings | undefined {
  const bits = headerBits(cut.sample, cut.starts.slice(0, 256), given);
  const most = Math.max(...bits);
  const pursueAll = (isFavoured: boolean): Findings[] =>
    maskingsFor(given)
      .filter((_, at) => isFavoured === (most < DECISIVE_BITS || 2 * bits[at]! > most))
      .flatMap((masking) => pursue(cut, masking, given) ?? []);
  const pursued = pursueAll(true);
  if (cut.isUsual && !pursued.some(({ isBorneOut }) => isBorneOut))
    pursued.push(...pursueAll(false));
  const [best, second] = ranked(pursued, (findings) => findings.bits);
  if (!best || !second || best.bits - second.bits >= MARGIN_BITS) return best;
  const why = 'the blocks fit with a randomiser and without, and no headers tell which is right';
  return best.leaveOpen(['randomiser', 'type', 'spacecraftId'], why, 'nothing');
}

function pursue(cut: Cut, masking: Masking, given: LinkSettings): Findings | undefined {
  const findings = new Findings(given, cut);
  findings.find('marker', cut.marker, cut.reason);
  findings.find('randomiser', masking, 'headers and checks fit no other choice as well');
  if (cut.marker === null) findings.find('offset', cut.starts[0]!.bit / 8);
  const reading = findChecks(cut, masking, findings);
  if (!reading || reading.frames.length === 0) return undefined;
  const { frames, isChecked } = reading;
  findings.coverage = frames.length * cut.spacing;

  const mayHaveHeaders = given.type !== null && frames[0]!.length > HEADER_BYTES + 2;
  const vote = mayHaveHeaders ? voteOnHeaders(frames, given) : undefined;
  const isCommon = vote && vote.agreeing >= 0.3 * frames.length;
  if (isCommon && findContent(cut, reading, vote, findings)) return findings;

  // The code is cyclic, so a few bare blocks pass at a wrong spacing, where it meets the true one.
  const isRare = cut.marker === null && 4 * frames.length < cut.starts.length;
  const isTakenOnTrust = given.type === null && given.frameLength !== undefined;
  if (!isTakenOnTrust && (!isChecked || isRare || !cut.isUsual)) return undefined;
  const passing = `${counted(frames.length, 'frame')} can be read`;
  if (given.type || typeof given.spacecraftId === 'number') {
    const why = `${passing}, but their headers do not fit the given settings`;
    return findings.leaveOpen([], why, 'nothing');
  }
  const why = `${passing}, but not as TM or AOS`;
  findings.find('type', null, why);
  if (given.type === null || frames.length >= FRAMES_TO_RULE_OUT) return findings;
  return findings.leaveOpen(['type'], why, 'frames');
}
