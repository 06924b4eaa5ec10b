import {
  CALORIMETER_COLUMNS,
  CONDITION,
  EventDirectory,
  findFault,
  findGem,
  readGem,
  stripPosition,
  STRIPS_PER_LAYER,
  TOWERS,
  TowerBlocks,
  TrackerCursor,
} from '@glast/eds';
import {
  type EventAnalyser,
  type FilterState,
  formatStatus,
  LEU_PER_MEV,
  type LogEnergy,
  logEnergies,
  type Projection,
  STAGE,
  type RejectionName,
} from '@glast/gfc';
import { isKept } from '../collect/verdict.js';
import * as format from '../format.js';

export type View = 'x' | 'y';

export interface Strip {
  readonly view: View;
  readonly layer: number;
  /** Its x or y in mm. */
  readonly position: number;
}

/** All that the display shows of an event. */
export interface Scene {
  readonly kept: boolean;
  /** The same in a word. */
  readonly fate: 'Kept' | 'Vetoed' | 'Dropped';
  readonly veto: RejectionName | undefined;
  readonly reason: string;
  readonly facts: readonly string[];
  readonly energyMeV: number;
  /** The names of the ACD inputs that the trigger saw, which are those that the filter goes by. */
  readonly tiles: readonly string[];
  readonly strips: readonly Strip[];
  readonly logs: readonly LogEnergy[];
  readonly projections: readonly Projection[];
}

/** What the prescalers did, which the event alone cannot tell. */
export interface History {
  readonly state?: FilterState | undefined;
  readonly mask?: number | undefined;
}

const PRESCALED: Partial<Record<FilterState, string>> = {
  leaked: 'Kept as a sample by a prescaler.',
  suppressed: 'Dropped by the output prescaler.',
  ignored: 'Not analysed: the input prescaler dropped it, or its mode has no gamma filter.',
};

const TRIGGERS: Record<keyof typeof CONDITION, string> = {
  roi: 'ROI',
  tkr: 'TKR',
  calLo: 'CAL low',
  calHi: 'CAL high',
  cno: 'CNO',
  periodic: 'periodic',
  solicited: 'solicited',
  external: 'external',
};

/** Analyses an event and reads its hits. Of a malformed one, it reads the parts that are sound. */
export function sceneOf(words: Uint32Array, analyser: EventAnalyser, history: History): Scene {
  const mask = history.state === 'ignored' ? undefined : history.mask;
  const result = analyser.analyse(words, 0, words.length, mask);
  const { state = result.state } = history;
  const { status, rejectedBy, reason } = result;
  const searched = (result.stages & STAGE.TKR) !== 0;
  const projections = result.projections();

  const at = findGem(words);
  const { tiles, conditions } = at < 0 ? { tiles: [], conditions: 0 } : readGem(words, at);
  const logs = logEnergies(words, 0, words.length, analyser.calibration);
  const energyMeV = logs.reduce((sum, { energy }) => sum + energy, 0) / LEU_PER_MEV;
  const strips = stripsOf(words);
  const triggers = Object.entries(TRIGGERS)
    .filter(([name]) => conditions & CONDITION[name as keyof typeof CONDITION])
    .map(([, label]) => label);
  const fault = findFault(words, 0, words.length);

  const sentences = [
    PRESCALED[state] ? `${PRESCALED[state]} By the cuts alone: ${reason}` : reason,
    ...(fault === undefined ? [] : [`Only its sound parts are drawn: ${fault}.`]),
  ];
  return {
    kept: isKept(state),
    fate: isKept(state) ? 'Kept' : state === 'vetoed' ? 'Vetoed' : 'Dropped',
    veto: rejectedBy,
    reason: sentences.join(' '),
    facts: [
      `${format.energy(energyMeV)} in ${format.counted(logs.length, 'log')}`,
      format.counted(strips.length, 'strip'),
      searched ? format.counted(projections.length, 'projection') : 'no track search',
      tiles.length > 0 ? `ACD ${format.listed(tiles, 5)}` : 'ACD quiet',
      triggers.length > 0 ? `trigger ${triggers.join(' + ')}` : 'no trigger condition',
      `status ${formatStatus(status)}`,
    ],
    energyMeV,
    tiles,
    strips,
    logs: logs.filter(({ column }) => column < CALORIMETER_COLUMNS),
    projections,
  };
}

function stripsOf(words: Uint32Array): Strip[] {
  const directory = new EventDirectory();
  const blocks = new TowerBlocks();
  const cursor = new TrackerCursor();
  const strips: Strip[] = [];
  directory.locate(words);
  for (let tower = 0; tower < TOWERS; tower++) {
    if (!directory.has(tower)) continue;
    const end = directory.ends[tower]!;
    blocks.locate(words, directory.starts[tower]!, end);
    for (cursor.reset(words, blocks.tracker, end); cursor.next();) {
      const { view, layer, stripCount } = cursor;
      for (let index = 0; index < stripCount; index++) {
        const strip = cursor.strip(index);
        if (strip >= STRIPS_PER_LAYER) continue;
        strips.push({ view: view ? 'y' : 'x', layer, position: stripPosition(tower, view, strip) });
      }
    }
  }
  return strips;
}
