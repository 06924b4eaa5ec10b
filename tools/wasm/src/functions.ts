import type { BlockStatement } from 'acorn';
import type { Facts } from './facts.js';
import { type Callee, type Context, Frame } from './frame.js';
import { Image } from './image.js';
import { nameOf, type Program, treeOf } from './program.js';
import { bind, execute } from './statements.js';
import {
  type Code,
  isScalar,
  NOTHING,
  type Reference,
  Refusal,
  roomFor,
  scalar,
  typeOf,
  type Value,
  widened,
} from './values.js';

/** A function compiled for one object and one kind of arguments. */
interface Version {
  readonly label: string;
  /** The bits of the number that it returns, or else the one thing that it always does. */
  result: number | Reference | undefined;
  /** How often it has been called so far. */
  calls: number;
}

/** One pass over the program. Objects are built into the code, so calls pass little but numbers. */
export class Functions implements Context {
  readonly program: Program;
  readonly facts: Facts;
  readonly image: Image;
  readonly checked: boolean;
  readonly definitions: Code[] = [];

  readonly #versions = new Map<string, Version>();

  constructor(program: Program, facts: Facts, checked: boolean) {
    this.program = program;
    this.facts = facts;
    this.image = new Image(facts);
    this.checked = checked;
  }

  call(frame: Frame, callee: Callee, values: readonly Value[]): Value {
    const { label, result = NOTHING } = this.versionFor(callee, values);
    const passed = [callee.self, ...values].map((each) =>
      isScalar(each) ? each.code : (each.pointer ?? ''),
    );
    const code = `(call ${label} ${passed.join(' ')})`;
    if (typeof result === 'number') return frame.holdScalar(result, code);
    frame.emit(code);
    return result;
  }

  versionFor(callee: Callee, values: readonly Value[]): Version {
    const { facts } = this;
    const kinds = [callee.self, ...values].map((each) => {
      if (isScalar(each)) return typeOf(each.bits);
      return each.pointer ? `*${facts.shapeOf(each.thing)}` : facts.nameOf(each.thing);
    });
    const name = `${facts.nameOf(callee.callable)}(${kinds.join()})`;
    if (!this.#versions.has(name)) {
      const label = `$${nameOf(callee.callable).replace(/\W/g, '')}.${this.#versions.size}`;
      const version = { label, result: undefined, calls: 0 };
      this.#versions.set(name, version);
      this.#define(version, name, callee, values);
    }
    const version = this.#versions.get(name)!;
    version.calls++;
    return version;
  }

  #define(version: Version, name: string, callee: Callee, values: readonly Value[]): void {
    if (!this.program.declares(callee.callable)) {
      const what = 'neither a declared function nor a method of a class';
      throw new Refusal(`${nameOf(callee.callable)} is ${what}`);
    }
    const parameters: Code[] = [];
    const receive = <Kind extends Value>(value: Kind): Kind => {
      if (!isScalar(value) && !value.pointer) return value;
      const local = `$in${parameters.length}`;
      const code = `(local.get ${local})`;
      parameters.push(`(param ${local} ${isScalar(value) ? typeOf(value.bits) : 'i32'})`);
      return (
        isScalar(value) ? scalar(roomFor(value.bits), code) : { ...value, pointer: code }
      ) as Kind;
    };
    const frame = new Frame(this, { ...callee, self: receive(callee.self) }, name);
    const received = values.map(receive);
    const { params, body } = treeOf(callee.callable).node;
    const { code } = frame.branch(() => {
      params.forEach((pattern, index) => bind(frame, pattern, received[index] ?? NOTHING, true));
      const leave = (value: Value): void => this.#leave(frame, version, value);
      execute(frame, body as BlockStatement, { leave, loops: [] });
      if (frame.isReachable) leave(NOTHING);
    });

    const { label, result, calls } = version;
    // It has called itself, at a time when its result was not yet known.
    if (calls > 0 && result !== undefined && result !== NOTHING) {
      throw new Refusal(`${nameOf(callee.callable)} calls itself, so it cannot return anything`);
    }
    const locals = frame.locals.map((type, index) => `(local $${index} ${type})`).join(' ');
    const [type, end] =
      typeof result === 'number' ? [`(result ${typeOf(result)})`, '(unreachable)'] : ['', ''];
    this.definitions.push(
      `(func ${label} ${parameters.join(' ')} ${type} ${locals}\n${code} ${end})`,
    );
  }

  #leave(frame: Frame, version: Version, value: Value): void {
    const before = version.result;
    if (isScalar(value) && typeof before !== 'object') {
      const bits = (version.result = this.facts.widen(frame.name, value.bits));
      return frame.jump(`(return ${widened(value, typeOf(bits))})`);
    }
    const isSame =
      before === undefined || (before as Reference).thing === (value as Reference).thing;
    if (isScalar(value) || value.pointer || typeof before === 'number' || !isSame) {
      throw new Refusal(
        `${nameOf(frame.callee.callable)} must always return a number, or always the same thing`,
      );
    }
    version.result = value;
    frame.jump('(return)');
  }
}
