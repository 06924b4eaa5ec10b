import { messageOf } from '@glast/status';
import { IoError } from '../error.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path.',
  EEXIST: 'a file of that name is in the way. Choose another name.',
  EACCES: 'permission is denied. Check who owns it.',
  EPERM: 'permission is denied. Check who owns it.',
  EROFS: 'the file system is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space.',
  EDQUOT: 'the disk quota is used up. Free some space.',
  EFBIG: 'the file is larger than the system allows. Raise the limit, or choose another place.',
  ELOOP: 'its links lead in a circle. Check the path.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  ECONNREFUSED: 'nothing listens there. Start the sender first, or check the address.',
  ECONNRESET: 'the connection broke. Check the sender.',
  ETIMEDOUT: 'the other end does not answer. Check the address.',
  ENOTFOUND: 'there is no such host. Check the address.',
  EADDRINUSE: 'another program listens on that port. Stop it, or choose another port.',
  EADDRNOTAVAIL: 'the host is not an address of this machine. Name one that is, or leave it out.',
};

/**
 * Turns a system error into one that names the file and says what to do.
 *
 * @group Errors
 */
export function fileError(action: 'read' | 'write', file: string, cause: unknown): IoError {
  const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
  const code = action === 'read' ? 'IO_READ' : 'IO_WRITE';
  return new IoError(code, `cannot ${action}: ${reason}`, { file, cause });
}
