import type { EventDirectory } from '@glast/eds';
import type { FilterOptions } from './cuts/analyser.js';
import { Cuts, type CutSettings } from './cuts/cuts.js';
import { EnergyScale } from './cuts/energy.js';
import { saveFindings } from './results/recalled.js';
import { compileCalibration } from './settings/calibration.js';
import { CONFIGS } from './settings/config.js';
import { compileConfig } from './settings/overrides.js';
import { ProjectionList } from './tracks/records.js';

/**
 * {@link GammaFilter.analyse} in a form that can be compiled to WebAssembly: it touches nothing but
 * integers, and its settings are overwritten where they lie.
 *
 * @group In a plan
 */
export class GammaCore {
  /** Numbers and typed arrays, for {@link GammaCore.configure} to fill in. */
  readonly settings: object;

  readonly #cuts = new Cuts(new ProjectionList());

  /** Makes one that is yet to be configured. */
  constructor() {
    const config = { ...structuredClone(CONFIGS.default), prescale: {}, rejectNonPhysics: false };
    this.settings = { config, scale: new EnergyScale() };
  }

  /**
   * Writes a configuration and a calibration into the settings of a core, or of a compiled one.
   *
   * @throws {@link FilterError} if either is not valid.
   */
  static configure(settings: object, { config, calibration }: FilterOptions): void {
    const scale = EnergyScale.of(compileCalibration(calibration));
    overwrite(settings, { config: compileConfig(config), scale });
  }

  /**
   * Writes an event's findings from `at` on.
   *
   * @param directory - The event's.
   * @param isSound - Whether the event is known to have no fault, which saves work.
   */
  analyse(
    words: Uint32Array,
    start: number,
    end: number,
    directory: EventDirectory,
    isSound: boolean,
    findings: Uint32Array,
    at: number,
  ): void {
    const settings = this.settings as CutSettings;
    const status = this.#cuts.run(
      settings,
      words,
      start,
      end,
      settings.config.mask,
      directory,
      isSound,
    );
    saveFindings(status, this.#cuts, findings, at);
  }
}

function overwrite(target: object, source: object): void {
  for (const [key, held] of Object.entries(target) as [string, unknown][]) {
    const value: unknown = Reflect.get(source, key);
    if (held instanceof Int32Array) held.set(value as Int32Array);
    else if (typeof held === 'object') overwrite(held!, value as object);
    else Reflect.set(target, key, value ?? false);
  }
}
