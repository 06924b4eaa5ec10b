import { ACD_CHANNELS, acdElementAt } from '../detector/acd-elements.js';
import { AcdCursor, channelBit } from '../format/acd.js';
import { CalorimeterCursor } from '../format/calorimeter.js';
import { readDiagnostic } from '../format/diagnostic.js';
import { EventDirectory } from '../walking/directory.js';
import { EbfError } from '../error.js';
import type { AcdHit, LatEvent, LayerEnd, Log } from './lat-event.js';
import { findFault } from '../walking/fault.js';
import { readGem } from '../format/gem.js';
import {
  ACD_ID,
  CONTRIBUTORS,
  errorCodeOf,
  eventSummary,
  GEM_ID,
  sequenceOf,
  SUMMARY,
  TOWERS,
} from '../format/layout.js';
import { TowerBlocks } from '../format/tower.js';
import { TrackerCursor } from '../format/tracker.js';

const directory = new EventDirectory();
const blocks = new TowerBlocks();
const readouts = new CalorimeterCursor();
const layerEnds = new TrackerCursor();
const cables = new AcdCursor();

/**
 * Decodes an event into plain objects. Where speed matters, use the cursors.
 *
 * @throws {@link EbfError} `EBF_MALFORMED` exactly when {@link findFault} finds a fault.
 * @group Decoding
 */
export function decodeEvent(words: Uint32Array, start = 0, end = words.length): LatEvent {
  const fault = findFault(words, start, end);
  if (fault !== undefined)
    throw new EbfError('EBF_MALFORMED', `cannot decode the event: ${fault}.`);
  directory.locate(words, start, end);
  const { starts, ends } = directory;
  const summary = eventSummary(words, start, end);
  const event: LatEvent = {
    sequence: sequenceOf(summary),
    fourRange: (summary & SUMMARY.fourRange) !== 0,
    gem: directory.has(GEM_ID) ? readGem(words, starts[GEM_ID]!) : null,
    cal: [],
    tkr: [],
    acd: directory.has(ACD_ID) ? readAcd(words, starts[ACD_ID]!, ends[ACD_ID]!) : [],
  };
  for (let contributor = 0; contributor < CONTRIBUTORS; contributor++) {
    const bit = 1 << contributor;
    if (!(directory.present & bit)) (event.absent ??= []).push(contributor);
    else if (directory.failed & bit) {
      (event.failed ??= []).push({ contributor, code: errorCodeOf(words[starts[contributor]!]!) });
    } else if (contributor < TOWERS) addTower(event, contributor, words);
  }
  return event;
}

function addTower(event: LatEvent, tower: number, words: Uint32Array): void {
  const end = directory.ends[tower]!;
  blocks.locate(words, directory.starts[tower]!, end);
  if (blocks.logs > 0) event.cal.push(...readLogs(tower, words));
  if (blocks.layerEnds > 0) event.tkr.push(...readLayerEnds(tower, words, end));
  if (blocks.diagnostic >= 0) {
    (event.diagnostics ??= []).push({ tower, ...readDiagnostic(words, blocks.diagnostic) });
  }
  if (blocks.error >= 0) {
    (event.errors ??= []).push({ tower, words: [...words.subarray(blocks.error, end)] });
  }
}

function readLogs(tower: number, words: Uint32Array): Log[] {
  const logs: Log[] = [];
  readouts.reset(words, blocks.calorimeter, blocks.fourRange);
  while (readouts.next()) {
    const { layer, column, pass } = readouts;
    let log = pass > 0 && logs.findLast((log) => log.layer === layer && log.column === column);
    if (!log) logs.push((log = { tower, layer, column, readouts: [] }));
    const { positiveRange, positiveAdc, negativeRange, negativeAdc } = readouts;
    log.readouts.push([positiveRange, positiveAdc, negativeRange, negativeAdc]);
  }
  return logs.sort((a, b) => a.layer - b.layer || a.column - b.column);
}

function readLayerEnds(tower: number, words: Uint32Array, limit: number): LayerEnd[] {
  const found: LayerEnd[] = [];
  layerEnds.reset(words, blocks.tracker, limit);
  while (layerEnds.next()) {
    const { view, layer, end, tot, stripCount } = layerEnds;
    const strips: number[] = [];
    for (let index = 0; index < stripCount; index++) strips.push(layerEnds.strip(index));
    found.push({ tower, view: view ? 'y' : 'x', layer, end: end ? 'hi' : 'lo', strips, tot });
  }
  // The sort is stable, and low ends are stored before high ones.
  return found.sort((a, b) => compareText(a.view, b.view) || a.layer - b.layer);
}

function readAcd(words: Uint32Array, start: number, end: number): AcdHit[] {
  const hits: AcdHit[] = [];
  cables.reset(words, start, end);
  while (cables.next()) {
    for (let channel = 0, pulse = 0; channel < ACD_CHANNELS; channel++) {
      const veto = (cables.hits & channelBit(channel)) !== 0;
      const accept = (cables.accepts & channelBit(channel)) !== 0;
      if (!veto && !accept) continue;
      const tile = acdElementAt(cables.cable, channel).name;
      const hit: AcdHit = { tile, pmt: cables.cable & 1 ? 'B' : 'A', veto, accept };
      if (accept && pulse < cables.pulseCount) {
        hit.range = cables.pulseRange(pulse);
        hit.pha = cables.pulseHeight(pulse++);
      }
      hits.push(hit);
    }
  }
  return hits.sort((a, b) => compareText(a.tile, b.tile) || compareText(a.pmt, b.pmt));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
