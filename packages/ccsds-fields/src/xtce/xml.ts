import { describePlace } from '@glast/status';
import { SaxesParser } from 'saxes';
import { FieldsError, type FieldsStatus, LIMITS } from '../error.js';

/** Elements that describe, document or monitor a value, and never change it. */
const DESCRIPTIVE = new Set([
  ...['LongDescription', 'ShortDescription', 'AliasSet', 'AncillaryDataSet', 'UnitSet'],
  ...['DefaultAlarm', 'ContextAlarmList', 'BinaryContextAlarmList', 'ValidRange', 'ValidRangeSet'],
  ...['ToString', 'SizeRangeInCharacters', 'TimeAssociation'],
  ...['ErrorDetectCorrect', 'DefaultRateInStream', 'RateInStreamSet'],
]);

/** An XML element, known by its local name whatever its namespace. */
export class Element {
  readonly children: Element[] = [];
  text = '';

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly file: string | undefined,
    readonly line: number,
  ) {}

  /** An element at the same place, with other content. */
  with(attributes: Element['attributes'], children: readonly Element[]): Element {
    const copy = new Element(this.name, attributes, this.file, this.line);
    copy.text = this.text;
    for (const child of children) copy.children.push(child);
    return copy;
  }

  /** The file and the line, for a message. */
  get place(): string {
    return describePlace({ file: this.file, line: this.line });
  }

  child(name: string): Element | undefined {
    return this.children.find((child) => child.name === name);
  }

  requiredChild(name: string): Element {
    return this.child(name) ?? this.fail(`${this.name} has no ${name}. Add one.`);
  }

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The children that are not mere description. */
  significant(): Element[] {
    return this.children.filter(({ name }) => !DESCRIPTIVE.has(name));
  }

  /** Refuses any child that is neither description nor one of `names`. */
  allowOnly(...names: string[]): this {
    for (const child of this.significant()) if (!names.includes(child.name)) child.unsupported();
    return this;
  }

  /** The children, which must all be called `name`. */
  listOf(name: string): Element[] {
    return this.allowOnly(name).all(name);
  }

  attribute(name: string): string | undefined {
    return this.attributes[name]?.trim();
  }

  required(name: string): string {
    return this.attribute(name) ?? this.fail(`${this.name} has no ${name} attribute. Add one.`);
  }

  number(name: string, fallback?: number): number {
    if (fallback !== undefined && this.attribute(name) === undefined) return fallback;
    return this.#toNumber(this.required(name), `the ${name} of ${this.name}`);
  }

  textAsNumber(): number {
    return this.#toNumber(this.text.trim(), this.name);
  }

  flag(name: string, fallback: boolean): boolean {
    return this.choice(name, { true: true, 1: true, false: false, 0: false }) ?? fallback;
  }

  /** Looks an attribute up among keys in lower case and without punctuation. */
  choice<const Result>(name: string, options: Record<string, Result>): Result | undefined {
    const text = this.attribute(name);
    if (text === undefined) return undefined;
    const key = text.toLowerCase().replace(/[^a-z\d]/g, '');
    return Object.hasOwn(options, key) ? options[key] : this.unsupported(`${name}="${text}"`);
  }

  fail(detail: string, code: FieldsStatus = 'FIELDS_DEFINITION'): never {
    throw new FieldsError(code, detail, { file: this.file, line: this.line });
  }

  unsupported(feature?: string): never {
    const what = feature === undefined ? this.name : `${this.name} with ${feature}`;
    const detail = `${what} is not supported, and ignoring it could change a value. Replace it.`;
    return this.fail(detail, 'FIELDS_UNSUPPORTED');
  }

  #toNumber(text: string, what: string): number {
    const value = text === '' ? NaN : Number(text);
    return Number.isFinite(value) ? value : this.fail(`${what} is "${text}". Give a number.`);
  }
}

/** Parses XML. No entity that a document declares is expanded, so none can fetch or multiply. */
export function parseXml(text: string, file: string | undefined): Element {
  const parser = new SaxesParser({ position: true, xmlns: false });
  const document = new Element('the document', {}, file, 1);
  const open = [document];
  // XML allows nothing before its declaration, but pasted files often have a blank line there.
  const body = text.trimStart();
  const skippedLines = text.slice(0, text.length - body.length).split('\n').length - 1;
  let elements = 0;
  let line = 1;
  const refuse = (code: FieldsStatus, detail: string): never => {
    throw new FieldsError(code, detail, { file, line: parser.line + skippedLines });
  };
  const addText = (part: string): void => {
    const element = open.at(-1)!;
    if (element.children.length === 0) element.text += part;
  };

  parser.on('opentagstart', () => (line = parser.line + skippedLines));
  parser.on('opentag', ({ name, attributes }) => {
    if (++elements > LIMITS.elements || open.length > LIMITS.depth) {
      const limits = `${LIMITS.elements} elements or ${LIMITS.depth} levels`;
      refuse('FIELDS_LIMIT', `the XML has over ${limits}. Split the definition.`);
    }
    const element = new Element(name.slice(name.indexOf(':') + 1), attributes, file, line);
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '');
    if (reason === 'undefined entity') {
      refuse('FIELDS_UNSUPPORTED', 'an XML entity is never expanded. Write its text in its place.');
    }
    refuse('FIELDS_DEFINITION', `this is not well-formed XML (${reason}). Mend the file.`);
  });
  parser.write(body).close();
  return document.children[0]!;
}
