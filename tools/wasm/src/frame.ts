import type { Facts } from './facts.js';
import type { Image } from './image.js';
import type { Callable, Program } from './program.js';
import {
  type Code,
  isScalar,
  type Reference,
  type Scalar,
  scalar,
  typeOf,
  type Value,
  type WasmType,
} from './values.js';

/** A function as it is called on one object. */
export interface Callee {
  readonly callable: Callable;
  readonly self: Reference;
  /** The prototype that it is a method of. */
  readonly home?: object;
}

/** What the functions of one pass share. */
export interface Context {
  readonly program: Program;
  readonly facts: Facts;
  readonly image: Image;
  /** Whether an index beyond its array traps. */
  readonly checked: boolean;
  /** Emits a call in `frame`, and compiles the function for such arguments if that is new. */
  call(frame: Frame, callee: Callee, values: readonly Value[]): Value;
}

/** A variable, a field or an element. */
export interface Place {
  read(): Value;
  write(value: Value): void;
}

/**
 * The function being compiled. Whatever is read from a variable or from memory goes into a fresh
 * local at once, which settles the order of evaluation. Binaryen removes most of those again.
 */
export class Frame {
  readonly context: Context;
  readonly callee: Callee;
  /** Tells the slots of this version of the function from those of others. */
  readonly name: string;
  readonly locals: WasmType[] = [];
  /** False after a jump, so that what cannot run need not be compilable. */
  isReachable = true;

  #labels = 0;
  #code: Code[] = [];
  #scope = new Map<string, Place>();

  constructor(context: Context, callee: Callee, name: string) {
    this.context = context;
    this.callee = callee;
    this.name = name;
  }

  emit(code: Code): void {
    this.#code.push(code);
  }

  jump(code: Code): void {
    this.emit(code);
    this.isReachable = false;
  }

  /** Gives what `compile` emits, for a branch that may or may not be taken. */
  branch(compile: () => void): { code: Code; goesOn: boolean } {
    const [outer, wasReachable] = [this.#code, this.isReachable];
    const inner = (this.#code = []);
    this.scoped(compile);
    const goesOn = this.isReachable;
    [this.#code, this.isReachable] = [outer, wasReachable];
    return { code: inner.join('\n'), goesOn };
  }

  scoped(compile: () => void): void {
    const outer = this.#scope;
    this.#scope = new Map(outer);
    compile();
    this.#scope = outer;
  }

  declare(name: string, place: Place): void {
    this.#scope.set(name, place);
  }

  find(name: string): Place | undefined {
    return this.#scope.get(name);
  }

  addLabel(): string {
    return `$label${this.#labels++}`;
  }

  addLocal(type: WasmType): string {
    return `$${this.locals.push(type) - 1}`;
  }

  /** Evaluates code now, and gives code for its value. */
  hold(type: WasmType, code: Code): Code {
    const local = this.addLocal(type);
    this.emit(`(local.set ${local} ${code})`);
    return `(local.get ${local})`;
  }

  holdScalar(bits: number, code: Code): Scalar {
    return scalar(bits, this.hold(typeOf(bits), code));
  }

  /** The same value, with code that is short however often it is used. */
  settle<Kind extends Value>(value: Kind): Kind | Scalar {
    if (!isScalar(value) || value.constant !== undefined) return value;
    const held = this.holdScalar(value.bits, value.code);
    return typeOf(value.bits) === 'i64' ? { ...held, low: this.hold('i32', value.low) } : held;
  }
}
