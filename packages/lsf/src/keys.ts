import { viewOf } from '@glast/io';
import { checkRange } from '@glast/status';

/** The 32-bit keys of the files that a run was configured from. 0 stands for none. */
export interface ConfigurationKeys {
  /** The software: in flight, the secondary boot file. */
  readonly software: number;
  /** The hardware's configuration: in flight, the LATc file. */
  readonly hardware: number;
  /** The handlers' configuration: in flight, the LPA_DB file. */
  readonly configuration: number;
  /** The calibration that the handlers used. */
  readonly calibration: number;
}

/** The bytes that {@link packKeys} gives. */
export const KEY_BYTES = 16;

const NO_KEYS: ConfigurationKeys = { software: 0, hardware: 0, configuration: 0, calibration: 0 };

/** Fills in the keys that are left out from `base`, or with 0. A bad value is a `RangeError`. */
export function configurationKeys(
  given: Partial<ConfigurationKeys> = {},
  base: ConfigurationKeys = NO_KEYS,
): ConfigurationKeys {
  const key = (name: keyof ConfigurationKeys): number =>
    checkRange(`the ${name} key`, given[name] ?? base[name], 0, 0xffff_ffff);
  return {
    software: key('software'),
    hardware: key('hardware'),
    configuration: key('configuration'),
    calibration: key('calibration'),
  };
}

/** The keys as a datagram holds them. */
export function packKeys(keys: ConfigurationKeys): Uint8Array {
  const bytes = new Uint8Array(KEY_BYTES);
  const words = [keys.software, keys.hardware, keys.configuration, keys.calibration];
  words.forEach((key, index) => viewOf(bytes).setUint32(4 * index, key));
  return bytes;
}

/** Reads the keys from the first {@link KEY_BYTES} of `bytes`. */
export function unpackKeys(bytes: Uint8Array): ConfigurationKeys {
  const view = viewOf(bytes);
  return {
    software: view.getUint32(0),
    hardware: view.getUint32(4),
    configuration: view.getUint32(8),
    calibration: view.getUint32(12),
  };
}
