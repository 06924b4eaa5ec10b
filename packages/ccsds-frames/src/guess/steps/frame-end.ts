import { counted } from '@glast/io';
import { toHex } from '../../bytes.js';
import { INTERLEAVES } from '../../link/settings.js';
import type { Cut } from '../cuts/cut.js';
import type { Findings } from '../findings.js';
import { type DataField, describeFit } from '../layers/data-field.js';
import { tally } from '../tally.js';

const FECF_BYTES = 2;
const CHECK_SIZES = INTERLEAVES.flatMap((depth) => [16 * depth, 32 * depth]);

/**
 * With no check that passes, only the packets show where a frame ends. Room left after them may be a
 * check that noise defeats every time, and to read on would then deliver the noise as data.
 */
export function findFrameEnd(
  cut: Cut,
  frames: readonly Uint8Array[],
  field: DataField,
  isNoisy: boolean,
  findings: Findings,
): void {
  const { given, settings } = findings;
  const { status, extra, agreements, conflicts } = field;
  const suspects = (['reedSolomon', 'fecf'] as const).filter((name) => given[name] === undefined);
  const isEndSeen = agreements >= (isNoisy ? 3 : 1) && conflicts <= 3 * agreements;
  if (status !== 'confirmed' || !isEndSeen) {
    const isSuspect = (conflicts > 0 || extra > 0) && (isNoisy || status === 'confirmed');
    if (!cut.isRegular && given.frameLength === undefined) {
      const why = 'neither a steady spacing nor the packets show where a frame ends';
      findings.leaveOpen(['frameLength'], why, 'nothing');
    } else if (isSuspect && (suspects.length > 0 || given.frameLength === undefined)) {
      const why =
        'the packets seem damaged and show no end, so a check may follow them and fail every time';
      findings.leaveOpen([...suspects, 'frameLength'], why, 'nothing');
    }
    return;
  }

  const { length } = frames[0]!;
  const spare = extra + (settings.padding ?? 0);
  const doubted = suspects.filter((name) => mayBe(name, spare, isNoisy));
  const isPrefix = spare === settings.offset;
  if (doubted.length > 0 && !isPrefix && !endsAlike(frames, extra)) {
    const why = `the last ${counted(spare, 'byte')} of each block hold no packets, and may be a check that noise defeats every time`;
    findings.leaveOpen([...doubted, 'frameLength'], why, 'nothing');
  } else if (extra > 0 && given.frameLength !== undefined) {
    findings.find('securityTrailer', extra, describeFit(field));
  } else if (extra > 0) {
    findings.find('frameLength', length - extra, describeFit(field));
    if (cut.marker === null) findings.find('padding', spare);
  }
}

/** Whether spare bytes have a check's size or, where there is noise, room for one and filler. */
function mayBe(check: 'reedSolomon' | 'fecf', spare: number, isNoisy: boolean): boolean {
  const least = CHECK_SIZES[0]!;
  if (check === 'fecf')
    return isNoisy ? spare >= FECF_BYTES && spare < least : spare === FECF_BYTES;
  if (isNoisy) return spare >= least;
  return CHECK_SIZES.includes(spare) || CHECK_SIZES.includes(spare - FECF_BYTES);
}

/** Bytes that are the same in nearly every frame check nothing. */
function endsAlike(frames: readonly Uint8Array[], bytes: number): boolean {
  if (bytes === 0 || frames.length < 2) return false;
  return tally(frames.map((frame) => toHex(frame.subarray(-bytes))))[0]![1] > 0.8 * frames.length;
}
