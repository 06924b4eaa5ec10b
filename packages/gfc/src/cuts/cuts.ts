import { conditionsOf, EventDirectory, findGem } from '@glast/eds';
import { lowestBit } from '@glast/pbs';
import { runsOfThree, unlessZero } from '../bits.js';
import { STAGE, STATUS, VETO_BITS } from '../results/status.js';
import type { FilterConfig, TkrLimits } from '../settings/config.js';
import { readClusters } from '../tracks/clusters.js';
import { findProjections } from '../tracks/finder.js';
import { X, Y } from '../tracks/geometry.js';
import { matchTiles, pointsIntoSkirt } from '../tracks/matching.js';
import {
  MANY_PROJECTIONS,
  MAX_PROJECTIONS,
  type ProjectionList,
  RECORD,
} from '../tracks/records.js';
import type { EnergyScale } from './energy.js';
import {
  ANY_TILE,
  classifyTiles,
  cutOnCount,
  cutOnLowestPlanes,
  cutOnMatch,
  cutOnShadows,
  cutOnTiles,
  cutOnTopLayer,
  FILTER_TILE,
} from './rules.js';
import { isSplash } from './splash.js';
import { Survey } from './survey.js';
import { readTiles, type Tiles } from './tiles.js';

/** The trigger's first five conditions, those that particles set off, are the first five status bits. */
const TRIGGER_BITS = 0x1f;
const REJECTED = STATUS.VETOED | 0;

const tiles: Tiles = { top: 0, xSides: 0, ySides: 0 };
const survey = new Survey();
const ownDirectory = new EventDirectory();

/** What the cuts go by. */
export interface CutSettings {
  readonly config: Omit<FilterConfig, 'prescale'>;
  readonly scale: EnergyScale;
}

/** The cuts in their order, and what they found in the latest event. All of it is integers. */
export class Cuts {
  readonly list: ProjectionList;
  /** It is stale unless a stage was reached. */
  energy = 0;
  stages = 0;
  nominations = 0;
  /** The projections after which the search may end. */
  #enough = 0;

  constructor(list: ProjectionList) {
    this.list = list;
  }

  /**
   * Gives the status word, which is negative if the event is rejected.
   *
   * @param brief - Ends the search for tracks once more could change no status bit. That spares
   * work on a shower. The event must have no fault, because the rest is not read.
   */
  run(
    settings: CutSettings,
    words: Uint32Array,
    start: number,
    end: number,
    mask: number,
    directory: EventDirectory | undefined,
    brief: boolean,
  ): number {
    this.#enough = brief ? MANY_PROJECTIONS : MAX_PROJECTIONS;
    this.stages = this.nominations = this.list.count = 0;
    const trigger = readTrigger(words, start, end);
    if ((trigger & TRIGGER_BITS) === 0 && mask !== 0 && settings.config.rejectNonPhysics) {
      return REJECTED;
    }
    const status = this.#runCuts(settings, words, start, end, mask | 0, trigger, directory);
    const rejected = (status & mask & VETO_BITS) !== 0 && (status & mask & STATUS.HI_ENERGY) === 0;
    return rejected ? status | REJECTED : status;
  }

  #runCuts(
    { config, scale }: CutSettings,
    words: Uint32Array,
    start: number,
    end: number,
    mask: number,
    status: number,
    directory: EventDirectory | undefined,
  ): number {
    const { acd, atf, zbottom, cal, tkr } = config;
    const vetoes = mask & VETO_BITS;

    const calLow = unlessZero(status & STATUS.GEM_CALLO, FILTER_TILE);
    status |= unlessZero(status & FILTER_TILE & ~calLow, STATUS.NOCALLO_FILTER_TILE);
    if ((status & vetoes) !== 0) return status;
    const splash = isSplash(tiles, acd.splashCount);
    if (splash && (status & STATUS.GEM_CALHI) === 0) {
      status |= STATUS.SPLASH_0;
      if ((status & vetoes) !== 0) return status;
    }

    if (!directory) (directory = ownDirectory).locate(words, start, end);
    survey.take(words, directory, scale);
    const energy = (this.energy = survey.energy);
    if (energy > cal.epass) {
      status |= STATUS.HI_ENERGY;
      if ((mask & STATUS.HI_ENERGY) !== 0) {
        // The burst search wants the tracks of these events too.
        this.stages = STAGE.TKR;
        for (let towers = this.#nominate(); towers !== 0; towers &= towers - 1) {
          this.#searchTower(words, lowestBit(towers), this.#enough);
        }
        return status | cutOnCount(tkr, energy, this.list.count);
      }
    }

    this.stages = STAGE.ACD;
    status |= cutOnTiles(acd, status, energy, splash);
    if ((status & vetoes) !== 0) return status;

    this.stages |= STAGE.DIR;
    if (survey.flawed) status |= STATUS.ERR_CTB;
    if ((status & vetoes) !== 0) return status;

    this.stages |= STAGE.ATF;
    if (energy <= atf.emax && (status & FILTER_TILE) !== 0) status |= cutOnShadows(survey, tiles);
    if ((status & vetoes) !== 0) return status;
    if (energy > zbottom.emin) status |= cutOnLowestPlanes(survey);
    if ((status & vetoes) !== 0) return status;

    this.stages |= STAGE.CAL1;
    if (energy > cal.emin && energy < cal.emax) {
      status |= cutOnTopLayer(cal, energy, survey.topLayerEnergy(words, scale));
      if ((status & vetoes) !== 0) return status;
    }

    this.stages |= STAGE.TKR;
    return this.#cutOnTracks(tkr, words, status, energy, vetoes);
  }

  #cutOnTracks(
    tkr: TkrLimits,
    words: Uint32Array,
    status: number,
    energy: number,
    vetoes: number,
  ): number {
    const { list } = this;
    const mayMatch = (status & ANY_TILE) !== 0;
    const enough = mayMatch || energy < tkr.skirtEmax ? MAX_PROJECTIONS : this.#enough;
    for (let towers = this.#nominate(); towers !== 0; towers &= towers - 1) {
      const start = list.count * RECORD;
      if (!this.#searchTower(words, lowestBit(towers), enough)) {
        status |= STATUS.ERR_CTB;
        if ((status & vetoes) !== 0) return status;
      }
      const end = list.count * RECORD;
      if (start === end) continue;
      const match = mayMatch ? matchTiles(list.records, start, end, tiles) : 0;
      if (match !== 0) {
        status |= cutOnMatch(tkr, energy, match);
        if ((status & vetoes) !== 0 || tkr.stopAtFirstMatch) return status;
      }
      if (energy < tkr.skirtEmax && pointsIntoSkirt(list.records, start, end)) {
        status |= STATUS.TKR_SKIRT;
        if ((status & vetoes) !== 0 || tkr.stopAtFirstMatch) return status;
      }
    }
    return status | cutOnCount(tkr, energy, list.count);
  }

  /** Picks the towers worth searching: those with two adjacent layers hit in both views. */
  #nominate(): number {
    let withTwo = 0;
    let withThree = 0;
    for (let towers = survey.withStrips; towers !== 0; towers &= towers - 1) {
      const tower = lowestBit(towers);
      const full = survey.xLayers[tower]! & survey.yLayers[tower]!;
      withTwo |= unlessZero(full & (full << 1), 1 << tower);
      withThree |= unlessZero(runsOfThree(full), 1 << tower);
    }
    this.nominations = (withThree << 16) | (withTwo & ~withThree);
    return withTwo;
  }

  /** Adds a tower's projections to the list. False if its strips overrun its contribution. */
  #searchTower(words: Uint32Array, tower: number, enough: number): boolean {
    const xLayers = survey.xLayers[tower]!;
    const yLayers = survey.yLayers[tower]!;
    if ((runsOfThree(xLayers) | runsOfThree(yLayers)) === 0 || this.list.count >= enough)
      return true;
    if (!readClusters(words, survey.trackers[tower]!, survey.ends[tower]!)) return false;
    findProjections(this.list, tower, X, xLayers, enough);
    findProjections(this.list, tower, Y, yLayers, enough);
    return true;
  }
}

/** Fills in the struck tiles, and gives the status bits that need nothing but the trigger. */
function readTrigger(words: Uint32Array, start: number, end: number): number {
  const gem = findGem(words, start, end);
  if (gem < 0) return (tiles.top = tiles.xSides = tiles.ySides = 0);
  return (conditionsOf(words, gem) & TRIGGER_BITS) | classifyTiles(readTiles(words, gem, tiles));
}
