import { errorOf, listNames } from '../error.js';
import type { ContainerOptions } from '../model/define.js';
import type { Container, Definition } from '../model/definition.js';
import { readConstants } from './constants.js';
import { ContainerReader } from './containers.js';
import { Context } from './context.js';
import { assemble } from './documents.js';
import { Families } from './families.js';
import { type Item, Names } from './names.js';
import { findRoots, namedRoot } from './roots.js';
import { type Element, parseXml } from './xml.js';

/**
 * Options of {@link parseXtce}.
 *
 * @group Loading definitions
 */
export interface XtceOptions extends ContainerOptions {
  /**
   * What the `LeadingSize` of a string counts, on which tools disagree. By default it is bytes, or
   * bits in a packet that bytes do not fit.
   */
  readonly leadingSize?: 'bits' | 'bytes';
  /**
   * Keep the containers that no root leads to as well, and take a definition even if none of it is
   * usable or its root is not clear. This is for {@link describeDefinition}.
   */
  readonly everything?: boolean;
  /** Told once of each thing that had to be guessed or left out. */
  readonly onWarning?: (message: string) => void;
}

/**
 * Reads the telemetry of an XTCE document, version 1.1 or later. The definition holds the root
 * containers and all that inherit from them. What is wrong or unsupported in one container costs
 * only the packets of that container.
 *
 * @throws {@link FieldsError} naming the line, if no container can be used.
 * @group Loading definitions
 */
export function parseXtce(text: string, options: XtceOptions = {}): Definition {
  return readXtce([parseXml(text, options.file)], options);
}

/** Reads documents as one database. */
export function readXtce(documents: readonly Element[], options: XtceOptions): Definition {
  const { leadingSize = 'either', everything = false, onWarning } = options;
  const systems = topSystems(documents, onWarning);
  const first: Element = systems[0]!;
  const names = new Names(systems);
  if (names.containers.length === 0)
    first.fail('there is no SequenceContainer under TelemetryMetaData.');
  const families = new Families(names);
  const context = new Context(names, leadingSize, onWarning);

  const scout = new ContainerReader(new Context(names, leadingSize), families);
  const { roots, isClear } =
    options.root === undefined
      ? findRoots(families, (item) => scout.read(item))
      : { roots: [namedRoot(first, families, options.root)], isClear: true };
  if (!isClear && !everything) refuseRoots(first, roots, families);
  families.roots = roots;

  const reader = new ContainerReader(context, families);
  const reached = new Set(families.familyOf(roots));
  const containers = [...reached].map((item) => reader.read(item));
  if (everything) {
    // Parts have been counted against the limit where they are included.
    const second = new ContainerReader(context, families);
    for (const item of names.containers.filter((item) => !reached.has(item))) {
      containers.push({ ...second.read(item), isPart: families.isPart(item) });
    }
  } else {
    checkUsable(containers);
    const orphans = [...families.orphans];
    const list = listNames(orphans.map(([{ name }]) => name));
    if (orphans[0])
      onWarning?.(`containers with no usable base are left out: ${list}. ${orphans[0][1].message}`);
  }
  const [root, ...otherRoots] = (roots.length > 0 ? roots : families.childrenOf(undefined)).map(
    ({ name }) => name,
  );
  const constants = readConstants(context, carriedParameters(names));
  return {
    containers,
    root: root!,
    ...(otherRoots.length > 0 && { otherRoots }),
    ...(constants.length > 0 && { constants }),
    startBit: 0,
    file: options.file,
  };
}

/** The systems of the files that no other includes, in an order that is not that of the files. */
function topSystems(documents: readonly Element[], onWarning: XtceOptions['onWarning']): Element[] {
  const tops = assemble(documents);
  const systems = tops.filter(({ name }) => name === 'SpaceSystem');
  if (systems.length === 0) tops[0]!.fail('the document has no SpaceSystem. Give an XTCE file.');
  for (const { name, file } of tops) {
    if (name !== 'SpaceSystem') onWarning?.(`${file} has no SpaceSystem, so it is left out.`);
  }
  const keyOf = (system: Element): string => `${system.attribute('name')}\0${system.file}`;
  return systems.sort((left, right) => (keyOf(left) < keyOf(right) ? -1 : 1));
}

function refuseRoots(document: Element, roots: readonly Item[], { orphans }: Families): never {
  const [orphaned] = orphans.values();
  if (roots.length === 0) {
    if (orphaned) throw orphaned;
    document.fail('no container can come first: they inherit from or include one another.');
  }
  const names = listNames(roots.map(({ name }) => name));
  return document.fail(
    `several containers could come first. Choose a root: ${names}.`,
    'FIELDS_CHOICE',
  );
}

/** Refuses containers, which come parents first, if none could be read. */
function checkUsable(containers: readonly Container[]): void {
  const broken = new Set<string | null | undefined>();
  for (const { name, base, problem } of containers)
    if (problem ?? broken.has(base)) broken.add(name);
  const problem = containers.find((container) => container.problem)?.problem;
  if (problem && containers.every(({ name, abstract }) => abstract || broken.has(name)))
    throw errorOf(problem);
}

/** The names of the parameters that any container lists. */
function carriedParameters(names: Names): Set<string> {
  const entries = names.containers
    .flatMap(({ element }) => element.all('EntryList'))
    .flatMap(({ children }) => children);
  return new Set(
    entries.flatMap((entry) => names.find('parameter', entry, 'parameterRef')?.name ?? []),
  );
}
