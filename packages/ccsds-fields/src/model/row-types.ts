import type { Container, Value } from './definition.js';
import type { Field } from './fields.js';

/**
 * The widths that a `number` holds exactly, 0 to 53.
 *
 * @group Row types
 */
export type SafeWidth<Seen extends number[] = []> = Seen['length'] extends 54
  ? Seen[number]
  : SafeWidth<[...Seen, Seen['length']]>;

/**
 * The type of one raw value of a field.
 *
 * @group Row types
 */
export type RawScalarOf<F> =
  F extends Record<'type', 'string' | 'binary'>
    ? Uint8Array
    : F extends Record<'type', 'float'> | Record<'bits', SafeWidth>
      ? number
      : F extends Record<'bits', infer Bits>
        ? number extends Bits
          ? number | bigint
          : bigint
        : never;

/**
 * The type of one converted value of a field.
 *
 * @group Row types
 */
export type ScalarOf<F> =
  F extends Record<'spells', 'boolean'>
    ? boolean
    : F extends Record<'spells', string> | Record<'timeCode', string>
      ? number
      : F extends Record<'type', 'string'>
        ? string
        : F extends Record<'labels', readonly Record<1, infer Name>[]>
          ? Name | RawScalarOf<F>
          : F extends Record<'boolean', true>
            ? boolean
            : F extends Record<'calibration', object> | Record<'contextCalibrations', object>
              ? number
              : RawScalarOf<F>;

/**
 * The type that a row holds for a field, given the type of one value.
 *
 * @group Row types
 */
export type ValueOf<F, One> =
  | (F extends Record<'shape', unknown> ? One[] : One)
  | (F extends Record<'when', unknown> ? null : never);

/**
 * The row of a union of fields.
 *
 * @group Row types
 */
export type FieldsOf<F extends Field, Raw extends boolean> = string extends F['name']
  ? Record<string, Value>
  : {
      -readonly [Each in F as Each['type'] extends 'fill' ? never : Each['name']]: Extract<
        ValueOf<Each, Raw extends true ? RawScalarOf<Each> : ScalarOf<Each>>,
        Value
      >;
    };

/**
 * The union of a container's own and inherited fields.
 *
 * @group Row types
 */
export type InheritedFields<All extends Container, One extends Container> =
  | One['fields'][number]
  | (One extends Record<'base', infer Base>
      ? InheritedFields<All, Extract<All, Record<'name', Base>>>
      : never);

/**
 * What the packets of a union of containers decode to: a union told apart by `container`.
 *
 * @group Row types
 */
export type ContentOf<All extends Container, Raw extends boolean, One extends Container = All> =
  One extends Record<'abstract', true>
    ? never
    : {
        /** The container's name. */
        readonly container: One['name'];
        /** The values by field name. */
        readonly fields: FieldsOf<Extract<InheritedFields<All, One>, Field>, Raw>;
      };
