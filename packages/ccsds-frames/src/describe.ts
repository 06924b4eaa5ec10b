import { counted, formatCount } from '@glast/io';
import { decodeClcw } from './frames/clcw.js';
import type { Link, LinkSettings, ReedSolomonCode } from './link/settings.js';
import type { LinkSummary } from './summary.js';

const CLCW_FLAGS = {
  noRf: 'no RF',
  noBitLock: 'no bit lock',
  lockout: 'lockout',
  wait: 'wait',
  retransmit: 'retransmit',
} as const;
const OCF_VALUES_SHOWN = 4;

/** A setting's value in words. */
export function describeSetting(name: keyof Link, settings: LinkSettings): string {
  const value = settings[name];
  if (name === 'type') return settings.type?.toUpperCase() ?? 'not TM or AOS';
  if (name === 'spacecraftId') return String(settings.spacecraftId ?? 'any');
  if (value === null || value === undefined) return 'none';
  if (name === 'randomiser') return value === 255 ? 'short' : 'long';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return counted(value, 'byte');
  if (typeof value === 'string') return value;
  return 'length' in value ? `channel ${value.join(', ')}` : describeCode(value);
}

function describeCode(code: Partial<ReedSolomonCode>): string {
  const { errors = 16, interleave = 1, basis = 'dual', virtualFill } = code;
  const fill = virtualFill ? `, fill ${virtualFill}` : '';
  return `(255,${255 - 2 * errors}) × ${interleave}, ${basis}${fill}`;
}

/**
 * A link in one line, such as `AOS frames of 892 bytes, spacecraft 157, marker 1acffc1d, …`.
 *
 * @group Reading
 */
export function describeLink(link: Link): string {
  const { type, frameLength, spacecraftId, marker, randomiser, reedSolomon, insertZone } = link;
  return [
    `${type ? `${type.toUpperCase()} frames` : 'Frames'} of ${counted(frameLength, 'byte')}`,
    spacecraftId !== null && `spacecraft ${spacecraftId}`,
    marker ? `marker ${marker}` : 'no marker',
    randomiser && `${describeSetting('randomiser', link)} randomiser`,
    reedSolomon && `Reed-Solomon ${describeCode(reedSolomon).replaceAll(', ', ' ')}`,
    link.fecf && 'FECF',
    link.headerCheck && 'header check',
    insertZone > 0 && `insert zone ${insertZone}`,
    link.ocf && 'OCF',
  ]
    .filter(Boolean)
    .join(', ');
}

/**
 * The totals of a reading, a line for each layer that has something to say.
 *
 * @group Reading
 */
export function describeSummary(summary: LinkSummary, link: Link): string[] {
  const { sync, symbolsCorrected, framesCorrected } = summary;
  const line = (title: string, first: string, others: Record<string, number>): string => {
    const present = Object.entries(others).filter(([, count]) => count > 0);
    const parts = present.map(([label, count]) => `${formatCount(count)} ${label}`);
    return `${title}: ${[first, ...parts].join(', ')}.`;
  };
  const apids = Object.keys(summary.packetsPerApid).length;
  return [
    link.marker !== null &&
      sync.firstBitOffset !== null &&
      line('Markers', `the first at bit ${formatCount(sync.firstBitOffset)}`, {
        'found by searching': sync.locks,
        inverted: sync.inverted,
        damaged: sync.damagedMarkers,
        'bits outside any frame': summary.skippedBits,
      }),
    (link.reedSolomon !== null || symbolsCorrected > 0) &&
      `Mended: ${counted(symbolsCorrected, 'byte')} in ${counted(framesCorrected, 'frame')}.`,
    line('Frames', `${formatCount(summary.frames)} good`, {
      'of them idle': summary.idleFrames,
      'past mending': summary.uncorrectable,
      'with a bad CRC': summary.badCrc,
      foreign: summary.foreign,
      'missing by their counts': summary.lostFrames,
    }),
    link.type !== null &&
      link.packets &&
      line(
        'Packets',
        `${formatCount(summary.packets)} (${counted(summary.packetBytes, 'byte')}, ${counted(apids, 'APID')})`,
        {
          'of them encapsulation packets': summary.encapsulationPackets,
          idle: summary.idlePackets,
          'dropped part-way': summary.packetsDropped,
          'unfinished at the end': summary.unfinishedAtEnd,
        },
      ),
    ...describeOcfs(summary.ocfValues),
  ].filter((text) => text !== false);
}

function describeOcfs(values: LinkSummary['ocfValues']): string[] {
  const commonest = Object.entries(values).sort((left, right) => right[1] - left[1]);
  const lines = commonest.slice(0, OCF_VALUES_SHOWN).map(([hex, frames]) => {
    const clcw = decodeClcw(parseInt(hex, 16));
    const where = `OCF ${hex} in ${counted(frames, 'frame')}`;
    if (clcw?.cop !== 1) return `${where}.`;
    const flags = Object.entries(CLCW_FLAGS).filter(
      ([name]) => clcw[name as keyof typeof CLCW_FLAGS],
    );
    const report = [`uplink channel ${clcw.virtualChannel}`, `next frame ${clcw.nextFrame}`];
    return `${where}: ${[...report, ...flags.map(([, words]) => words)].join(', ')}.`;
  });
  const more = commonest.length - lines.length;
  return more > 0 ? [...lines, `OCF: ${counted(more, 'rarer value')}.`] : lines;
}
