import { existsSync, readFileSync } from 'node:fs';

const LIMITS = '/proc/self/limits';

/** The virtual memory that this process may still reserve under `ulimit -v`, which batch systems set. */
export function freeAddressBytes(): number {
  const limits = existsSync(LIMITS) ? readFileSync(LIMITS, 'utf8') : '';
  const limit = /^Max address space +(\d+)/m.exec(limits)?.[1];
  if (limit === undefined) return Infinity;
  const used = /^VmSize:\s+(\d+) kB/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  return Number(limit) - 1024 * Number(used ?? 0);
}
