import { type ContainerOptions, defineContainers } from '../define.js';
import { listNames } from '../error.js';
import type { Container, Definition } from '../model.js';
import { baseOf, containerName, ContainerReader } from './containers.js';
import { type Item, SpaceSystem } from './space-system.js';
import { type Element, parseXml } from './xml.js';

/** Options of {@link parseXtce}. */
export interface XtceOptions extends ContainerOptions {
  /** What the `LeadingSize` of a string counts, on which tools disagree. Default `bits`. */
  readonly leadingSize?: 'bits' | 'bytes';
}

/**
 * Reads the telemetry of an XTCE document, version 1.1 or later. The definition holds the root
 * container and all that inherit from it.
 *
 * @throws {@link FieldsError} naming the line, and the element if it is not supported.
 */
export function parseXtce(text: string, options: XtceOptions = {}): Definition {
  const { file, leadingSize = 'bits' } = options;
  const document = parseXml(text, file);
  const items = new SpaceSystem(document).containers;
  const children = new Map<Item | undefined, Item[]>();
  for (const item of items) {
    const base = baseOf(item);
    if (!children.get(base)?.push(item)) children.set(base, [item]);
  }
  const root =
    options.root === undefined
      ? findRoot(document, items, children)
      : namedRoot(document, items, options.root);

  const reader = new ContainerReader(leadingSize);
  const containers: Container[] = [reader.read(root, undefined)];
  // The loop reaches the containers that it adds to the set.
  const family = new Set([root]);
  for (const base of family) {
    for (const child of children.get(base) ?? []) {
      if (family.has(child)) child.element.fail(`${child.name} inherits from itself.`);
      family.add(child);
      containers.push(reader.read(child, base));
    }
  }
  return defineContainers(containers, { file });
}

function namedRoot(document: Element, items: readonly Item[], name: string): Item {
  const root = items.find((item) => containerName(item) === name);
  if (root && !baseOf(root)) return root;
  const names = listNames(items.filter((item) => !baseOf(item)).map(containerName));
  const problem = root ? `${name} continues another container` : `there is no container ${name}`;
  return document.fail(`${problem}. Choose a root: ${names}.`, 'FIELDS_CHOICE');
}

/** The root has no base, and is more than a piece for others to include. */
function findRoot(
  document: Element,
  items: readonly Item[],
  children: ReadonlyMap<Item | undefined, readonly Item[]>,
): Item {
  const included = new Set(
    items.flatMap(({ element, system }) => {
      const entries = element.child('EntryList')?.all('ContainerRefEntry') ?? [];
      return entries.map((entry) => system.resolve('container', entry, 'containerRef'));
    }),
  );
  const baseless = children.get(undefined) ?? [];
  const candidates = baseless.filter((item) => children.has(item) || !included.has(item));
  const parents = candidates.filter((item) => children.has(item));
  const usual = candidates.filter(({ name }) => name === 'CCSDSPacket');
  const root = [usual, parents, candidates].find((list) => list.length === 1)?.[0];
  if (root) return root;
  if (items.length === 0) document.fail('there is no SequenceContainer under TelemetryMetaData.');
  if (candidates.length === 0) {
    document.fail('no container can come first: they inherit from or include one another.');
  }
  const names = listNames(candidates.map(containerName));
  return document.fail(
    `several containers could come first. Choose a root: ${names}.`,
    'FIELDS_CHOICE',
  );
}
