/**
 * Escapes the characters that could steer a terminal or reorder a line: controls and overrides.
 *
 * @group Text
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/**
 * A text as a CSV cell: printable, quoted if need be, and behind an apostrophe if a spreadsheet
 * would take it for a formula.
 *
 * @group Text
 */
export function csvCell(text: string): string {
  const shown = printable(text);
  const isFormula = /^\s*[=+\-@＝＋－＠]/.test(shown) && !/^-\d+(\.\d+)?$/.test(shown);
  const safe = isFormula ? `'${shown}` : shown;
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
