import { messageOf } from '@glast/status';
import { IoError } from '../error.js';
import type { Input } from './input.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path.',
  EEXIST: 'a file of that name is in the way. Choose another name.',
  EACCES: 'permission is denied. Check who owns it.',
  EPERM: 'permission is denied. Check who owns it.',
  EROFS: 'the file system is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space.',
};

/** The name to show for an input: `-` is standard input. */
export function inputName(input: Input): string {
  const path = typeof input === 'string' ? input : input.path;
  return path === '-' ? 'standard input' : path;
}

/** Turns an error of `node:fs` into one that names the file and says what to do. */
export function fileError(action: 'read' | 'write', file: string, cause: unknown): IoError {
  const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
  const code = action === 'read' ? 'IO_READ' : 'IO_WRITE';
  return new IoError(code, `cannot ${action}: ${reason}`, { file, cause });
}
