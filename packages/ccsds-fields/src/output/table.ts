import type { Content, Value } from '../model/definition.js';
import type { ColumnInfo, Layout } from '../values/column-type.js';

/**
 * A column of numbers: the narrowest array that holds the field.
 *
 * @group Decoding
 */
export type NumberColumn =
  | Uint8Array
  | Uint16Array
  | Uint32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Float32Array
  | Float64Array;

/**
 * The column for values of one type: a typed array where one can hold them.
 *
 * @group Decoding
 */
export type Column<V = Value> = Value extends V
  ? NumberColumn | BigInt64Array | BigUint64Array | Value[]
  : [V] extends [number]
    ? NumberColumn
    : [V] extends [bigint]
      ? BigInt64Array | BigUint64Array | bigint[]
      : V[];

/**
 * Packets of one container, field by field.
 *
 * @group Decoding
 */
export interface TableOf<C extends Content> {
  /** The container's name. */
  readonly container: C['container'];
  /** The number of packets, and of values in each column. */
  readonly length: number;
  /** How many packets came before each one in the input. */
  readonly index: Float64Array;
  /** The APID of each packet. */
  readonly apid: Uint16Array;
  /** The columns by field name. */
  readonly columns: { readonly [Name in keyof C['fields']]: Column<C['fields'][Name]> };
  /** The order, types and units of the columns. */
  readonly layout: Layout;
}

/**
 * The table of any one of a definition's containers.
 *
 * @group Decoding
 */
export type Table<C extends Content = Content> = C extends Content ? TableOf<C> : never;

/** The columns of several layouts as one table has them. */
export interface Heading {
  /** What to call the index, the APID and the container, so that no field is in their way. */
  readonly ownNames: readonly [index: string, apid: string, container: string];
  readonly columns: readonly ColumnInfo[];
}

export function headingOf(layouts: readonly Layout[]): Heading {
  const byName = new Map<string, ColumnInfo>();
  for (const column of layouts.flatMap(({ columns }) => columns)) {
    // A name that is an array in any layout is one in the table.
    if (column.field.shape || !byName.get(column.name)?.field.shape)
      byName.set(column.name, column);
  }
  const free = (name: string): string => (byName.has(name) ? free(`_${name}`) : name);
  return {
    ownNames: [free('index'), free('apid'), free('container')],
    columns: [...byName.values()],
  };
}
