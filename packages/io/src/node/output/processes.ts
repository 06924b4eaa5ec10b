import { readFileSync } from 'node:fs';

/**
 * When a process started, which tells it from a later one with the same id: `0` where the system
 * does not say, and `undefined` if the process has ended.
 */
export function startOf(pid: number): string | undefined {
  if (!(pid > 0)) return undefined;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return undefined;
  }
  try {
    const text = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
    // A killed process stays listed, as a zombie, until its parent has asked after it.
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return '0';
  }
}

/** Random digits for a name. They need only differ, and `node:crypto` is slow to load. */
export function randomHex(digits: number): string {
  return Math.floor(Math.random() * 16 ** digits)
    .toString(16)
    .padStart(digits, '0');
}
