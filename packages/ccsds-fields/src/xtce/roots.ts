import { listNames } from '../error.js';
import type { Condition } from '../model/conditions.js';
import type { Container } from '../model/definition.js';
import { fixedBits } from '../model/entries.js';
import type { Families } from './families.js';
import type { Item } from './names.js';
import type { Element } from './xml.js';

/** Where the APID ends, and where the length ends. */
const [APID_END, HEADER_END] = [16, 48];

export function namedRoot(document: Element, families: Families, name: string): Item {
  const { heads } = families;
  const root = families.familyOf(heads).find((item) => item.name === name);
  if (root && heads.includes(root)) return root;
  const names = listNames(heads.map((item) => item.name));
  const problem = root ? `${name} continues another container` : `there is no container ${name}`;
  return document.fail(`${problem}. Choose a root: ${names}.`, 'FIELDS_CHOICE');
}

/**
 * The containers that packets start in, the likeliest first. A database may also describe tables
 * and memory dumps, so those that start like a primary header go before the rest.
 *
 * @returns `isClear` is false if there are several, and no children to choose among them by.
 */
export function findRoots(
  families: Families,
  read: (item: Item) => Container,
): { roots: Item[]; isClear: boolean } {
  const { heads } = families;
  const parents = heads.filter((item) => families.childrenOf(item).length > 0);
  const wholes = heads.filter((item) => !families.isPart(item));
  const usual = [...wholes, ...parents].filter(
    ({ element }) => element.attribute('name') === 'CCSDSPacket',
  );
  const wholeParents = parents.filter((item) => !families.isPart(item));
  const startsPackets = (item: Item): boolean => {
    const { apid, hasLength } = headerOf(read(item));
    const tests = (one: Item): boolean => testedNames(read(one).when).includes(apid!);
    // A header may be included as well, but so may a record that starts with a 16-bit tag.
    if (families.isPart(item) && !(apid && hasLength)) return false;
    if (usual.length === 0) return apid !== undefined || hasLength;
    return usual.includes(item) || (apid !== undefined && families.familyOf([item]).some(tests));
  };
  const headed = new Set([...usual, ...parents.filter(startsPackets)]);
  const roots = [[...headed], wholeParents].find(({ length }) => length > 0);
  if (roots) return { roots, isClear: true };
  const last = wholes.length > 0 ? wholes : parents;
  return { roots: last, isClear: last.length === 1 };
}

/** The field of a container that could be the APID, and whether one could be the length. */
function headerOf({ fields }: Container): { apid: string | undefined; hasLength: boolean } {
  let [end, hasLength] = [0, false];
  let apid: string | undefined;
  for (const field of fields) {
    const { offset = 0, offsetFrom = 'previous' } = field;
    const bits = fixedBits(field) ?? NaN;
    end = (offsetFrom === 'previous' ? end : 0) + offset + bits;
    const isWhole = end === HEADER_END && bits === HEADER_END;
    if (isWhole || (end === APID_END && bits >= 11)) apid ??= field.name;
    hasLength ||= isWhole || (end === HEADER_END && bits === 16);
  }
  return { apid, hasLength };
}

function testedNames(condition: Condition | undefined): string[] {
  if (!condition) return [];
  if ('field' in condition) return [condition.field];
  return ('all' in condition ? condition.all : condition.any).flatMap(testedNames);
}
