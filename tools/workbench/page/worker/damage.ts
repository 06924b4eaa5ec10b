const MOST_KEPT = 100;

/** The damaged places of a file: all are counted, and the first are told of. */
export interface Damage {
  count: number;
  readonly first: string[];
}

export function noDamage(): Damage {
  return { count: 0, first: [] };
}

export function addDamage(damage: Damage, message: string): void {
  if (++damage.count <= MOST_KEPT) damage.first.push(message);
}
