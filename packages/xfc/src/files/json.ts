import { formatCount } from '@glast/io';
import { GlastError, messageOf } from '@glast/status';
import { evaluate, type MemberNode, parse, type ValueNode } from '@humanwhocodes/momoa';

/**
 * A parsed file, whose values can be traced to their lines.
 *
 * @group Reading one file
 */
export interface ParsedText {
  /** What it holds. */
  readonly value: unknown;
  /** The line of the member or item that `path` leads to. */
  readonly lineOf: (path: readonly (string | number)[]) => number | undefined;
}

/** The parser keeps the place of every value, which takes far more memory than its text. */
const MAX_VALUES = 120_000;

/**
 * Parses JSON as people write it: with comments and trailing commas, but no key twice.
 *
 * @param file - What messages call it.
 * @throws A `GlastError` that names the file and the line.
 * @group Reading one file
 */
export function parseJson(text: string, file: string): ParsedText {
  if (text.trim() === '') {
    throw new GlastError('JSON_SYNTAX', 'the file is empty. It should hold a JSON object.', {
      file,
    });
  }
  // Every value but the outermost follows one of these marks.
  if (text.length - text.replace(/[,[{]+/g, '').length > MAX_VALUES) {
    const detail = `it has over ${formatCount(MAX_VALUES)} values. Check that it is the right file.`;
    throw new GlastError('JSON_TOO_LARGE', detail, { file });
  }
  try {
    const { body } = parse(text, { mode: 'json5' });
    refuseRepeatedKeys(body, file);
    return { value: evaluate(body), lineOf: (path) => lineOf(body, path) };
  } catch (cause) {
    if (cause instanceof GlastError) throw cause;
    const { line, column } = cause as { line?: number; column?: number };
    const fault =
      cause instanceof RangeError
        ? 'It is nested too deeply.'
        : messageOf(cause).replace(/\.? \(\d+:\d+\)$/, ` at column ${column}.`);
    const detail = `this is not valid JSON. ${fault} Mend it, or check that it is the right file.`;
    throw new GlastError('JSON_SYNTAX', detail, { file, line, cause });
  }
}

/** `JSON.parse` would let the last of two equal keys win, and silently drop the other. */
function refuseRepeatedKeys(node: ValueNode, file: string): void {
  if (node.type === 'Array') for (const { value } of node.elements) refuseRepeatedKeys(value, file);
  if (node.type !== 'Object') return;
  const seen = new Set<string>();
  for (const member of node.members) {
    const key = keyOf(member);
    if (seen.has(key)) {
      const { line } = member.loc.start;
      throw new GlastError('JSON_SYNTAX', `"${key}" is given twice. Keep one.`, { file, line });
    }
    seen.add(key);
    refuseRepeatedKeys(member.value, file);
  }
}

function lineOf(node: ValueNode, path: readonly (string | number)[]): number {
  let { line } = node.loc.start;
  for (const step of path) {
    let child: Pick<MemberNode, 'loc' | 'value'> | undefined;
    if (node.type === 'Object') child = node.members.find((member) => keyOf(member) === step);
    if (node.type === 'Array') child = node.elements[Number(step)];
    if (!child) break;
    line = child.loc.start.line;
    node = child.value;
  }
  return line;
}

function keyOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name;
}
