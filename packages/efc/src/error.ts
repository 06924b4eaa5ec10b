import { type ErrorDetails, GlastError } from '@glast/status';

/**
 * Why a configuration, a calibration or a plan was refused.
 *
 * @group Errors
 */
export type FilterErrorCode = 'GFC_VERSION' | 'GFC_UNKNOWN_KEY' | 'GFC_BAD_VALUE';

/**
 * The keys and list positions that lead to a setting, such as `['tkr', 'skirtEmax']`.
 *
 * @group Errors
 */
export type SettingPath = readonly (string | number)[];

/**
 * A configuration, a calibration or a plan cannot be used. Events never cause one.
 *
 * @group Errors
 */
export class FilterError extends GlastError<FilterErrorCode> {
  /** The name of the class. */
  override readonly name: string = 'FilterError';
  /** The setting at fault, spelt as it was given, so that a caller can find its line. */
  readonly path: SettingPath;

  /** Describes a fault in the setting at `path`. */
  constructor(code: FilterErrorCode, detail: string, path: SettingPath, details?: ErrorDetails) {
    super(code, detail, details);
    this.path = path;
  }
}

/**
 * A handler's `keeps` threw, or gave something other than `true` or `false`.
 *
 * @group Errors
 */
export class HandlerError extends GlastError<'EFC_HANDLER'> {
  /** The name of the class. */
  override readonly name: string = 'HandlerError';

  /** `details.cause` is what the handler threw. */
  constructor(detail: string, details?: ErrorDetails) {
    super('EFC_HANDLER', detail, details);
  }
}
