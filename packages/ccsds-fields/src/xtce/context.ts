import type { FieldReference } from '../model/conditions.js';
import { type Type, Types } from './inheritance.js';
import type { Item, Names } from './names.js';
import type { Element } from './xml.js';

/** An aggregate that is being read. */
export interface Enclosure {
  /** The name of its field, such as `position`. */
  readonly name: string;
  readonly type: Type;
  /** Its members up to the one being read. */
  readonly reached: ReadonlySet<string>;
}

/** A reference, with the type of what it refers to. */
export interface TypedReference extends FieldReference {
  readonly type: Type;
}

/** A parameter or member that has been referred to, and may turn out to be a constant. */
export interface Referred {
  readonly parameter: Item;
  /** The members on the way from the parameter, each with its type. */
  readonly path: readonly Step[];
  readonly whole: Type;
}

export interface Step {
  readonly member: Element;
  readonly type: Type;
}

/** What the readers of one definition share. */
export class Context {
  readonly names: Names;
  readonly types: Types;
  readonly leadingSize: 'bits' | 'bytes' | 'either';
  /** The aggregates around what is being read, outermost first. */
  readonly enclosures: Enclosure[] = [];
  readonly referred = new Map<string, Referred>();
  /** How many references have been read. */
  references = 0;
  readonly #onWarning: ((message: string) => void) | undefined;
  readonly #warned = new Set<string>();

  constructor(
    names: Names,
    leadingSize: Context['leadingSize'],
    onWarning?: (message: string) => void,
  ) {
    this.names = names;
    this.types = new Types(names);
    this.leadingSize = leadingSize;
    this.#onWarning = onWarning;
  }

  /** Gives a warning, at the first place that calls for it. */
  warn(element: Element, message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#onWarning?.(`${element.place}: ${message}`);
  }

  /** Reads a `parameterRef`. An earlier member of an enclosing aggregate comes before a parameter. */
  reference(element: Element): TypedReference {
    this.references++;
    const instance = element.number('instance', 0);
    if (instance !== 0) element.unsupported(`instance="${instance}"`);
    const raw = !element.flag('useCalibratedValue', true);
    const reference = element.required('parameterRef');
    const steps = reference.split(/[./]/);
    const isParameter = (): boolean => !!this.names.find('parameter', element, 'parameterRef');
    for (const { name, type, reached } of this.enclosures.toReversed()) {
      const member = this.#descend(type, steps)?.at(-1);
      if (member && (reached.has(steps[0]!) || !isParameter())) {
        return { field: [name, ...steps].join('.'), raw, type: member.type };
      }
    }
    const { parameter, steps: names } = this.names.resolveMember(element);
    const whole = this.types.resolve(parameter.element, 'parameterTypeRef');
    const path =
      this.#descend(whole, names) ??
      element.fail(`${parameter.name} has no member ${names.join('.')}. Check the parameterRef.`);
    const field = [parameter.name, ...names].join('.');
    this.referred.set(field, { parameter, path, whole });
    return { field, raw, type: path.at(-1)?.type ?? whole };
  }

  #descend(whole: Type, names: readonly string[]): Step[] | undefined {
    const path: Step[] = [];
    for (const name of names) {
      const member = this.types.member(path.at(-1)?.type ?? whole, name);
      if (!member) return undefined;
      path.push({ member, type: this.types.resolve(member, 'typeRef') });
    }
    return path;
  }
}
