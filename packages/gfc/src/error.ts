import { GlastError } from '@glast/status';

/** Why a configuration or a calibration was refused. */
export type FilterErrorCode = 'GFC_VERSION' | 'GFC_UNKNOWN_KEY' | 'GFC_BAD_VALUE';

/** The keys and list positions that lead to a setting, such as `['tkr', 'skirtEmax']`. */
export type SettingPath = readonly (string | number)[];

/** A configuration or a calibration cannot be used. Events never cause one. */
export class FilterError extends GlastError<FilterErrorCode> {
  /** The name of the class. */
  override readonly name: string = 'FilterError';
  /** The setting at fault, spelt as it was given, so that a caller can find its line. */
  readonly path: SettingPath;

  /** Describes a fault in the setting at `path`. */
  constructor(code: FilterErrorCode, detail: string, path: SettingPath) {
    super(code, detail);
    this.path = path;
  }
}
