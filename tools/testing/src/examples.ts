/** A program in a Markdown page, with what it prints. */
export interface Example {
  readonly code: string;
  readonly output: string;
}

/** Finds each `ts` block that has a `text` block as the next block after it. */
export function parseExamples(markdown: string): Example[] {
  const blocks = [...markdown.matchAll(/^```(\w*)\n([^]*?)^```$/gm)];
  return blocks.flatMap(([, language, code], index) => {
    const [, nextLanguage, output] = blocks[index + 1] ?? [];
    if (language !== 'ts' || nextLanguage !== 'text') return [];
    return [{ code: code!, output: output!.trimEnd() }];
  });
}
