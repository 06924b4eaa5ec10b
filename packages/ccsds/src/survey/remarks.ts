import { counted, formatCount } from '@glast/io';
import type { ApidSummary } from './summary.js';

/**
 * A word or two for each thing of note about an APID, such as `CRC-16` or `segmented`.
 *
 * @group Unknown files
 */
export function apidFeatures(counts: ApidSummary): string[] {
  return [
    (counts.crc16 || counts.crcFailures > 0) && 'CRC-16',
    counts.flags.unsegmented < counts.packets && 'segmented',
    counts.commands !== undefined && `${counted(counts.commands, 'command')} counted apart`,
    counts.backwards > 0 && `${formatCount(counts.backwards)} backwards`,
    counts.duplicates > 0 && `${formatCount(counts.duplicates)} duplicated`,
  ].filter((feature) => feature !== false);
}

/**
 * Sentences on what an APID's counts may mean, which name the flags of `glast packets`.
 *
 * @param isChecked - Whether its CRC was checked while reading, so that each failure is told already.
 * @group Unknown files
 */
export function apidRemarks(apid: number, counts: ApidSummary, isChecked = false): string[] {
  const { packets, gaps, missing, crcFailures, duplicates, backwards } = counts;
  const step = Math.round((missing + packets - 1) / (packets - 1));
  return [
    gaps >= 8 &&
      gaps > 0.9 * packets &&
      `the count steps by about ${step} throughout, so it may be shared or thinned, with nothing lost`,
    crcFailures > 0 &&
      !isChecked &&
      `the CRC-16 fails in ${formatCount(crcFailures)} of its packets; --crc ${apid} says which`,
    duplicates > 0 && 'some packets come twice; packets split --drop-duplicates leaves them out',
    backwards > 0 &&
      duplicates === 0 &&
      'the count goes back, for a restart or for late packets; packets split --reorder sorts those',
  ]
    .filter(Boolean)
    .map((remark) => `APID ${apid}: ${remark}.`);
}
