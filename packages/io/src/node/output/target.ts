import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** As many as Linux follows. A longer chain is left for the system to refuse. */
const MAX_LINKS = 40;
const STANDARD_STREAMS = new Map([
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
]);
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/(?:self|${process.pid}))/fd/(\\d+)$`);

/**
 * Where a name leads: a descriptor that this process has open, or the path at the end of its links,
 * which need not exist. Opening a descriptor again by name would erase what it appends to.
 */
export function targetOf(path: string): number | string {
  if (path === '-') return 1;
  for (let links = 0; links < MAX_LINKS; links++) {
    try {
      path = join(realpathSync.native(dirname(path)), basename(path));
      const descriptor = STANDARD_STREAMS.get(path) ?? DESCRIPTOR.exec(path)?.[1];
      if (descriptor !== undefined) return Number(descriptor);
      path = resolve(dirname(path), readlinkSync(path));
    } catch {
      break;
    }
  }
  return path;
}

/**
 * Whether writing to `path` is writing to standard output, as for `-` and `/dev/stdout`.
 *
 * @group Writing
 */
export function isStandardOutput(path: string): boolean {
  return targetOf(path) === 1;
}

/**
 * The name to show for an output: `-` is standard output.
 *
 * @group Writing
 */
export function outputName(path: string): string {
  return path === '-' ? 'standard output' : path;
}
