import { checkDefinition } from '../model/check.js';
import type { Container, Definition } from '../model/definition.js';
import { ContainerNode } from './node.js';
import type { Selection } from './plan.js';

const APID_BITS = 11;

/** The containers of a definition, as nodes that know their children. */
export class Tree {
  /** Where decoding may start. */
  readonly roots: readonly ContainerNode[];
  /** The roots and their descendants, parents first. */
  readonly nodes: readonly ContainerNode[];
  /** The other containers, parents first. */
  readonly strays: readonly ContainerNode[];

  constructor(definition: Definition, selection: Selection) {
    checkDefinition(definition);
    const { containers, root, otherRoots = [], constants = [], startBit, file } = definition;
    const byName = new Map(constants.map((constant) => [constant.field.name, constant]));
    const settings = { ...selection, startBit, file, constants: byName };
    const children = new Map<string | null | undefined, Container[]>();
    for (const container of containers) {
      const { base } = container;
      if (!children.get(base)?.push(container)) children.set(base, [container]);
    }
    const familyOf = (heads: readonly Container[]): ContainerNode[] => {
      const nodes = heads.map((head) => new ContainerNode(head, undefined, settings));
      for (const node of nodes) {
        for (const child of children.get(node.container.name) ?? []) {
          nodes.push(new ContainerNode(child, node, settings));
        }
      }
      return nodes;
    };
    const rootNames = new Set([root, ...otherRoots]);
    this.nodes = familyOf(containers.filter(({ name }) => rootNames.has(name)));
    this.roots = this.nodes.slice(0, rootNames.size);
    this.strays = familyOf(
      (children.get(undefined) ?? []).filter(({ name }) => !rootNames.has(name)),
    );
  }

  /**
   * For each node, which of these APIDs could reach it, going by the tests on the first two bytes.
   *
   * @param flagBits - How many of the five bits before the APID may be set: 2 leaves the version 0.
   */
  reachOf(apids: Iterable<number>, flagBits: number): Map<ContainerNode, Set<number>> {
    const flags = Array.from({ length: 2 ** flagBits }, (_, value) => value << APID_BITS);
    const wanted = new Set(apids);
    const all = [...wanted].flatMap((apid) => flags.map((high) => high | apid));
    const identities = new Map<ContainerNode | undefined, readonly number[]>([[undefined, all]]);
    const reach = new Map<ContainerNode, Set<number>>();
    for (const node of this.nodes) {
      const inherited = identities.get(node.parent)!;
      const criteria = node.parent && node.criteria;
      const own = criteria ? inherited.filter((identity) => criteria.admits(identity)) : inherited;
      identities.set(node, own);
      const same =
        own.length === inherited.length && (node.parent ? reach.get(node.parent) : wanted);
      reach.set(node, same || new Set(own.map((identity) => identity % 2 ** APID_BITS)));
    }
    return reach;
  }
}
