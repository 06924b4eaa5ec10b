import { FieldsError, LIMITS } from '../error.js';
import type { Scalar, Value } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { valueType } from '../values/column-type.js';
import type { Frame } from './frame.js';

/** What gives the value of a name in a packet that has been placed. */
export interface Source {
  /** The field as rows have it. */
  readonly column: Field;
  /** Why only raw values can be given. */
  readonly problem: FieldsError | undefined;
  value(frame: Frame, raw: boolean): Value;
}

/** The values of one name in a repeated group, gathered while the group is placed. */
export class Series implements Source {
  readonly column: Field;
  problem: FieldsError | undefined;
  /** Null if the packet lacks the group. */
  values: (Scalar | null)[] | null = null;
  /** How many of the group's fields add to it. */
  members = 0;
  /** How many values it had when the current repeat began. */
  mark = 0;

  constructor(column: Field) {
    this.column = column;
  }

  value(): Value {
    return this.values as Value;
  }
}

/** The last of several fields of one name that the packet has. */
class Latest implements Source {
  readonly column: Field;
  readonly problem: FieldsError | undefined;
  readonly #latestFirst: readonly Source[];

  constructor(sources: readonly Source[]) {
    const { column } = sources.findLast((source) => source.column.shape) ?? sources.at(-1)!;
    const isAlike = sources.every(
      (source) => JSON.stringify(source.column.shape) === JSON.stringify(column.shape),
    );
    const shape = isAlike ? column.shape : 'expand';
    this.column = { ...column, shape, when: sources.at(-1)!.column.when };
    this.problem = sources.find(({ problem }) => problem)?.problem;
    this.#latestFirst = sources.toReversed();
  }

  value(frame: Frame, raw: boolean): Value {
    for (const source of this.#latestFirst) {
      const value = source.value(frame, raw);
      if (value !== null) return this.column.shape && !Array.isArray(value) ? [value] : value;
    }
    return null;
  }
}

/** An array that several entries fill: the smallest box that holds them all. */
export class Pieces implements Source {
  readonly column: Field;
  readonly problem: FieldsError | undefined;
  readonly #pieces: readonly Source[];
  readonly #low: readonly number[];
  readonly #extents: readonly number[];

  constructor(pieces: readonly Source[]) {
    const columns = pieces.map(({ column }) => column);
    const last = columns.at(-1)!;
    const axes = Array.from({ length: last.shape!.length }, (_, axis) => axis);
    const least = (of: (column: Field) => number): number =>
      columns.reduce((found, column) => Math.min(found, of(column)), Infinity);
    this.#low = axes.map((axis) => least((column) => originOf(column, axis)));
    this.#extents = axes.map((axis) => {
      const high = -least((column) => -originOf(column, axis) - (extentOf(column, axis) || 0));
      return high - this.#low[axis]!;
    });
    // A piece of varying length has to be whole rows.
    const canJoin = (column: Field): boolean =>
      column.shape!.length === axes.length &&
      axes.slice(1).every((axis) => {
        const extent = extentOf(column, axis);
        return extentOf(column, 0) >= 0 ? extent >= 0 : extent === this.#extents[axis];
      });
    const size = this.#extents.reduce((product, extent) => product * extent);
    if (!columns.every(canJoin) || !(8 * size <= LIMITS.decodedBytes)) {
      const detail = `field ${last.name}: its pieces do not make one array. Check their dimensions.`;
      throw new FieldsError('FIELDS_UNSUPPORTED', detail, last);
    }
    const isFixed = columns.every((column) => !column.when && extentOf(column, 0) >= 0);
    const when = columns.every((column) => column.when) ? last.when : undefined;
    this.column = { ...last, when, origin: this.#low, shape: isFixed ? this.#extents : 'expand' };
    this.problem = pieces.find(({ problem }) => problem)?.problem;
    this.#pieces = pieces;
  }

  /** Where in the whole array an element of a piece belongs. */
  positionOf({ column }: Source, index: number): number {
    let [position, stride, rest] = [0, 1, index];
    for (let axis = this.#low.length - 1; axis >= 0; axis--) {
      const extent = axis === 0 ? Infinity : extentOf(column, axis);
      position += stride * ((rest % extent) + originOf(column, axis) - this.#low[axis]!);
      rest = Math.floor(rest / extent);
      stride *= this.#extents[axis]!;
    }
    return position;
  }

  value(frame: Frame, raw: boolean): Value {
    let whole: Scalar[] | undefined;
    for (const piece of this.#pieces) {
      const values = piece.value(frame, raw) as Scalar[] | null;
      if (values === null) continue;
      whole ??= [];
      for (const [index, value] of values.entries()) whole[this.positionOf(piece, index)] = value;
    }
    return whole ? Array.from(whole, (value) => value ?? null) : null;
  }
}

function originOf({ origin }: Field, axis: number): number {
  return origin?.[axis] ?? 0;
}

/** NaN if it varies. */
function extentOf({ shape }: Field, axis: number): number {
  const size = typeof shape === 'object' ? shape[axis] : undefined;
  return typeof size === 'number' ? size : NaN;
}

export function haveOneOrigin(one: Field, other: Field): boolean {
  const axes = Math.max(one.origin?.length ?? 0, other.origin?.length ?? 0);
  return Array.from({ length: axes }).every((_, at) => originOf(one, at) === originOf(other, at));
}

/** The source of a column, from those of all the fields that have its name. */
export function joinSources(sources: readonly Source[]): Source {
  if (sources.length === 1) return sources[0]!;
  const arePieces =
    sources.every(({ column }) => column.shape) &&
    sources.some(({ column }) => !haveOneOrigin(column, sources[0]!.column));
  if (arePieces) return new Pieces(sources);
  const certain = sources.findLastIndex(({ column }) => !column.when);
  // One column has one type.
  const typeOf = ({ column }: Source): string => valueType(column, true) + valueType(column, false);
  const possible = sources
    .slice(Math.max(certain, 0))
    .filter((source) => typeOf(source) === typeOf(sources.at(-1)!));
  return possible.length === 1 ? possible[0]! : new Latest(possible);
}
