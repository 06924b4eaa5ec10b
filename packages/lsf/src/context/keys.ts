import type { ConfigurationKeys } from '@glast/efc';
import { viewOf } from '@glast/io';
import { checkRange } from '@glast/status';

/**
 * The bytes that {@link packKeys} gives.
 *
 * @group Layout
 */
export const KEY_BYTES = 16;

const NO_KEYS: ConfigurationKeys = { software: 0, hardware: 0, configuration: 0, calibration: 0 };

/**
 * Fills in the keys that are left out from `base`, or with 0. A bad value is a `RangeError`.
 *
 * @group Run context
 */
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

/**
 * The keys as a datagram holds them.
 *
 * @group Layout
 */
export function packKeys(keys: ConfigurationKeys): Uint8Array {
  const bytes = new Uint8Array(KEY_BYTES);
  const words = [keys.software, keys.hardware, keys.configuration, keys.calibration];
  words.forEach((key, index) => viewOf(bytes).setUint32(4 * index, key));
  return bytes;
}

/**
 * Reads the keys from the first {@link KEY_BYTES} of `bytes`.
 *
 * @group Layout
 */
export function unpackKeys(bytes: Uint8Array): ConfigurationKeys {
  const view = viewOf(bytes);
  return {
    software: view.getUint32(0),
    hardware: view.getUint32(4),
    configuration: view.getUint32(8),
    calibration: view.getUint32(12),
  };
}
