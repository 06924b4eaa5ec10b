import type { FieldReference } from '../model/conditions.js';
import { type Type, Types } from './inheritance.js';
import type { Item, Names } from './names.js';
import type { Element } from './xml.js';

/** An aggregate that is being read. */
export interface Enclosure {
  /** The name of its field, such as `position`. */
  readonly name: string;
  readonly type: Type;
}

/** A reference, with the type of what it refers to. */
export interface TypedReference extends FieldReference {
  readonly type: Type;
}

/** A parameter that has been referred to, and may turn out to be a constant. */
export interface Referred {
  readonly parameter: Item;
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

  /** Reads a `parameterRef`. A member of an enclosing aggregate comes before any parameter. */
  reference(element: Element): TypedReference {
    this.references++;
    const instance = element.number('instance', 0);
    if (instance !== 0) element.unsupported(`instance="${instance}"`);
    const raw = !element.flag('useCalibratedValue', true);
    const reference = element.required('parameterRef');
    const steps = reference.split(/[./]/);
    for (const { name, type } of this.enclosures.toReversed()) {
      const member = this.#descend(type, steps);
      if (member) return { field: [name, ...steps].join('.'), raw, type: member };
    }
    const { parameter, steps: path } = this.names.resolveMember(element);
    const whole = this.types.resolve(parameter.element, 'parameterTypeRef');
    const type =
      this.#descend(whole, path) ??
      element.fail(`${parameter.name} has no member ${path.join('.')}. Check the parameterRef.`);
    if (path.length === 0) this.referred.set(parameter.name, { parameter, type });
    return { field: [parameter.name, ...path].join('.'), raw, type };
  }

  #descend(type: Type, steps: readonly string[]): Type | undefined {
    return steps.reduce<Type | undefined>(
      (outer, step) => outer && this.types.member(outer, step),
      type,
    );
  }
}
