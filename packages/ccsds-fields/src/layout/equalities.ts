import { attempt } from '../error.js';
import type { Comparison, Condition } from '../model/conditions.js';
import { convertConstant, type Converted } from '../values/constant.js';
import type { Scope } from './scope.js';

/** A value that a field must have for a condition to hold. */
export interface Equality extends Converted {
  readonly field: string;
  /** Whether no other value passes for it. */
  readonly isExact: boolean;
}

function requiredOf(condition: Condition | undefined): Comparison[] {
  if (!condition || 'any' in condition) return [];
  if ('all' in condition) return condition.all.flatMap(requiredOf);
  const { operator = '==', value } = condition;
  return operator === '==' && typeof value !== 'object' ? [condition] : [];
}

/** Those of a condition's equalities that are sound. */
export function equalitiesOf(
  condition: Condition | undefined,
  { find, refuse }: Scope,
): Equality[] {
  const equalities: Equality[] = [];
  for (const comparison of requiredOf(condition)) {
    const { field, asFloat32 } = comparison;
    attempt(() => {
      const { raw, constant } = convertConstant(comparison, find(field).field, refuse);
      const isPlain =
        typeof constant === 'string' ? !constant.endsWith('\0') : Number.isSafeInteger(constant);
      equalities.push({ field, raw, constant, isExact: isPlain && !asFloat32 });
    });
  }
  return equalities;
}
