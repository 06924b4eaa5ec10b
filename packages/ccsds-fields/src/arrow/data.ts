import * as arrow from 'apache-arrow';
import type { Value } from '../model/definition.js';
import type { Column } from '../output/table.js';

function isWide(type: arrow.DataType): boolean {
  return arrow.DataType.isInt(type) && type.bitWidth === 64;
}

export function dataOf(column: Column, type: arrow.DataType): arrow.Data {
  const { length } = column;
  if (!Array.isArray(column)) {
    const data = column instanceof Float64Array && isWide(type) ? widened(column) : column;
    return new arrow.Data(type, 0, length, 0, [undefined, data, undefined, undefined]);
  }
  const nullCount = column.reduce<number>((count, value) => count + (value === null ? 1 : 0), 0);
  const validity = nullCount > 0 ? bitmap(column, (value) => value !== null) : undefined;
  const make = (offsets?: Int32Array, data?: Column, children?: arrow.Data[]): arrow.Data =>
    new arrow.Data(type, 0, length, nullCount, [offsets, data, validity, undefined], children);

  if (arrow.DataType.isList(type)) {
    const offsets = offsetsOf(column as (Value[] | null)[]);
    const elements = new Array<Value>(offsets[length]!);
    let at = 0;
    for (const list of column as (Value[] | null)[])
      for (const value of list ?? []) elements[at++] = value;
    return make(offsets, undefined, [dataOf(elements, type.valueType as arrow.DataType)]);
  }
  if (arrow.DataType.isBool(type))
    return make(
      undefined,
      bitmap(column, (value) => value === true),
    );
  if (arrow.DataType.isUtf8(type) || arrow.DataType.isBinary(type)) {
    const parts = bytesOf(column);
    const offsets = offsetsOf(parts);
    const data = new Uint8Array(offsets[length]!);
    parts.forEach((bytes, index) => data.set(bytes, offsets[index]));
    return make(offsets, data);
  }
  const data = new (type.ArrayType as new (length: number) => Value[])(length);
  const cast = isWide(type) ? BigInt : Number;
  for (let index = 0; index < length; index++) data[index] = cast((column[index] ?? 0) as number);
  return make(undefined, data);
}

/** Whole numbers as 64-bit integers, without making a bigint of each. */
function widened(values: Float64Array): BigInt64Array {
  const wide = new BigInt64Array(values.length);
  const view = new DataView(wide.buffer);
  for (let index = 0; index < values.length; index++) {
    view.setInt32(8 * index, values[index]! | 0, true);
    view.setInt32(8 * index + 4, Math.floor(values[index]! / 2 ** 32), true);
  }
  return wide;
}

function bitmap(values: readonly Value[], isSet: (value: Value) => boolean): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(values.length / 8));
  values.forEach((value, index) => (bytes[index >> 3]! |= Number(isSet(value)) << (index & 7)));
  return bytes;
}

function offsetsOf(values: readonly (ArrayLike<unknown> | null)[]): Int32Array {
  const offsets = new Int32Array(values.length + 1);
  values.forEach((value, index) => (offsets[index + 1] = offsets[index]! + (value?.length ?? 0)));
  return offsets;
}

function bytesOf(values: readonly Value[]): Uint8Array[] {
  const encoder = new TextEncoder();
  // Labels recur, and encoding is what costs.
  const encoded = new Map<Value, Uint8Array>([[null, new Uint8Array(0)]]);
  return values.map((value) => {
    if (value instanceof Uint8Array) return value;
    if (!encoded.has(value)) encoded.set(value, encoder.encode(String(value)));
    return encoded.get(value)!;
  });
}

export function repeated(text: string, length: number): arrow.Data {
  const bytes = new TextEncoder().encode(text);
  const data = new Uint8Array(bytes.length * length);
  data.set(bytes);
  for (let done = bytes.length; done > 0 && done < data.length; done *= 2)
    data.copyWithin(done, 0, done);
  const valueOffsets = new Int32Array(length + 1).map((_, index) => index * bytes.length);
  return arrow.makeData({ type: new arrow.Utf8(), length, nullCount: 0, valueOffsets, data });
}

/** A column of nulls. All its buffers are views of `zeros`. */
export function nulls(type: arrow.DataType, length: number, zeros: ArrayBuffer): arrow.Data {
  const validity = new Uint8Array(zeros, 0, Math.ceil(length / 8));
  const offsets = new Int32Array(zeros, 0, length + 1);
  if (arrow.DataType.isList(type)) {
    const children = [dataOf([], type.valueType as arrow.DataType)];
    return new arrow.Data(
      type,
      0,
      length,
      length,
      [offsets, undefined, validity, undefined],
      children,
    );
  }
  const isVariable = arrow.DataType.isUtf8(type) || arrow.DataType.isBinary(type);
  const View = type.ArrayType as new (buffer: ArrayBuffer, at: number, length: number) => Column;
  const data = new View(zeros, 0, isVariable ? 0 : length);
  return new arrow.Data(type, 0, length, length, [
    isVariable ? offsets : undefined,
    data,
    validity,
    undefined,
  ]);
}
