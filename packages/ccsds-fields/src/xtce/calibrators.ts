import type { Calibration, Formula } from '../model/calibration.js';
import type { NumberFieldBase } from '../model/fields.js';
import { readCriteria, readReference } from './conditions.js';
import type { Context } from './context.js';
import type { Element } from './xml.js';

export const CALIBRATOR_ELEMENTS = ['DefaultCalibrator', 'ContextCalibratorList'];

/** Reads the calibrators inside a number's encoding. */
export function readCalibrators(
  encoding: Element,
  context: Context,
): Pick<NumberFieldBase, 'calibration' | 'contextCalibrations'> {
  const standard = encoding.child('DefaultCalibrator');
  const cases = encoding.child('ContextCalibratorList')?.listOf('ContextCalibrator');
  return {
    calibration: standard && readCalibrator(standard, context),
    contextCalibrations: cases?.map((one) => ({
      when: readCriteria(one.requiredChild('ContextMatch'), context),
      calibration: readCalibrator(one.requiredChild('Calibrator'), context),
    })),
  };
}

function readCalibrator(holder: Element, context: Context): Calibration {
  holder.allowOnly('PolynomialCalibrator', 'SplineCalibrator', 'MathOperationCalibrator');
  const spline = holder.child('SplineCalibrator');
  if (spline) return readSpline(spline);
  const formula = holder.child('MathOperationCalibrator');
  if (formula) return readFormula(formula, context);
  const polynomial = holder.requiredChild('PolynomialCalibrator');
  polynomial.requiredChild('Term');
  return {
    polynomial: polynomial.listOf('Term').map((term) => {
      return { coefficient: term.number('coefficient'), exponent: term.number('exponent') };
    }),
  };
}

function readSpline(element: Element): Calibration {
  const order = element.choice('order', { 0: 0, 1: 1 }) ?? 1;
  const spline = element.listOf('SplinePoint').map((point) => {
    // The schema's default of 1 is written out by some tools, whatever the spline's order.
    point.choice('order', { 1: true, [order]: true });
    return [point.number('raw'), point.number('calibrated')] as const;
  });
  if (spline.length < 2) element.fail('a spline needs two points. Add one.');
  return { spline, order, extrapolate: element.flag('extrapolate', false) };
}

function readFormula(element: Element, context: Context): Formula {
  const postfix = element.significant().map((step) => {
    switch (step.name) {
      case 'ThisParameterOperand':
        return 'raw';
      case 'ValueOperand':
        return step.textAsNumber();
      case 'ParameterInstanceRefOperand':
        return readReference(step, context);
      case 'Operator':
        return step.text.trim();
      default:
        return step.unsupported();
    }
  });
  return { postfix };
}
