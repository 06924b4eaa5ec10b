import { setFlagsFromString } from 'node:v8';

/** Left to itself, the engine lets spent buffers pile up to several times what is in use. */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=15');
}
