// Never run: types.test.ts has the compiler check it.
import { expectTypeOf } from 'vitest';
import { arrowStream, toArrow } from '../src/arrow/index.js';
import {
  defineContainers,
  definePacket,
  type NumberColumn,
  PacketDecoder,
  PacketEncoder,
  parseDefinition,
  PRIMARY_HEADER_FIELDS,
  type Value,
} from '../src/index.js';

const bytes = new Uint8Array(0);
const single = definePacket([
  { name: 'narrow', type: 'uint', bits: 53 },
  { name: 'wide', type: 'int', bits: 54 },
  { name: 'mode', type: 'uint', bits: 2, labels: [[0, 'OFF']] },
  { name: 'spare', type: 'fill', bits: 3 },
  { name: 'flags', type: 'uint', bits: 1, boolean: true, shape: [8] },
  { name: 'text', type: 'string', bits: 8, when: { field: 'mode', value: 1 } },
]);

expectTypeOf(new PacketDecoder(single).decode(bytes)!.fields).toEqualTypeOf<{
  narrow: number;
  wide: bigint;
  mode: 'OFF' | number;
  flags: boolean[];
  text: string | null;
}>();
const raw = new PacketDecoder(single, { raw: true }).decode(bytes)!.fields;
expectTypeOf(raw.text).toEqualTypeOf<Uint8Array | null>();
expectTypeOf(raw.flags).toEqualTypeOf<number[]>();
expectTypeOf(
  new PacketDecoder(single).tables(bytes)[0]!.columns.narrow,
).toEqualTypeOf<NumberColumn>();
// @ts-expect-error A label has to be one of the field's.
new PacketEncoder(single).encode({ fields: { mode: 'ON' } });

const family = defineContainers([
  { name: 'Base', abstract: true, fields: [{ name: 'kind', type: 'uint', bits: 8 }] },
  { name: 'A', base: 'Base', fields: [{ name: 'a', type: 'binary', bits: 8 }] },
  { name: 'B', base: 'Base', fields: [] },
]);
const row = new PacketDecoder(family).decode(bytes)!;
expectTypeOf(row.container).toEqualTypeOf<'A' | 'B'>();
if (row.container === 'A')
  expectTypeOf(row.fields).toEqualTypeOf<{ kind: number; a: Uint8Array }>();
new PacketEncoder(family).encode(row);

const header = defineContainers([{ name: 'Header', fields: PRIMARY_HEADER_FIELDS }]);
expectTypeOf(new PacketDecoder(header).decode(bytes)!.fields.PKT_APID).toEqualTypeOf<number>();

const loaded = new PacketDecoder(parseDefinition('')).decode(bytes)!;
expectTypeOf(loaded.fields).toEqualTypeOf<Record<string, Value>>();

const typed = new PacketDecoder(family);
toArrow(typed.tables(bytes));
arrowStream(typed, bytes);
