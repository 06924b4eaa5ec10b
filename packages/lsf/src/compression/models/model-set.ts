import {
  NumberModel,
  type NumberModelOptions,
  SymbolModel,
  type SymbolModelOptions,
} from '@glast/ldt';
import { EventStreamError } from '../stream.js';

/** The models of one part of an event, which all start afresh with each stream. */
export class ModelSet {
  readonly #members: { reset(): void }[] = [];

  /** Forgets all that was learnt. */
  reset(): void {
    for (const member of this.#members) member.reset();
  }

  protected add<Member extends { reset(): void }>(member: Member): Member {
    this.#members.push(member);
    return member;
  }

  protected symbols(options: SymbolModelOptions): SymbolModel {
    return this.add(new SymbolModel(options));
  }

  protected numbers(options: NumberModelOptions): NumberModel {
    return this.add(new NumberModel(options));
  }
}

/** How many bits a number takes: 0 for 0, 1 for 1, 2 for 2 and 3. */
export function bitWidth(value: number): number {
  return 32 - Math.clz32(value);
}

/** The lesser of two small numbers. `Math.min` takes a branch, which noisy data mispredict. */
export function atMost(value: number, limit: number): number {
  const excess = (value - limit) | 0;
  return (limit + (excess & (excess >> 31))) | 0;
}

/** Refuses a stream that has decoded to something which no encoder writes. */
export function refuse(cause: string): never {
  throw new EventStreamError('QDF_DAMAGED', cause);
}
