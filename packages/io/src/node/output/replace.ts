import { closeSync, fsyncSync, lstatSync, openSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from '../file-error.js';
import { partialPath, removeNow } from './partial.js';

export interface Move {
  readonly from: string;
  readonly to: string;
}

/**
 * Makes all of the moves and removes the obsolete files, or does nothing. It is synchronous, so no
 * signal handler runs part of the way. Every old file is set aside before a new one takes its name:
 * even a kill leaves no old file beside a new one, and destroys neither.
 */
export function replaceTogether(moves: readonly Move[], obsolete: readonly string[]): void {
  const isAlone = moves.length === 1 && obsolete.length === 0;
  const setAside = (isAlone ? [] : [...obsolete, ...moves.map(({ to }) => to)])
    .filter(
      (path) => lstatSync(path, { throwIfNoEntry: false, bigint: true })?.isDirectory() === false,
    )
    .map((from) => ({ from, to: partialPath(dirname(from)) }));
  const made: Move[] = [];
  for (const move of [...setAside, ...moves]) {
    try {
      renameSync(move.from, move.to);
      made.push(move);
    } catch (cause) {
      for (const { from, to } of made.reverse()) renameSync(to, from);
      throw fileError('write', moves.includes(move) ? move.to : move.from, cause);
    }
  }
  for (const folder of new Set(moves.map(({ to }) => dirname(to)))) syncFolder(folder);
  for (const { to } of setAside) removeNow(to);
}

/** Brings the new names to the disk, where the system can. */
function syncFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some network file systems cannot, and the files are in place all the same.
  }
}
