import { LIMITS } from '../error.js';
import type { Element } from './xml.js';

/** A path with forward slashes, and without steps that lead nowhere. */
export function tidy(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[\\/]/)) {
    if (step === '..' && ![undefined, '', '..'].includes(steps.at(-1))) steps.pop();
    else if (step !== '.' && (step !== '' || steps.length === 0)) steps.push(step);
  }
  return steps.join('/');
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The `xi:include` elements of a document. */
export function includesOf(element: Element, found: Element[] = []): Element[] {
  if (element.name === 'include') found.push(element);
  else for (const child of element.children) includesOf(child, found);
  return found;
}

/** The file that an `xi:include` names. It has to lie beside or below the including one. */
export function includedPath(include: Element, includer = include.file ?? ''): string {
  include.choice('parse', { xml: true });
  const href = include.required('href');
  const path = tidy(
    href.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
  if (/^(\/|\.\.(\/|$)|[a-z][\w+.-]*:|$)/i.test(path)) refuseOutsider(include);
  const from = tidy(includer);
  return from.slice(0, from.length - lastStep(from).length) + path;
}

export function refuseOutsider(include: Element): never {
  const href = include.required('href');
  return include.fail(
    `only files beside or below this one can be included, not ${href}. Move it, or give it as a definition too.`,
  );
}

/** Writes out the inclusions, and gives the documents that no other includes. */
export function assemble(documents: readonly Element[]): Element[] {
  const byPath = new Map(documents.map((top) => [tidy(top.file ?? ''), top]));
  const included = new Set<Element>();
  const find = (include: Element): Element => {
    const path = includedPath(include);
    // Files that were dropped on a page have lost their folders.
    const loose = (): Element | undefined => byPath.get(lastStep(path));
    const top = byPath.get(path) ?? loose();
    return top ?? include.fail(`it includes ${path}, which is not among the files. Add it.`);
  };
  for (const top of documents) for (const include of includesOf(top)) included.add(find(include));

  const met = new Set<Element>();
  let elements = 0;
  const expand = (element: Element, depth: number): Element => {
    if (++elements > LIMITS.elements) {
      element.fail(`the files have over ${LIMITS.elements} elements. Use fewer.`, 'FIELDS_LIMIT');
    }
    if (depth > LIMITS.depth) {
      element.fail(
        `this file includes itself, or has over ${LIMITS.depth} levels.`,
        'FIELDS_LIMIT',
      );
    }
    if (element.name === 'include') {
      met.add(find(element));
      return expand(pointedAt(element, find(element)), depth + 1);
    }
    const children = element.children.map((child) => expand(child, depth + 1));
    // A file that is included twice has to be two sets of elements, each in its own system.
    return included.size === 0 ? element : element.with(element.attributes, children);
  };
  const tops = documents.filter((top) => !included.has(top));
  const all = tops.map((top) => expand(top, 0));
  // What only a circle of files includes would otherwise be lost without a word.
  for (const top of included) if (!met.has(top)) expand(top, 0);
  return all;
}

/** Follows an `xpointer` that counts children, such as `element(/1/2)`. */
function pointedAt(include: Element, top: Element): Element {
  const pointer = include.attribute('xpointer');
  if (pointer === undefined) return top;
  const [, path] =
    /^element\(\/1((?:\/\d+)*)\)$/.exec(pointer) ?? include.unsupported(`xpointer="${pointer}"`);
  return path!
    .split('/')
    .slice(1)
    .reduce(
      (parent, step) =>
        parent.children[Number(step) - 1] ?? include.fail(`${pointer} points at nothing. Mend it.`),
      top,
    );
}
