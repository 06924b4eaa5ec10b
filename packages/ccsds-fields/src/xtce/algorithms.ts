import type { Field } from '../model/fields.js';
import { cucSizes } from '../values/cuc.js';
import type { Element } from './xml.js';

/** The settings of a `TimeBinaryDecoder` that do not change the layout. */
const EPOCH_SETTINGS = ['epoch', 'epochUTC', 'timeIncludesLeapSeconds', 'tcoService'];

/** Reads one of Yamcs's own decoders as the field that it describes. No code is ever run. */
export function readAlgorithm(algorithm: Element): Field {
  const text = algorithm.child('AlgorithmText')?.text.trim() ?? '';
  const [, name, settings = ''] =
    /^org\.yamcs\.algo\.(\w+)\s*(?:\(([^()]*)\))?;?$/.exec(text) ?? [];
  const binary = { name: '', type: 'binary', bits: 0 } as const;
  if (name === 'RemainingBinaryDecoder' && settings.trim() === '')
    return { ...binary, untilEnd: 0 };
  if (name === 'LeadingSizeBinaryDecoder' && /^\s*\d+\s*$/.test(settings)) {
    return { ...binary, lengthBits: Number(settings) };
  }
  return (name === 'TimeBinaryDecoder' && readTime(settings)) || algorithm.unsupported();
}

/** Reads settings such as `{type: CUC, epoch: GPS}`. */
function readTime(text: string): Field | undefined {
  const pairs = text
    .replace(/["'{}]/g, '')
    .split(/[,\n]/)
    .filter((pair) => pair.trim() !== '');
  const settings = Object.fromEntries(
    pairs.map((pair): [string, string] => {
      const [key = '', ...value] = pair.split(':');
      return [key.trim(), value.join(':').trim()];
    }),
  );
  const { type = 'CUC', implicitPField = '-1', implicitPFieldCont = '0', ...others } = settings;
  if (type !== 'CUC' || Object.keys(others).some((key) => !EPOCH_SETTINGS.includes(key)))
    return undefined;
  const epoch = others.epoch === 'NONE' ? undefined : (others.epochUTC ?? others.epoch);
  const time = { name: '', unit: 'seconds', epoch };
  if (implicitPField === '-1') return { ...time, type: 'binary', bits: 0, timeCode: 'cuc' };
  const preamble = [Number(implicitPField), Math.max(0, Number(implicitPFieldCont))] as const;
  const sizes = preamble.every((byte) => (byte & 0xff) === byte) && cucSizes(...preamble);
  if (!sizes) return undefined;
  const calibration = { polynomial: [0, 256 ** -sizes.fine] };
  return { ...time, type: 'uint', bits: 8 * (sizes.coarse + sizes.fine), calibration };
}
