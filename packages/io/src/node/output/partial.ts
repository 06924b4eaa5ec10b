import { rmSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { randomHex, startOf } from './processes.js';

/** The first six digits are the id of the process that writes it. */
const PARTIAL = /^\.glast-([\da-f]{6})[\da-f]{6}\.partial$/;
const unfinished = new Set<string>();
let made = parseInt(randomHex(6), 16);

/** A new name in `folder` for a file that is not finished. */
export function partialPath(folder: string): string {
  const digits = (value: number): string => (value % 16 ** 6).toString(16).padStart(6, '0');
  return join(folder, `.glast-${digits(process.pid)}${digits(made++)}.partial`);
}

/** Has `path` removed if the process exits first, until {@link removeNow}. */
export function removeAtExit(path: string): void {
  if (unfinished.size === 0) process.once('exit', removeAll);
  unfinished.add(path);
}

export function removeNow(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next writer tells of it, and the error that led here matters more.
  }
  unfinished.delete(path);
  if (unfinished.size === 0) process.off('exit', removeAll);
}

function removeAll(): void {
  for (const path of unfinished) removeNow(path);
}

/**
 * The paths of the unfinished files that killed processes left in a folder.
 *
 * @group Folders
 */
export async function findLeftovers(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  const isLeft = (name: string): boolean => {
    const owner = PARTIAL.exec(name)?.[1];
    return owner !== undefined && startOf(parseInt(owner, 16)) === undefined;
  };
  return names.filter(isLeft).map((name) => join(folder, name));
}
