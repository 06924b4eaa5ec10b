import { errorOf } from '../error.js';
import type { Calibration } from '../model/calibration.js';
import type { Scalar } from '../model/definition.js';
import type { Field, NumberField, StringField } from '../model/fields.js';
import { calibrator, labeller } from '../values/calibrate.js';
import { cucSeconds } from '../values/cuc.js';
import { compileFormula, type Step } from '../values/formula.js';
import { decodeString, spelledValue, withoutPadding } from '../values/text.js';
import { compileCondition, compileNumber } from './conditions.js';
import type { Frame } from './frame.js';
import type { Scope } from './scope.js';

export type Converter = (raw: Scalar, frame: Frame) => Scalar;

/** What turns a field's raw value into the one that people read, if they differ. */
export function compileConverter(field: Field, scope: Scope): Converter | undefined {
  if (field.problem) throw errorOf(field.problem);
  if (field.type === 'fill') return undefined;
  if (field.type === 'binary') return field.timeCode && ((raw) => cucSeconds(raw as Uint8Array));
  if (field.type === 'string') return compileText(field);
  const label = field.labels && labeller(field.labels);
  if (label) return (raw) => label(raw as number | bigint);
  if (field.boolean) return (raw) => Number(raw) !== 0;
  return compileCalibrations(field, scope);
}

function compileText(field: StringField): Converter {
  const label = field.labels && labeller(field.labels);
  return (raw, frame) => {
    const text = decodeString(raw as Uint8Array, field, frame.lengthUnitOf(field));
    if (field.spells) return spelledValue(text, field);
    if (!label) return text;
    const exact = label(text);
    if (exact !== text) return exact;
    // A number is padded to its room with zeros or spaces.
    const number = withoutPadding(text)
      .trim()
      .replace(/^\+?0*(?=\d+$)/, '');
    return label(number) === number ? text : label(number);
  };
}

function compileCalibrations(field: NumberField, scope: Scope): Converter | undefined {
  const standard = field.calibration && compileCalibration(field.calibration, scope);
  if (!field.contextCalibrations) return standard && ((raw, frame) => standard(Number(raw), frame));
  const contexts = field.contextCalibrations.map(({ when, calibration }) => ({
    test: compileCondition(when, scope),
    calibrate: compileCalibration(calibration, scope),
  }));
  return (raw, frame) => {
    const calibrate = contexts.find(({ test }) => test(frame))?.calibrate ?? standard;
    return calibrate ? calibrate(Number(raw), frame) : Number(raw);
  };
}

function compileCalibration(
  calibration: Calibration,
  scope: Scope,
): (raw: number, frame: Frame) => number {
  if (!('postfix' in calibration)) return calibrator(calibration);
  const steps = calibration.postfix.map((step): Step<Frame> => {
    if (typeof step === 'number') return () => step;
    if (typeof step === 'string') return step === 'raw' ? (raw) => raw : step;
    const read = compileNumber(step, scope);
    return (_, frame) => read(frame);
  });
  return compileFormula(steps, scope.refuse);
}
