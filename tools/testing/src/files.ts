import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

const repository = resolve(import.meta.dirname, '../../..');
const referenceData = resolve(repository, process.env.GLAST_REFERENCE_DATA ?? '../shared/data');

/** Whether the outside test data are at hand. Guard tests with `describe.runIf`. */
export const hasReferenceData: boolean = existsSync(referenceData);

/** The path of an outside test file, such as `ebf/golden.ebf`. */
export function referencePath(name: string): string {
  return join(referenceData, name);
}

/** A folder that is removed when the current test ends. It holds `files`, by path; an object is written as JSON. */
export function scratchFolder(files: Record<string, string | Uint8Array | object> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'glast-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isRaw ? content : JSON.stringify(content));
  }
  return folder;
}
