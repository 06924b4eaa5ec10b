import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

const repository = resolve(import.meta.dirname, '../../..');
const referenceData = resolve(repository, process.env.GLAST_REFERENCE_DATA ?? '../shared/data');

/** Whether the outside test data are at hand. Guard tests with `describe.runIf`. */
export const hasReferenceData: boolean = existsSync(referenceData);

/** The path of an outside test file, such as `ebf/golden.ebf`. */
export function referencePath(name: string): string {
  return join(referenceData, name);
}

/** An empty folder that is removed when the current test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'glast-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
