import type { Field } from '../model/fields.js';
import { SAFE_BITS } from './numbers.js';

/**
 * What a field's values are. `int53` and `uint53` are whole `number`s of over 32 bits, `bigint` is
 * over 64 bits, and a `label` is text or, where the definition has none for it, the raw value.
 *
 * @group Decoding
 */
export type ValueType =
  | `${'uint' | 'int'}${8 | 16 | 32 | 53 | 64}`
  | 'float32'
  | 'float64'
  | 'bigint'
  | 'boolean'
  | 'label'
  | 'string'
  | 'bytes';

/**
 * A field as it comes out of a decoder.
 *
 * @group Decoding
 */
export interface ColumnInfo {
  /** The field's name. */
  readonly name: string;
  /** The type of a value, or of each element of an array. */
  readonly type: ValueType;
  /** The field's definition, with any shape, unit and description. */
  readonly field: Field;
  /** The unit of these values, be they raw or converted. */
  readonly unit?: string;
}

/**
 * The columns of the packets that end in one container.
 *
 * @group Decoding
 */
export interface Layout {
  /** The container's name. */
  readonly container: string | null;
  /** Its own and inherited fields, without padding. */
  readonly columns: readonly ColumnInfo[];
  /** The names that several of its fields share. Of those, the last that a packet has is decoded. */
  readonly repeatedNames: readonly string[];
}

const SPELLED_TYPES = {
  text: 'string',
  integer: 'int53',
  float: 'float64',
  boolean: 'boolean',
} as const;

export function valueType(field: Field, raw: boolean): ValueType {
  if (field.type === 'binary' && field.timeCode && !raw) return 'float64';
  if (field.type === 'binary' || field.type === 'fill') return 'bytes';
  if (field.type === 'string') return raw ? 'bytes' : SPELLED_TYPES[field.spells ?? 'text'];
  if (!raw && field.labels) return 'label';
  if (!raw && field.boolean) return 'boolean';
  if (!raw && (field.calibration ?? field.contextCalibrations)) return 'float64';
  if (field.type === 'float') {
    return field.bits <= 32 && field.encoding !== 'mil1750a' ? 'float32' : 'float64';
  }
  const width = ([8, 16, 32, SAFE_BITS, 64] as const).find((bits) => field.bits <= bits);
  return width ? `${field.type}${width}` : 'bigint';
}
