import type { Label, Polynomial, Spline, Term } from '../model/calibration.js';

export type Calibrator = (raw: number) => number;

export function calibrator(calibration: Polynomial | Spline): Calibrator {
  return 'spline' in calibration ? interpolator(calibration) : evaluator(calibration);
}

export function termsOf({ polynomial }: Polynomial): Term[] {
  return polynomial.map((term, exponent) =>
    typeof term === 'number' ? { coefficient: term, exponent } : term,
  );
}

/** Sums term by term, not by Horner's rule, to round as other XTCE tools do. */
function evaluator(polynomial: Polynomial): Calibrator {
  const terms = termsOf(polynomial);
  return (raw) => {
    let sum = 0;
    for (const { coefficient, exponent } of terms) {
      sum += coefficient * (exponent === 1 ? raw : exponent === 0 ? 1 : raw ** exponent);
    }
    return sum;
  };
}

function interpolator({ spline, order = 1, extrapolate = false }: Spline): Calibrator {
  const points = spline.toSorted(([left], [right]) => left - right);
  const [first] = points[0]!;
  const [last, lastValue] = points.at(-1)!;
  return (raw) => {
    if (Number.isNaN(raw) || (!extrapolate && (raw < first || raw > last))) return NaN;
    if (raw === last || (raw > last && order === 0)) return lastValue;
    let low = 0;
    for (let high = points.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (points[middle]![0] <= raw) low = middle;
      else high = middle;
    }
    const [[from, fromValue], [to, toValue]] = [points[low]!, points[low + 1]!];
    if (order === 0 || to === from) return fromValue;
    return fromValue + ((toValue - fromValue) / (to - from)) * (raw - from);
  };
}

type Labeller = (raw: number | bigint | string) => number | bigint | string;

/** Many fields share one long list of labels. */
const labellers = new WeakMap<readonly Label[], Labeller>();

/** A function from a raw value to its label, or to itself if it has none. */
export function labeller(labels: readonly Label[]): Labeller {
  if (!labellers.has(labels)) labellers.set(labels, makeLabeller(labels));
  return labellers.get(labels)!;
}

function makeLabeller(labels: readonly Label[]): Labeller {
  // A Map tells 1 from 1n, and a field's width decides which of them it gives.
  const keyOf = (value: number | bigint | string): number | bigint | string =>
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  const exact = new Map(labels.map(([value, label]) => [keyOf(value), label]));
  const ranges = labels.filter((label) => label.length === 3);
  return (raw) =>
    exact.get(keyOf(raw)) ??
    ranges.find(([first, , last]) => Number(raw) >= first && Number(raw) <= last)?.[1] ??
    raw;
}
