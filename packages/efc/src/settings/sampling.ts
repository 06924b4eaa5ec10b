import type { Prescale } from '../prescalers.js';
import type { Setting } from './setting.js';

const MAX_REFRESH = 2 ** 31 - 1;

/**
 * Reads the `prescale` of a configuration: changes to `base`.
 *
 * @param names - The names of the filter's cuts.
 * @group Writing a filter
 */
export function readPrescale<Name extends string>(
  setting: Setting,
  base: Prescale<Name>,
  names: readonly Name[],
): Prescale<Name> {
  const members = setting.members(['input', 'passThrough', 'output', 'vetoes', 'firstTick']);
  const refresh = (member?: Setting): number | undefined => member?.integer(0, MAX_REFRESH);
  const vetoes: Partial<Record<Name, number>> = { ...base.vetoes };
  const given = members.vetoes?.members(names);
  for (const name of names) if (given?.[name]) vetoes[name] = refresh(given[name]);
  return Object.freeze({
    input: refresh(members.input) ?? base.input,
    passThrough: refresh(members.passThrough) ?? base.passThrough,
    output: refresh(members.output) ?? base.output,
    vetoes: Object.freeze(vetoes),
    ...((members.firstTick?.boolean() ?? base.firstTick) && { firstTick: true }),
  });
}
