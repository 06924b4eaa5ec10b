import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { format } from 'node:util';
import { expect, it, vi } from 'vitest';
import { parseExamples } from './examples.js';
import { scratchFolder } from './files.js';

/**
 * Declares a test that runs each example of a Markdown page in an empty folder and compares what it
 * logs with the `text` block after it.
 *
 * @param page - The page, relative to the package under test.
 * @param prepare - Puts the files that the examples read into their folder.
 */
export function testExamples(page = 'README.md', prepare?: (folder: string) => void): void {
  const home = process.cwd();
  const examples = parseExamples(readFileSync(page, 'utf8'));
  if (examples.length === 0) throw new Error(`${page} has no ts block followed by a text block`);

  it.each(examples.map((example, index) => ({ ...example, index })))(
    `runs example $index of ${basename(page)}`,
    async ({ code, output, index }) => {
      const program = resolve(home, '.readme', `${basename(page, '.md')}-${index}.ts`);
      mkdirSync(resolve(home, '.readme'), { recursive: true });
      writeFileSync(program, code);
      const lines: string[] = [];
      const log = vi.spyOn(console, 'log').mockImplementation((...values: unknown[]) => {
        lines.push(format(...values));
      });
      const folder = scratchFolder();
      prepare?.(folder);
      process.chdir(folder);
      try {
        await import(program);
      } finally {
        process.chdir(home);
        log.mockRestore();
      }
      expect(lines.join('\n').trimEnd()).toBe(output);
    },
  );
}
