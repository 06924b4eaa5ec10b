import { printable } from '@glast/io';
import { formatBytes } from './format.js';

const REFRESH_MILLISECONDS = 200;
let lastShown = performance.now();
let visible = false;

/** Shows a passing line on standard error, if that is a terminal. Cheap enough to call often. */
export function showProgress(describe: () => string): void {
  if (!process.stderr.isTTY || performance.now() - lastShown < REFRESH_MILLISECONDS) return;
  lastShown = performance.now();
  visible = true;
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(`\r${printable(describe()).slice(0, width)}\x1b[K`);
}

/** Takes the line away; `forGood` if data are about to be written where it stands. */
export function clearProgress({ forGood = false } = {}): void {
  if (forGood) lastShown = Infinity;
  if (visible) process.stderr.write('\r\x1b[K');
  visible = false;
}

/** An `onProgress` callback for reading a file. */
export function showReading(bytesRead: number, totalBytes: number | undefined): void {
  showProgress(() => {
    const share = totalBytes ? ` (${Math.floor((100 * bytesRead) / totalBytes)}%)` : '';
    return `read ${formatBytes(bytesRead)}${share}`;
  });
}
