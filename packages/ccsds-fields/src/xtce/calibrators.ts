import type { Calibration, NumberFieldBase } from '../model.js';
import { readCriteria } from './conditions.js';
import type { SpaceSystem } from './space-system.js';
import type { Element } from './xml.js';

export const CALIBRATOR_ELEMENTS = ['DefaultCalibrator', 'ContextCalibratorList'];

/** Reads the calibrators inside a number's encoding. */
export function readCalibrators(
  encoding: Element,
  system: SpaceSystem,
): Pick<NumberFieldBase, 'calibration' | 'contextCalibrations'> {
  const standard = encoding.child('DefaultCalibrator');
  const contexts = encoding.child('ContextCalibratorList')?.listOf('ContextCalibrator');
  return {
    calibration: standard && readCalibrator(standard),
    contextCalibrations: contexts?.map((context) => ({
      when: readCriteria(context.requiredChild('ContextMatch'), system),
      calibration: readCalibrator(context.requiredChild('Calibrator')),
    })),
  };
}

function readCalibrator(holder: Element): Calibration {
  const spline = holder
    .allowOnly('PolynomialCalibrator', 'SplineCalibrator')
    .child('SplineCalibrator');
  if (spline) return readSpline(spline);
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
  return { spline, order, extrapolate: element.flag('extrapolate', false) };
}
