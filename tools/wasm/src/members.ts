import type { Callee, Frame, Place } from './frame.js';
import { constant, field } from './places.js';
import type { Callable } from './program.js';
import { isScalar, known, type Reference, Refusal, type Value } from './values.js';

export function asObject(value: Value): Reference {
  if (!isScalar(value) && Object(value.thing) === value.thing) return value;
  throw new Refusal('an object is needed');
}

/** `owner.key`: a field, or what a getter gives. */
export function member(frame: Frame, owner: Reference, key: string): Place {
  const { context } = frame;
  const thing = owner.thing as object;
  if (context.program.isMemory(thing)) throw new Refusal(`the memory's ${key} is not known`);
  if (ArrayBuffer.isView(thing) || (Array.isArray(thing) && key === 'length')) {
    return constant(known(Reflect.get(thing, key)));
  }
  const home = homeOf(thing, key);
  const getter = home && Reflect.getOwnPropertyDescriptor(home, key)!.get;
  if (!getter) return field(frame, owner, key);
  return constant(context.call(frame, { callable: getter, self: owner, home }, []));
}

/** @param from - Where to start looking, for `super`. */
export function methodOf(self: Reference, key: string, from = self.thing as object): Callee {
  const home = homeOf(from, key);
  const callable: unknown = home && Reflect.get(home, key);
  if (typeof callable !== 'function') throw new Refusal(`there is no method ${key}`);
  return { callable: callable as Callable, self, home: home! };
}

function homeOf(thing: object | null, key: string): object | undefined {
  while (thing && !Object.hasOwn(thing, key)) thing = Reflect.getPrototypeOf(thing);
  return thing ?? undefined;
}
