import type { FieldsError } from '../error.js';
import type { Constant, Scalar } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { valueType } from '../values/column-type.js';
import { convertConstant } from '../values/constant.js';
import type { Frame } from './frame.js';

/** What a name stands for in a condition, a size or a formula. */
export interface Operand {
  readonly field: Field;
  /** Why only its raw value can be read. */
  readonly problem: FieldsError | undefined;
  /** The length of the longest chain of calibrations that use one another, ending here. */
  readonly depth: number;
  /** Undefined if the packet lacks it. */
  read(frame: Frame, raw: boolean): Scalar | undefined;
}

/** The names that one condition, size or formula may use. */
export interface Scope {
  readonly find: (name: string) => Operand;
  /** Refuses the definition. */
  readonly refuse: (detail: string) => never;
}

export function constantOperand({ field, value }: Constant, refuse: Scope['refuse']): Operand {
  const type = valueType(field, false);
  const { constant } = convertConstant({ value }, field, refuse);
  const labels = 'labels' in field ? field.labels : undefined;
  const label = labels?.find(([number, text]) => text === constant || number === constant);
  const isCalibrated = 'calibration' in field && (field.calibration ?? field.contextCalibrations);
  const stored = label?.[0] ?? (isCalibrated ? undefined : constant);
  const converted = type === 'boolean' ? constant !== 0 : (label?.[1] ?? constant);
  const read = (_: Frame, raw: boolean): Scalar =>
    raw
      ? (stored ?? refuse(`the raw value of the constant ${field.name} is not known`))
      : converted;
  return { field, problem: undefined, depth: 0, read };
}
