import { checkRange } from '@glast/status';
import { SymbolModel, type SymbolModelOptions } from './symbol-model.js';

/**
 * The class of an unsigned 32-bit number, on a scale with `2 ** precision` classes to each
 * doubling. A number below `2 ** (precision + 1)` is its own class.
 *
 * @group Classes and limits
 */
export function numberClass(value: number, precision: number): number {
  const width = 31 - Math.clz32((value >>> precision) | 1);
  return (width << precision) + (value >>> width);
}

/**
 * How many low bits tell the numbers of a class apart.
 *
 * @group Classes and limits
 */
export function classWidth(symbol: number, precision: number): number {
  const width = (symbol >> precision) - 1;
  return width & ~(width >> 31);
}

/**
 * The least number of a class.
 *
 * @group Classes and limits
 */
export function classStart(symbol: number, precision: number): number {
  const width = classWidth(symbol, precision);
  return ((symbol - (width << precision)) << width) >>> 0;
}

/**
 * Maps 0, -1, 1, -2… to 0, 1, 2, 3…, so that a small 32-bit difference is a small number.
 *
 * @group Codes
 */
export function zigzag(value: number): number {
  return ((value << 1) ^ (value >> 31)) >>> 0;
}

/**
 * Undoes {@link zigzag}.
 *
 * @group Codes
 */
export function unzigzag(value: number): number {
  return (value >>> 1) ^ -(value & 1);
}

/**
 * The shape of a {@link NumberModel}. The symbols that `prior` is asked about are classes.
 *
 * @group Entropy coding
 */
export interface NumberModelOptions extends Omit<SymbolModelOptions, 'symbols'> {
  /** The width of the numbers, from 1 to 32 bits. Default 32. */
  readonly bits?: number;
  /** From 0 to 4, default 1. More follows a distribution more closely, but learns more slowly. */
  readonly precision?: number;
}

/**
 * Learns how large numbers tend to be. A number is sent as its class, then its low bits plain.
 *
 * @group Entropy coding
 */
export class NumberModel {
  /** The model of the classes. */
  readonly classes: SymbolModel;
  /** The scale of the classes, as for {@link numberClass}. */
  readonly precision: number;

  /** Makes a model that has seen nothing. */
  constructor({ bits = 32, precision = 1, ...options }: NumberModelOptions = {}) {
    checkRange('bits', bits, 1, 32);
    checkRange('precision', precision, 0, 4);
    this.precision = precision;
    this.classes = new SymbolModel({
      ...options,
      symbols: numberClass(2 ** bits - 1, precision) + 1,
    });
  }

  /** Forgets all that was learnt. */
  reset(): void {
    this.classes.reset();
  }
}
