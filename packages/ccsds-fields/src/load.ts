import { decodeText } from '@glast/io';
import { type CsvOptions, parseCsvDefinition } from './csv/parse.js';
import { FieldsError, LIMITS } from './error.js';
import type { Definition } from './model/definition.js';
import { includesOf } from './xtce/documents.js';
import { readXtce, type XtceOptions } from './xtce/parse.js';
import { type Element, parseXml } from './xtce/xml.js';

/**
 * Options of {@link parseDefinition}.
 *
 * @group Loading definitions
 */
export interface DefinitionOptions extends CsvOptions, XtceOptions {}

/**
 * A file of a definition, in memory.
 *
 * @group Loading definitions
 */
export interface DefinitionFile {
  /** Its name or path, by which messages and `xi:include` know it. */
  readonly name: string;
  /** Its text, or its bytes after any decompression. */
  readonly content: string | Uint8Array;
}

/**
 * Reads a definition, telling XTCE from CSV by content. Bytes may be UTF-8, UTF-16, or in the
 * encoding that an XML declaration names.
 *
 * @throws {@link FieldsError} naming the line.
 * @group Loading definitions
 */
export function parseDefinition(
  content: string | Uint8Array,
  options: DefinitionOptions = {},
): Definition {
  const loader = new Loader(options);
  loader.add(options.file, content);
  return loader.finish();
}

/**
 * Reads a definition that is one spreadsheet, or any number of XTCE files in any order. Their top
 * systems lie side by side, except for those that another of the files includes.
 *
 * @throws {@link FieldsError} naming the file and the line.
 * @group Loading definitions
 */
export function parseDefinitionFiles(
  files: Iterable<DefinitionFile>,
  options: DefinitionOptions = {},
): Definition {
  const loader = new Loader(options);
  for (const { name, content } of files) loader.add(name, content);
  return loader.finish();
}

/** Takes in the files of one definition. */
export class Loader {
  readonly #options: DefinitionOptions;
  readonly #documents: Element[] = [];
  readonly #sheets: { readonly file: string | undefined; readonly text: string }[] = [];
  #bytes = 0;

  constructor(options: DefinitionOptions) {
    this.#options = options;
  }

  /** Adds a file, and gives its `xi:include` elements. */
  add(file: string | undefined, content: string | Uint8Array): Element[] {
    if ((this.#bytes += content.length) > LIMITS.definitionBytes) {
      const detail = `the definition is over ${LIMITS.definitionBytes} bytes. Check that this is the right file.`;
      throw new FieldsError('FIELDS_LIMIT', detail, { file });
    }
    const onGuess = this.#options.onWarning;
    const text =
      typeof content === 'string'
        ? content
        : decodeText(content, { file, onGuess, encoding: declaredEncoding(content) });
    if (text.trim() === '') {
      throw new FieldsError('FIELDS_DEFINITION', 'it is empty. Give an XTCE or CSV file.', {
        file,
      });
    }
    if (!text.trimStart().startsWith('<')) {
      this.#sheets.push({ file, text });
      return [];
    }
    this.#documents.push(parseXml(text, file));
    return includesOf(this.#documents.at(-1)!);
  }

  finish(): Definition {
    const { apid, root, columns } = this.#options;
    const [sheet, second] = this.#sheets;
    const [document, another] = this.#documents;
    const refuse = (detail: string, file?: string): never => {
      throw new FieldsError('FIELDS_CHOICE', detail, { file });
    };
    if (sheet && (second ?? document)) {
      refuse(
        'this is not XTCE, and a spreadsheet describes one kind of packet. Give it alone.',
        sheet.file,
      );
    }
    if (sheet) {
      if (root !== undefined)
        refuse('a CSV definition has no containers. Leave out the root.', sheet.file);
      return parseCsvDefinition(sheet.text, { ...this.#options, file: sheet.file });
    }
    if (!document) return refuse('a definition needs a file. Give XTCE or CSV.');
    if (columns) refuse('an XTCE definition has no columns to map. Leave them out.', document.file);
    const file = another ? this.#options.file : document.file;
    return { ...readXtce(this.#documents, { ...this.#options, file }), apid };
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const [, encoding] = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head) ?? [];
  // Editors save as UTF-8 and leave the declaration: real UTF-16 would not have matched above.
  return encoding === undefined || /^(utf|(us-)?ascii)/i.test(encoding) ? undefined : encoding;
}
