import type { Frame } from './frame.js';
import { operate, select } from './operators.js';
import { accessElement, addressIn, checkIndex, type TypedArray } from './places.js';
import { type Callable, nameOf } from './program.js';
import {
  asScalar,
  type Code,
  FRACTIONAL,
  INT32,
  INT53,
  known,
  NOTHING,
  type Reference,
  Refusal,
  type Scalar,
  scalar,
  truthOf,
  type Value,
} from './values.js';

type Intrinsic = (frame: Frame, self: Reference, values: readonly Value[]) => Value;

const ARRAY: Pick<Uint8Array, 'fill' | 'set' | 'copyWithin'> = Uint8Array.prototype;
const method = (owner: object, name: string): unknown => Reflect.get(owner, name);

/** The built-in functions that a kernel may call. */
const BUILT_IN = new Map<unknown, Intrinsic>([
  [method(Math, 'imul'), pure((a, b) => scalar(INT32, `(i32.mul ${a.low} ${b.low})`))],
  [method(Math, 'clz32'), pure((word) => scalar(6, `(i32.clz ${word.low})`))],
  [method(Math, 'min'), pure((a, b) => select(operate('<', a, b), a, b))],
  [method(Math, 'max'), pure((a, b) => select(operate('>', a, b), a, b))],
  [method(Math, 'abs'), pure(absolute)],
  [method(Math, 'floor'), pure((value) => rounded('floor', value))],
  [method(Math, 'ceil'), pure((value) => rounded('ceil', value))],
  [method(Number, 'isInteger'), pure(isInteger)],
  [Number, pure((value) => value)],
  [method(ARRAY, 'fill'), clear],
  [method(ARRAY, 'set'), copy],
  [method(ARRAY, 'copyWithin'), copyWithin],
  [method(DataView.prototype, 'getInt32'), load],
  [method(DataView.prototype, 'setUint8'), store(1)],
  [method(DataView.prototype, 'setInt32'), store(4)],
  [method(DataView.prototype, 'setUint32'), store(4)],
]);

/** Functions of the project that the processor has instructions for, by name. */
const REPLACED = new Map<string, Intrinsic>([
  ['countBits', pure((word) => scalar(6, `(i32.popcnt ${word.low})`))],
  ['lowestBit', pure(lowestBit)],
  ['halfWordAt', halfWordAt],
  ['swapWords', swapWords],
]);

export function intrinsicFor(callable: Callable): Intrinsic | undefined {
  return BUILT_IN.get(callable) ?? REPLACED.get(nameOf(callable));
}

function pure(compute: (...values: Scalar[]) => Scalar): Intrinsic {
  return (frame, _, values) => {
    if (values.length !== compute.length) throw new Refusal(`give ${compute.length} arguments`);
    return compute(...values.map((value) => frame.settle(asScalar(value))));
  };
}

function absolute(value: Scalar): Scalar {
  return select(operate('<', value, known(0)), operate('-', known(0), value), value);
}

function rounded(name: string, value: Scalar): Scalar {
  if (value.bits !== FRACTIONAL) return value;
  return scalar(INT53, `(i64.trunc_sat_f64_s (f64.${name} ${value.code}))`);
}

function isInteger(value: Scalar): Scalar {
  return value.bits === FRACTIONAL ? operate('===', rounded('floor', value), value) : known(true);
}

function byteOf(frame: Frame, array: Reference, index: Scalar): Code {
  const size = known((array.thing as Partial<TypedArray>).BYTES_PER_ELEMENT ?? 1);
  return addressIn(frame, array, operate('*', index, size).low);
}

/** An array whose length is known, as that of the memory is not. */
function ownArray(frame: Frame, { thing }: Reference): TypedArray {
  if (ArrayBuffer.isView(thing) && !frame.context.program.isMemory(thing))
    return thing as TypedArray;
  throw new Refusal("a typed array of the kernel's own is needed");
}

function clear(frame: Frame, self: Reference, values: readonly Value[]): Value {
  if (values.length !== 1 || asScalar(values[0]!).constant !== 0) {
    throw new Refusal('fill can only set a whole array to 0');
  }
  const length = known(ownArray(frame, self).byteLength);
  frame.emit(`(memory.fill ${byteOf(frame, self, known(0))} (i32.const 0) ${length.low})`);
  return self;
}

function copy(frame: Frame, self: Reference, values: readonly Value[]): Value {
  const source = values[0] as Reference;
  const [to, from] = [ownArray(frame, self), ownArray(frame, source)];
  if (values.length !== 1 || to.constructor !== from.constructor || to.length < from.length) {
    throw new Refusal('set can only copy a whole array to the start of another of its kind');
  }
  const starts = [self, source].map((array) => byteOf(frame, array, known(0)));
  frame.emit(`(memory.copy ${starts.join(' ')} ${known(from.byteLength).low})`);
  return NOTHING;
}

function copyWithin(frame: Frame, self: Reference, values: readonly Value[]): Value {
  if (values.length !== 3) throw new Refusal('give 3 arguments');
  const [to, from, end] = values.map(asScalar) as [Scalar, Scalar, Scalar];
  const { length, BYTES_PER_ELEMENT } = ownArray(frame, self);
  const count = operate('-', end, from);
  for (const index of [to, from, end, count, operate('+', to, count)]) {
    checkIndex(frame, self, index, length);
  }
  const bytes = operate('*', count, known(BYTES_PER_ELEMENT)).low;
  frame.emit(`(memory.copy ${byteOf(frame, self, to)} ${byteOf(frame, self, from)} ${bytes})`);
  return self;
}

/** A `DataView` has the most significant byte first unless told, and WebAssembly the least. */
function reversed(word: Code): Code {
  const half = (turn: string, mask: string): Code =>
    `(i32.${turn} (i32.and ${word} (i32.const ${mask})) (i32.const 8))`;
  return `(i32.or ${half('rotl', '0xff00ff00')} ${half('rotr', '0x00ff00ff')})`;
}

function load(frame: Frame, self: Reference, [offset, isLittle]: readonly Value[]): Value {
  const index = asScalar(offset!);
  checkIndex(frame, self, index, (self.thing as DataView).byteLength - 4);
  const little = frame.holdScalar(INT32, `(i32.load ${accessElement(frame, self, index, 1)})`);
  return select(truthOf(isLittle ?? NOTHING), little, scalar(INT32, reversed(little.code)));
}

function store(size: 1 | 4): Intrinsic {
  return (frame, self, values) => {
    if (values.length !== 2) throw new Refusal('give 2 arguments');
    const [index, { low }] = values.map((each) => frame.settle(asScalar(each))) as [Scalar, Scalar];
    checkIndex(frame, self, index, (self.thing as DataView).byteLength - size);
    const at = accessElement(frame, self, index, 1);
    frame.emit(size === 1 ? `(i32.store8 ${at} ${low})` : `(i32.store ${at} ${reversed(low)})`);
    return NOTHING;
  };
}

function lowestBit(word: Scalar): Scalar {
  return scalar(5, `(select (i32.ctz ${word.low}) (i32.const -1) ${word.low})`);
}

/** The top half of a word comes second in memory. */
function halfWordAt(frame: Frame, _: Reference, [words, index]: readonly Value[]): Value {
  const byte = operate('<<', operate('^', asScalar(index!), known(1)), known(1));
  return frame.holdScalar(16, `(i32.load16_u ${addressIn(frame, words as Reference, byte.low)})`);
}

/** `swapWords(words, start, end)`: four cells at a time, and then one. */
function swapWords(frame: Frame, _: Reference, [words, ...range]: readonly Value[]): Value {
  const [start, end] = range.map((index) => byteOf(frame, words as Reference, asScalar(index)));
  const cursor = frame.addLocal('i32');
  const at = `(local.get ${cursor})`;
  const order = '(v128.const i8x16 3 2 1 0 7 6 5 4 11 10 9 8 15 14 13 12)';
  const swap = (offset: number): Code =>
    `(v128.store offset=${offset} ${at} (i8x16.swizzle (v128.load offset=${offset} ${at}) ${order}))`;
  frame.emit(`(local.set ${cursor} ${start})`);
  for (const offsets of [[0, 16, 32, 48], [0]]) {
    const label = frame.addLabel();
    const next = `(i32.add ${at} (i32.const ${16 * offsets.length}))`;
    const round = `${offsets.map(swap).join(' ')} (local.set ${cursor} ${next}) (br ${label})`;
    frame.emit(`(loop ${label} (if (i32.le_u ${next} ${end}) (then ${round})))`);
  }
  return NOTHING;
}
