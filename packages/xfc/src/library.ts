import type { FilterLibrary, PlanSource } from '@glast/efc';
import { type Calibration, CALIBRATIONS, GAMMA, readCalibration } from '@glast/gfc';
import { DIAGNOSTIC } from './filters/diagnostic.js';
import { MIP } from './filters/mip.js';

/**
 * The built-in plans: the gamma filter alone with every cut on, and the gamma and diagnostic filters
 * as they flew in 2008.
 *
 * @group Plans
 */
export type PlanName = 'default' | 'flight2008';

/**
 * The built-in plans, as they would be written in a file.
 *
 * @group Plans
 */
export const PLANS: Readonly<Record<PlanName, PlanSource>> = {
  default: { handlers: ['gamma'] },
  flight2008: {
    handlers: [
      { filter: 'gamma', config: 'gamma_normal' },
      { filter: 'diagnostic', config: 'dgn_gem' },
    ],
  },
};

/**
 * The instrument's filters, calibrations and plans. A worker's `PlanAnalyser` needs it.
 *
 * @group Plans
 */
export const FLIGHT_FILTERS: FilterLibrary<Calibration> = {
  filters: [GAMMA, MIP, DIAGNOSTIC],
  calibrations: CALIBRATIONS,
  plans: PLANS,
  readCalibration,
};
