import { messageOf } from '@glast/status';
import type { ArenaPlan } from '../arenas/arena.js';
import { ControlBlock } from '../control/block.js';
import { MemoryError } from '../error.js';
import { type Kind, refusalsOf } from './refusals.js';
import type { MemoryHandle, MemoryOptions } from '../options.js';

/** Gets the memory of a new pool or ring. Zeroed, it is in the state `created`. */
export function createHandle<Layout>(
  kind: Kind,
  options: Required<MemoryOptions>,
  layout: Layout,
  plan: ArenaPlan,
  bytes: Uint8Array | undefined,
): MemoryHandle<Layout> {
  const Memory = options.shared ? SharedArrayBuffer : ArrayBuffer;
  const refuse = refusalsOf(kind, options.name);
  if (bytes && !(bytes.length >= plan.bytes && (isShared(bytes.buffer) || !options.shared))) {
    const sharing = options.shared ? ' of a SharedArrayBuffer' : '';
    throw refuse('option', `bytes must be at least ${plan.bytes} bytes${sharing}`);
  }
  try {
    const place = bytes
      ? { buffer: bytes.buffer, byteOffset: bytes.byteOffset }
      : { buffer: new Memory(plan.bytes) };
    const control = new Memory(ControlBlock.byteLength(plan, options.maxWaiters));
    return { kind: kind.noun, options, layout, ...place, control };
  } catch (cause) {
    const detail = `cannot get ${plan.bytes} bytes of memory: ${messageOf(cause)}`;
    throw refuse('memory', detail, { cause });
  }
}

export function checkHandle({ noun, handle: status }: Kind, handle: MemoryHandle): void {
  if (handle?.kind !== noun || !isShared(handle.buffer) || !isShared(handle.control)) {
    throw new MemoryError(status, `cannot attach: pass the handle of a shared ${noun}`);
  }
}

function isShared(buffer: unknown): boolean {
  return typeof SharedArrayBuffer !== 'undefined' && buffer instanceof SharedArrayBuffer;
}
