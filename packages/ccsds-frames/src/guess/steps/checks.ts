import { counted, formatCount } from '@glast/io';
import { codedFrameLength } from '../../link/resolve.js';
import { LinkReader } from '../../reader.js';
import type { Cut, Masking } from '../cuts/cut.js';
import type { Findings } from '../findings.js';
import { findCode } from '../layers/code.js';
import { endsInCrc, findFecfEnd } from '../layers/fecf.js';

/** A check that passes outweighs all else. Between randomisers that pass the same, headers decide. */
const CHECK_BITS = 2 ** 24;

/** The frames that a sample gives under the coding found. */
export interface Reading {
  readonly frames: readonly Uint8Array[];
  /** Whether they have passed Reed-Solomon or a FECF. */
  readonly isChecked: boolean;
  readonly damagedMarkers: number;
}

/** Finds the code, the FECF and so the frame length, and reads the frames that pass. */
export function findChecks(cut: Cut, masking: Masking, findings: Findings): Reading | undefined {
  const { given } = findings;
  const fecfEnd = given.fecf === false ? undefined : findFecfEnd(cut, masking);
  const knownLength = given.frameLength ?? fecfEnd;
  const { code, reason } = findCode(cut, masking, given, knownLength) ?? {};
  if (given.reedSolomon && !code) return undefined;
  const frameLength = code ? codedFrameLength(code) : (knownLength ?? cut.spacing);
  if (cut.marker === null) {
    const padding = cut.spacing - frameLength - (code ? 2 * code.errors * code.interleave : 0);
    if (padding < 0 || padding !== (given.padding ?? padding)) return undefined;
    findings.find('padding', padding);
  }
  findings.find('reedSolomon', code ?? null, reason ?? 'no code decodes the blocks');
  const source = code ? 'the codeblock' : fecfEnd ? 'where the CRC comes right' : 'the spacing';
  findings.find('frameLength', frameLength, `from ${source}`);

  const isFecfSure = given.fecf ?? fecfEnd === frameLength;
  if (isFecfSure && frameLength <= 2) return undefined;
  const { marker, markerTolerance, randomiser, reedSolomon, offset, padding } = findings.settings;
  const coding = { marker, markerTolerance, randomiser, reedSolomon, offset, padding };
  const good: Uint8Array[] = [];
  const reader = new LinkReader(
    { ...coding, type: null, frameLength, fecf: isFecfSure },
    { onBlock: ({ outcome, bytes }) => outcome === 'good' && good.push(bytes) },
  );
  reader.push(cut.sample);
  reader.end();
  const { sync, badCrc } = reader.summary;
  const passing = good.filter(endsInCrc);
  const fecf = given.fecf ?? (isFecfSure || (!!code && 2 * passing.length > good.length));
  const share = `${formatCount(passing.length)} of ${counted(good.length + badCrc, 'frame')}`;
  findings.find('fecf', fecf, `the CRC is right in ${share}`);
  findings.bits += CHECK_BITS * (Number(!!code) + Number(fecf));
  const { damagedMarkers } = sync;
  return { frames: fecf ? passing : good, isChecked: !!code || fecf, damagedMarkers };
}
