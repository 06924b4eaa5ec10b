import { IDLE_APID } from '@glast/ccsds';
import { errorOf, type FieldsError } from './error.js';
import type { ContainerNode } from './layout/node.js';
import { Slot } from './layout/slot.js';
import { Target } from './layout/target.js';
import { Tree } from './layout/tree.js';
import type { Definition } from './model/definition.js';
import { fixedBits } from './model/entries.js';
import type { Field } from './model/fields.js';
import { valueType, type ValueType } from './values/column-type.js';

const APIDS = Array.from({ length: IDLE_APID + 1 }, (_, apid) => apid);

/**
 * A field as a listing shows it.
 *
 * @group Looking inside
 */
export interface FieldSummary {
  /** Its name in a row. */
  readonly name: string;
  /** The type of a converted value. */
  readonly type: ValueType;
  /** Whether a row holds an array of them. */
  readonly isArray: boolean;
  /** Where it starts, from the start of the packet. Null if that varies. */
  readonly bitOffset: number | null;
  /** The size of one value. Null if that varies. */
  readonly bits: number | null;
  /** The unit of a converted value. */
  readonly unit?: string;
  /** What it means. */
  readonly description?: string;
}

/**
 * A container as a listing shows it.
 *
 * @group Looking inside
 */
export interface ContainerSummary {
  /** Its name. */
  readonly name: string | null;
  /** The container that it continues. */
  readonly base: string | null;
  /**
   * Packets end in a `packet`, and pass through an `abstract` one. A `part` is included by others.
   * No root leads to one that is `unreached`.
   */
  readonly role: 'packet' | 'abstract' | 'part' | 'unreached';
  /** The APIDs that can reach it. Null if that is most of them. */
  readonly apids: readonly number[] | null;
  /** What it holds. */
  readonly description?: string;
  /** Its inherited and own fields. In an unusable container, those before the cause. */
  readonly fields: readonly FieldSummary[];
}

/**
 * A container whose packets cannot be decoded.
 *
 * @group Looking inside
 */
export interface UnusableContainer {
  /** Its name. */
  readonly name: string | null;
  /** The file, the line, what is wrong or unsupported there, and whether raw values escape it. */
  readonly cause: string;
}

/**
 * What a definition holds.
 *
 * @group Looking inside
 */
export interface DefinitionSummary {
  /** Every container. */
  readonly containers: readonly ContainerSummary[];
  /** Those of them that cannot be used. */
  readonly unusable: readonly UnusableContainer[];
}

/**
 * Lists the containers of a definition with their APIDs and fields, and those that are unusable.
 *
 * @group Looking inside
 */
export function describeDefinition(definition: Definition): DefinitionSummary {
  const selection = { raw: false, fields: undefined };
  const tree = new Tree(definition, selection);
  const reach = tree.reachOf(definition.apid === undefined ? APIDS : [definition.apid], 2);
  const nodes = new Map([...tree.nodes, ...tree.strays].map((node) => [node.container, node]));
  const unusable: UnusableContainer[] = [];
  const containers = definition.containers.map((container): ContainerSummary => {
    const { name, base = null, abstract, isPart, description } = container;
    const node = nodes.get(container)!;
    const target = isPart ? undefined : new Target(node, selection);
    const problem = target ? target.problem : partProblem(node);
    if (problem) unusable.push({ name, cause: problem.message });
    const apids = reach.get(node);
    const fields = target
      ? target.sources.map((source) => {
          return summarise(
            source.column,
            source instanceof Slot && source.isFixed ? source.start : null,
          );
        })
      : container.fields
          .filter(({ type }) => type !== 'fill')
          .map((field) => summarise(field, null));
    return {
      name,
      base,
      role: isPart ? 'part' : !apids ? 'unreached' : abstract ? 'abstract' : 'packet',
      apids: apids && apids.size > APIDS.length / 2 ? null : [...(apids ?? [])],
      description,
      fields,
    };
  });
  return { containers, unusable };
}

/** A part may use the fields of what includes it, so it cannot be compiled alone. */
function partProblem({ path }: ContainerNode): FieldsError | undefined {
  const [problem] = path.flatMap(({ container }) =>
    [container, ...container.fields].flatMap((part) => part.problem ?? []),
  );
  return problem && errorOf(problem);
}

function summarise(field: Field, bitOffset: number | null): FieldSummary {
  const { name, shape, unit, description } = field;
  const bits = fixedBits({ ...field, shape: undefined }) ?? null;
  const type = valueType(field, false);
  return { name, type, isArray: shape !== undefined, bitOffset, bits, unit, description };
}
