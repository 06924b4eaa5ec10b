import { Prescalers as AnyPrescalers } from '@glast/efc';
import { VETOES, type VetoName } from './results/vetoes.js';
import type { FilterConfig } from './settings/config.js';

/**
 * The prescalers of `@glast/efc`, set up for the gamma filter's cuts.
 *
 * @group Filtering
 */
export class Prescalers extends AnyPrescalers<VetoName> {
  /** Starts every countdown of `config`. */
  constructor(config: FilterConfig) {
    super(config, VETOES);
  }
}
