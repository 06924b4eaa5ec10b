import { listNames } from '../error.js';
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
  // A header that others include is a root too, if its children are packets.
  const hasOwnChildren = (item: Item): boolean =>
    families.childrenOf(item).some((child) => !families.isIncluded(child));
  const headed = parents.filter((item) => hasOwnChildren(item) && hasHeader(read(item)));
  const roots = [[...new Set([...usual, ...headed])], wholeParents].find(
    ({ length }) => length > 0,
  );
  if (roots) return { roots, isClear: true };
  const last = wholes.length > 0 ? wholes : parents;
  return { roots: last, isClear: last.length === 1 };
}

/** Whether a container has a field that could be the APID, the length or the whole header. */
function hasHeader({ fields }: Container): boolean {
  let end = 0;
  for (const field of fields) {
    const { offset = 0, offsetFrom = 'previous' } = field;
    const bits = fixedBits(field) ?? NaN;
    end = (offsetFrom === 'previous' ? end : 0) + offset + bits;
    if (end === APID_END && bits >= 11) return true;
    if (end === HEADER_END && (bits === 16 || bits === HEADER_END)) return true;
  }
  return false;
}
