import { GlastError, messageOf } from '@glast/status';
import { SaxesParser } from 'saxes';

/** The largest dump has under 400. */
const MAX_ELEMENTS = 10_000;
const LONGEST_QUOTE = 40;

/** An element of a dump. Letter case is forgiven in names. */
export class Element {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[] = [];
  text = '';

  constructor(name: string, file: string, line: number, attributes: Record<string, string>) {
    this.name = name;
    this.file = file;
    this.line = line;
    this.attributes = attributes;
  }

  is(name: string): boolean {
    return this.name.toLowerCase() === name.toLowerCase();
  }

  /** The one child of this name, if there is one. */
  child(name: string): Element | undefined {
    const [first, second] = this.children.filter((child) => child.is(name));
    return second ? second.refuse('is given twice. Keep one.') : first;
  }

  /** The one child of this name, which must be there. */
  one(name: string): Element {
    return this.child(name) ?? this.refuse(`has no <${name}>. Check that the file is whole.`);
  }

  /** Refuses any other child, because a setting that is silently dropped changes what is kept. */
  allowOnly(names: readonly string[]): this {
    const other = this.children.find((child) => !names.some((name) => child.is(name)));
    return other
      ? other.refuse(`is not known in <${this.name}>. It may be of a later build.`)
      : this;
  }

  /** Its text, or that of an attribute, as a whole number in decimal or as `0x…`. */
  integer(most: number, attribute?: string): number {
    const given = attribute === undefined ? this.text : this.#attribute(attribute);
    const text = given.trim();
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value <= most && this.children.length === 0) return value;
    const what = attribute === undefined ? 'must hold' : `must have as its ${attribute}`;
    const quoted = JSON.stringify(text.slice(0, LONGEST_QUOTE));
    return this.refuse(`${what} a whole number from 0 to ${most}, not ${quoted}.`);
  }

  refuse(predicate: string): never {
    const { name, file, line } = this;
    throw new GlastError('XFC_DUMP', `<${name.slice(0, LONGEST_QUOTE)}> ${predicate}`, {
      file,
      line,
    });
  }

  #attribute(name: string): string {
    const found = Object.entries(this.attributes).find(([key]) => key.toLowerCase() === name);
    return found?.[1] ?? '';
  }
}

export function parseXml(whole: string, file: string): Element {
  // XML allows nothing before its declaration, but editors leave blank lines there.
  const text = whole.trimStart();
  const skipped = whole.slice(0, whole.length - text.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const document = new Element('', file, 0, {});
  const open = [document];
  let count = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++count > MAX_ELEMENTS) throw new Error(`it has over ${MAX_ELEMENTS} elements.`);
    const element = new Element(name, file, skipped + parser.line, attributes);
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (content) => (open.at(-1)!.text += content));
  parser.on('cdata', (content) => (open.at(-1)!.text += content));
  try {
    parser.write(text).close();
  } catch (cause) {
    const fault = messageOf(cause)
      .replace(/^\d+:\d+: /, '')
      .replace(/\.?$/, '.');
    const detail = `this is not valid XML: ${fault} Mend it, or check that it is the right file.`;
    throw new GlastError('XML_SYNTAX', detail, { file, line: skipped + parser.line, cause });
  }
  return document.children[0]!;
}
