import type { Field, NumberField, Scalar } from '../model.js';
import { calibrator, labeller } from '../values/calibrate.js';
import { decodeString } from '../values/text.js';
import { compileCondition, type Scope } from './conditions.js';
import type { Frame } from './frame.js';

export type Converter = (raw: Scalar, frame: Frame) => Scalar;

/** What turns a field's raw value into the one that people read, if they differ. */
export function compileConverter(field: Field, scope: Scope): Converter | undefined {
  if (field.type === 'binary' || field.type === 'fill') return undefined;
  const label = field.labels && labeller(field.labels);
  if (field.type === 'string') {
    return (raw) => {
      const text = decodeString(raw as Uint8Array, field);
      return label ? label(text) : text;
    };
  }
  if (label) return (raw) => label(raw as number | bigint);
  if (field.boolean) return (raw) => Number(raw) !== 0;
  return compileCalibration(field, scope);
}

function compileCalibration(field: NumberField, scope: Scope): Converter | undefined {
  const standard = field.calibration && calibrator(field.calibration);
  if (!field.contextCalibrations) return standard && ((raw) => standard(Number(raw)));
  const contexts = field.contextCalibrations.map(({ when, calibration }) => ({
    test: compileCondition(when, scope),
    calibrate: calibrator(calibration),
  }));
  return (raw, frame) => {
    const calibrate = contexts.find(({ test }) => test(frame))?.calibrate ?? standard;
    return calibrate ? calibrate(Number(raw)) : Number(raw);
  };
}
