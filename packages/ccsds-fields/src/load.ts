import { decodeText } from '@glast/io';
import { type CsvOptions, parseCsvDefinition } from './csv/parse.js';
import { FieldsError, LIMITS } from './error.js';
import type { Definition } from './model.js';
import { parseXtce, type XtceOptions } from './xtce/parse.js';

/** Options of {@link parseDefinition}. */
export interface DefinitionOptions extends CsvOptions, XtceOptions {}

/**
 * Reads a definition, telling XTCE from CSV by content. Bytes may be UTF-8, UTF-16, or in the
 * encoding that an XML declaration names.
 *
 * @throws {@link FieldsError} naming the line.
 */
export function parseDefinition(
  content: string | Uint8Array,
  options: DefinitionOptions = {},
): Definition {
  const { file, apid, root } = options;
  if (content.length > LIMITS.definitionBytes) {
    const detail = `it is over ${LIMITS.definitionBytes} bytes. Check that it is the right file.`;
    throw new FieldsError('FIELDS_LIMIT', detail, { file });
  }
  const text =
    typeof content === 'string'
      ? content
      : decodeText(content, { file, encoding: declaredEncoding(content) });
  if (text.trim() === '') {
    throw new FieldsError('FIELDS_DEFINITION', 'it is empty. Give an XTCE or CSV file.', { file });
  }
  if (text.trimStart().startsWith('<')) return { ...parseXtce(text, options), apid };
  if (root === undefined) return parseCsvDefinition(text, options);
  const detail = 'a CSV definition has no containers. Leave out the root.';
  throw new FieldsError('FIELDS_CHOICE', detail, { file });
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const [, encoding] = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head) ?? [];
  // Editors save as UTF-8 and leave the declaration: real UTF-16 would not have matched above.
  return encoding === undefined || /^(utf|(us-)?ascii)/i.test(encoding) ? undefined : encoding;
}
