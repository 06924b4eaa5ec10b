import { conditionsOf, EventDirectory, findGem } from '@glast/eds';
import { lowestBit } from '@glast/pbs';
import { runsOfThree, unlessZero } from '../bits.js';
import {
  type Calibration,
  type CalibrationSource,
  compileCalibration,
} from '../settings/calibration.js';
import { readClusters } from '../tracks/clusters.js';
import { compileConfig, type ConfigSource } from '../settings/overrides.js';
import type { FilterConfig } from '../settings/config.js';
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
import { PASSED, VETOED } from '../results/decision.js';
import { EnergyScale } from './energy.js';
import { findProjections } from '../tracks/finder.js';
import { Findings } from '../results/findings.js';
import { X, Y } from '../tracks/geometry.js';
import { matchTiles, pointsIntoSkirt } from '../tracks/matching.js';
import { RECORD } from '../tracks/records.js';
import type { FilterResult } from '../results/result.js';
import { isSplash } from './splash.js';
import { STAGE, STATUS, VETO_BITS } from '../results/status.js';
import { Survey } from './survey.js';
import { readTiles, type Tiles } from './tiles.js';

/**
 * How to set up a filter or an analyser.
 *
 * @group Filtering
 */
export interface FilterOptions {
  /** The cuts and prescalers. Default `default`. */
  readonly config?: ConfigSource;
  /** The calorimeter's constants. Default `default`. */
  readonly calibration?: CalibrationSource;
}

/** The trigger's first five conditions, those that particles set off, are the first five status bits. */
const TRIGGER_BITS = 0x1f;
const REJECTED = STATUS.VETOED | 0;

const tiles: Tiles = { top: 0, xSides: 0, ySides: 0 };
const survey = new Survey();
const ownDirectory = new EventDirectory();

/**
 * The cuts without the prescalers. A result depends on its event alone, so events can be analysed
 * in any order and on any thread.
 *
 * @group Filtering
 */
export class EventAnalyser {
  readonly #findings = new Findings();
  #config: FilterConfig;
  #calibration: Calibration;
  #scale: EnergyScale;

  /** @throws {@link FilterError} if the configuration or the calibration is not valid. */
  constructor(options: FilterOptions = {}) {
    this.#config = compileConfig(options.config);
    this.#calibration = compileCalibration(options.calibration);
    this.#scale = EnergyScale.of(this.#calibration);
  }

  /** The configuration in use. */
  get config(): FilterConfig {
    return this.#config;
  }

  /** The calibration in use. */
  get calibration(): Calibration {
    return this.#calibration;
  }

  /** Changes the configuration from the next event on. A compiled one is not checked again. */
  setConfig(config: ConfigSource): void {
    this.#config = compileConfig(config);
  }

  /** Changes the calibration from the next event on. A compiled one is not checked again. */
  setCalibration(calibration: CalibrationSource): void {
    this.#calibration = compileCalibration(calibration);
    this.#scale = EnergyScale.of(this.#calibration);
  }

  /**
   * Runs the cuts, cheapest first, until one in the mask rejects the event. It allocates nothing,
   * and any words at all get a result: what is malformed sets `ERR_CTB`.
   *
   * @remarks C: `gammaFilter`, `classifyAcd`, `evaluateAcd`, `evaluateAtf`, `evaluateZbottom`,
   * `evaluateCal`, `evaluateTkr`, `tkrFilter`, `tkrFind`, `tkrSetStatus`
   * @param mask - The bits that may end the analysis. Default: the configuration's.
   * @param directory - The event's, if it has been found already.
   * @returns A result that holds until the next call. Its state is `passed` or `vetoed`.
   */
  analyse(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    mask: number = this.#config.mask,
    directory?: EventDirectory,
  ): FilterResult {
    const findings = this.#findings.reset(this.#config, mask);
    end = Math.min(end, words.length);
    const trigger = readTrigger(words, start, end);
    if ((trigger & TRIGGER_BITS) === 0 && mask !== 0 && this.#config.rejectNonPhysics) {
      findings.signedStatus = REJECTED;
      findings.decision = VETOED;
      return findings;
    }
    const status = this.#runCuts(words, start, end, mask | 0, trigger, directory);
    const rejected = (status & mask & VETO_BITS) !== 0 && (status & mask & STATUS.HI_ENERGY) === 0;
    findings.signedStatus = rejected ? status | REJECTED : status;
    findings.decision = rejected ? VETOED : PASSED;
    return findings;
  }

  #runCuts(
    words: Uint32Array,
    start: number,
    end: number,
    mask: number,
    status: number,
    directory: EventDirectory | undefined,
  ): number {
    const findings = this.#findings;
    const { acd, atf, zbottom, cal, tkr } = this.#config;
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
    survey.take(words, directory, this.#scale);
    const energy = (findings.energy = survey.energy);
    if (energy > cal.epass) {
      status |= STATUS.HI_ENERGY;
      if ((mask & STATUS.HI_ENERGY) !== 0) {
        // The burst search wants the tracks of these events too.
        findings.stages = STAGE.TKR;
        for (let towers = this.#nominate(); towers !== 0; towers &= towers - 1) {
          this.#searchTower(words, lowestBit(towers));
        }
        return status | cutOnCount(tkr, energy, findings.list.count);
      }
    }

    findings.stages = STAGE.ACD;
    status |= cutOnTiles(acd, status, energy, splash);
    if ((status & vetoes) !== 0) return status;

    findings.stages |= STAGE.DIR;
    if (survey.flawed) status |= STATUS.ERR_CTB;
    if ((status & vetoes) !== 0) return status;

    findings.stages |= STAGE.ATF;
    if (energy <= atf.emax && (status & FILTER_TILE) !== 0) status |= cutOnShadows(survey, tiles);
    if ((status & vetoes) !== 0) return status;
    if (energy > zbottom.emin) status |= cutOnLowestPlanes(survey);
    if ((status & vetoes) !== 0) return status;

    findings.stages |= STAGE.CAL1;
    if (energy > cal.emin && energy < cal.emax) {
      status |= cutOnTopLayer(cal, energy, survey.topLayerEnergy(words, this.#scale));
      if ((status & vetoes) !== 0) return status;
    }

    findings.stages |= STAGE.TKR;
    return this.#cutOnTracks(words, status, energy, vetoes);
  }

  #cutOnTracks(words: Uint32Array, status: number, energy: number, vetoes: number): number {
    const { tkr } = this.#config;
    const { list } = this.#findings;
    for (let towers = this.#nominate(); towers !== 0; towers &= towers - 1) {
      const start = list.count * RECORD;
      if (!this.#searchTower(words, lowestBit(towers))) {
        status |= STATUS.ERR_CTB;
        if ((status & vetoes) !== 0) return status;
      }
      const end = list.count * RECORD;
      if (start === end) continue;
      const match = (status & ANY_TILE) === 0 ? 0 : matchTiles(list.records, start, end, tiles);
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
    this.#findings.signedNominations = (withThree << 16) | (withTwo & ~withThree);
    return withTwo;
  }

  /** Adds a tower's projections to the findings. False if its strips overrun its contribution. */
  #searchTower(words: Uint32Array, tower: number): boolean {
    const xLayers = survey.xLayers[tower]!;
    const yLayers = survey.yLayers[tower]!;
    if ((runsOfThree(xLayers) | runsOfThree(yLayers)) === 0) return true;
    if (!readClusters(words, survey.trackers[tower]!, survey.ends[tower]!)) return false;
    findProjections(this.#findings.list, tower, X, xLayers);
    findProjections(this.#findings.list, tower, Y, yLayers);
    return true;
  }
}

/** Fills in the struck tiles, and gives the status bits that need nothing but the trigger. */
function readTrigger(words: Uint32Array, start: number, end: number): number {
  const gem = findGem(words, start, end);
  if (gem < 0) return (tiles.top = tiles.xSides = tiles.ySides = 0);
  return (conditionsOf(words, gem) & TRIGGER_BITS) | classifyTiles(readTiles(words, gem, tiles));
}
