import { attempt, FieldsError } from '../error.js';
import { type ColumnInfo, type Layout, valueType } from '../values/column-type.js';
import { isLowBitFirst } from '../values/numbers.js';
import { joinSources, Pieces, type Source } from './column.js';
import type { ContainerNode } from './node.js';
import type { Selection } from './plan.js';
import type { Slot } from './slot.js';

/** A container that packets end in, with what to take from them. */
export class Target {
  readonly node: ContainerNode;
  readonly layout: Layout;
  /** Every field, inherited ones first. */
  readonly slots: readonly Slot[];
  /** The source of each column. */
  readonly sources: readonly Source[];
  /** Why the chosen values cannot be given. */
  readonly problem: FieldsError | undefined;
  /** The slots whose values have to be read to know that a packet is sound. */
  readonly fallible: readonly Slot[];
  /** The size of a packet that needs no placing or checking and has no bits to spare, or -1. */
  readonly exactBytes: number;
  readonly fixedWeight: number;
  packets = 0;
  longPackets = 0;
  mostUnusedBits = 0;

  constructor(node: ContainerNode, { raw, fields }: Selection) {
    this.node = node;
    this.slots = node.path.flatMap(({ plan }) => plan.slots);
    const byName = new Map<string, Set<Source>>();
    for (const slot of this.slots) {
      const { name, type } = slot.field;
      if (type === 'fill' || fields?.has(name) === false) continue;
      byName.set(name, (byName.get(name) ?? new Set()).add(slot.series ?? slot));
    }
    const sources: Source[] = [];
    const misjoined = attempt(() => {
      for (const namesakes of byName.values()) sources.push(joinSources([...namesakes]));
    });
    const repeatedNames = sources
      .filter((source) => byName.get(source.column.name)!.size > 1 && !(source instanceof Pieces))
      .map(({ column }) => column.name);
    const columns = sources.map((source) => describeColumn(source, raw));
    this.sources = sources;
    this.layout = { container: node.container.name, columns, repeatedNames };
    const unconverted = raw ? undefined : sources.find(({ problem }) => problem)?.problem;
    this.problem = node.problem ?? misjoined ?? (unconverted && withRawAdvice(unconverted));

    const { isFixed, fixed } = node.plan;
    const isChecked = ({ canFail, series, problem, field }: Slot): boolean =>
      canFail && !series && !problem && (field.type !== 'string' || byName.has(field.name));
    this.fallible = this.slots.filter(isChecked);
    const isExact = isFixed && this.fallible.length === 0 && fixed.reach % 8 === 0;
    this.exactBytes = isExact ? fixed.reach / 8 : -1;
    this.fixedWeight = fixed.weight;
  }

  /** The first two fixed fields that fill one byte from opposite ends, and so share bits. */
  findClash(): string | undefined {
    const slots = this.slots.filter(({ isFixed, field }) => isFixed && field.type !== 'fill');
    const at = slots.findIndex((slot, index) => {
      const next = slots[index + 1];
      const end = slot.start + slot.bits * slot.count;
      return (
        end % 8 !== 0 &&
        next?.start === end &&
        isLowBitFirst(next.field) !== isLowBitFirst(slot.field)
      );
    });
    return at < 0 ? undefined : `${slots[at]!.field.name} and ${slots[at + 1]!.field.name}`;
  }
}

function describeColumn({ column: field }: Source, raw: boolean): ColumnInfo {
  const isCalibrated = 'calibration' in field && (field.calibration ?? field.contextCalibrations);
  const differs = Boolean(isCalibrated || field.problem);
  const [own, other] = raw ? [field.rawUnit, field.unit] : [field.unit, field.rawUnit];
  const unit = own ?? (differs ? undefined : other);
  return { name: field.name, type: valueType(field, raw), field, ...(unit && { unit }) };
}

function withRawAdvice(error: FieldsError): FieldsError {
  return new FieldsError(error.code, `${error.detail} Raw values can still be decoded.`, error);
}

/** Makes a function that works out something about each target once. */
export function perTarget<Result>(make: (target: Target) => Result): (target: Target) => Result {
  const results = new Map<Target, Result>();
  return (target) => {
    let result = results.get(target);
    if (result === undefined) results.set(target, (result = make(target)));
    return result;
  };
}
