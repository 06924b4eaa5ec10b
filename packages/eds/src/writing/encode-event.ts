import { type AcdElement, acdElementNamed } from '../detector/acd-elements.js';
import { EventBuilder, USUAL_FLAGS } from './event-builder.js';
import { fit, unwritable } from './fit.js';
import {
  CALORIMETER_COLUMNS,
  CALORIMETER_LAYERS,
  logWord,
  slotOfLayer,
} from '../format/calorimeter.js';
import { DIAGNOSTIC_WORDS, type LayerEndDiagnostic, TRACKER_CABLES } from '../format/diagnostic.js';
import type { AcdHit, LatEvent, LayerEnd, Log, TowerDiagnostic } from '../decoding/lat-event.js';
import { type Gem, GEM_WORD, TICK_MODULUS } from '../format/gem.js';
import { orHalfWord } from '../format/bits.js';
import { GEM_ID, SEQUENCE_MODULUS, SUMMARY, TOWERS } from '../format/layout.js';

/**
 * A {@link LatEvent} in which anything may be left out, to mean zero or none.
 *
 * @group Writing
 */
export interface EventDraft extends Partial<Omit<LatEvent, 'gem'>> {
  /** The trigger, or `null` for an event without one. Nothing is derived from the hits. */
  gem?: Partial<Gem> | null;
}

const WORD = 2 ** 32;
const HALF_WORD = 2 ** 16;
let sharedBuilder: EventBuilder | undefined;

/**
 * Builds an event from plain objects, the reverse of {@link decodeEvent}. Lists may be in any order.
 *
 * @throws {@link EbfError} `EBF_UNWRITABLE`, naming the value that does not fit.
 * @group Writing
 */
export function encodeEvent(event: EventDraft = {}): Uint32Array {
  const { sequence = 0, fourRange = false, gem = {}, failed = [] } = event;
  const builder = (sharedBuilder ??= new EventBuilder());
  const flags = USUAL_FLAGS | (fourRange ? SUMMARY.fourRange : 0);
  builder.begin(fit('the sequence number', sequence, SEQUENCE_MODULUS), flags);
  if (gem) writeGem(builder.gem, gem);
  else if (!failed.some(({ contributor }) => contributor === GEM_ID)) builder.omit(GEM_ID);
  for (const log of event.cal ?? []) addLog(builder, log, fourRange ? 4 : 1);
  for (const layerEnd of event.tkr ?? []) addLayerEnd(builder, layerEnd);
  for (const hit of event.acd ?? []) addAcdHit(builder, hit);
  for (const diagnostic of event.diagnostics ?? []) addDiagnostic(builder, diagnostic);
  for (const { tower, words } of event.errors ?? []) {
    for (const word of words) fit('a word of an error block', word, WORD);
    builder.addErrorBlock(tower, words);
  }
  for (const contributor of event.absent ?? []) builder.omit(contributor);
  for (const { contributor, code } of failed) builder.fail(contributor, code);
  return builder.words.slice(0, builder.finish());
}

function writeGem(words: Uint32Array, gem: Partial<Gem>): void {
  const field = (key: Exclude<keyof Gem, 'tiles'>, limit: number): number =>
    fit(`gem.${key}`, gem[key] ?? 0, limit);
  words[GEM_WORD.tracker] = (field('roi', HALF_WORD) << 16) | field('tkr', HALF_WORD);
  words[GEM_WORD.calorimeter] = (field('calHi', HALF_WORD) << 16) | field('calLo', HALF_WORD);
  words[GEM_WORD.conditions] =
    (field('deadZone', 256) << 24) | (field('conditions', 256) << 16) | field('cno', 4096);
  words[GEM_WORD.livetime] = field('livetime', WORD);
  words[GEM_WORD.prescaled] = field('prescaled', WORD);
  words[GEM_WORD.discarded] = field('discarded', WORD);
  words[GEM_WORD.arrivals] = field('word10', WORD);
  words[GEM_WORD.triggerTime] = field('triggerTime', TICK_MODULUS);
  words[GEM_WORD.pulse] = (field('ppsSeconds', 128) << 25) | field('ppsTime', TICK_MODULUS);
  words[GEM_WORD.intervals] = field('word13', WORD);
  for (const { gemGroup, gemBit } of (gem.tiles ?? []).map(elementNamed)) {
    words[GEM_WORD.tilesXZ + gemGroup]! |= 1 << gemBit;
  }
}

function addLog(builder: EventBuilder, log: Log, passes: number): void {
  if (log.readouts.length !== passes) {
    throw unwritable(`a log has ${log.readouts.length} readouts, where this event has ${passes}`);
  }
  log.readouts.forEach(([positiveRange, positiveAdc, negativeRange, negativeAdc], pass) => {
    const word = logWord(
      fit('a column', log.column, CALORIMETER_COLUMNS),
      fit('a range', positiveRange, 4),
      fit('an ADC value', positiveAdc, 4096),
      fit('a range', negativeRange, 4),
      fit('an ADC value', negativeAdc, 4096),
    );
    builder.addLog(log.tower, log.layer, word, pass);
  });
}

function addLayerEnd(builder: EventBuilder, layerEnd: LayerEnd): void {
  const { tower, layer, strips, tot } = layerEnd;
  const view = choose('a view', layerEnd.view, 'x', 'y');
  const end = choose('an end', layerEnd.end, 'lo', 'hi');
  if (strips.length === 0) throw unwritable('a layer end has at least one strip');
  for (const strip of strips) builder.addStrip(tower, view, layer, end, strip, tot);
}

function addAcdHit(builder: EventBuilder, hit: AcdHit): void {
  const element = elementNamed(hit.tile);
  const { cable, channel } = choose('a phototube', hit.pmt, 'A', 'B') ? element.B : element.A;
  if (hit.veto) builder.addVeto(cable, channel);
  if (hit.accept) builder.addPulse(cable, channel, hit.range ?? 0, hit.pha ?? 0);
}

function addDiagnostic(builder: EventBuilder, { tower, cal, tkr }: TowerDiagnostic): void {
  if (cal.length !== CALORIMETER_LAYERS || tkr.length !== TRACKER_CABLES) {
    throw unwritable('a diagnostic block has eight layers and eight cables');
  }
  const half = ({ accepts, low, high }: LayerEndDiagnostic): number =>
    fit('a map of accepted logs', accepts, 4096) | (low ? 0x1000 : 0) | (high ? 0x2000 : 0);
  const block = new Uint32Array(DIAGNOSTIC_WORDS);
  cal.forEach(({ positive, negative }, layer) => {
    block[slotOfLayer(layer)] = (half(negative) << 16) | half(positive);
  });
  tkr.forEach((requests, cable) => {
    orHalfWord(
      block,
      2 * CALORIMETER_LAYERS + cable,
      fit('a trigger request', requests, HALF_WORD),
    );
  });
  builder.diagnostics.set(block, fit('a tower', tower, TOWERS) * DIAGNOSTIC_WORDS);
  builder.diagnosticTowers |= 1 << tower;
}

function elementNamed(name: string): AcdElement {
  const element = acdElementNamed(name);
  if (!element) throw unwritable(`the ACD has nothing named ${JSON.stringify(name)}`);
  return element;
}

/** 0 for the first choice, 1 for the second. */
function choose(name: string, value: string, first: string, second: string): number {
  if (value === first || value === second) return value === first ? 0 : 1;
  throw unwritable(`${name} must be ${first} or ${second}, not ${JSON.stringify(value)}`);
}
