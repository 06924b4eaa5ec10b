import { readFileSync } from 'node:fs';
import { HOST_IS_LITTLE_ENDIAN } from '../rows.js';
import { freeAddressBytes } from './addresses.js';
import { compile, type Compiled, instantiate, type Memory, reserve } from './webassembly.js';

/** The classes that do the work of each event, and the WebAssembly that the build makes of them. */
const KERNELS = {
  listing: {
    url: new URL('./listing.kernel.wasm', import.meta.url),
    load: async () => (await import('./listing.kernel.js')).ListingKernel,
  },
  analysis: {
    url: new URL('./analysis.kernel.wasm', import.meta.url),
    load: async () => (await import('./analysis.kernel.js')).AnalysisKernel,
  },
  compression: {
    url: new URL('./compression.kernel.wasm', import.meta.url),
    load: async () => (await import('./compression.kernel.js')).CompressionKernel,
  },
};

export type KernelName = keyof typeof KERNELS;

type Kernel<Name extends KernelName> = InstanceType<
  Awaited<ReturnType<(typeof KERNELS)[Name]['load']>>
>;

/** The memory of a run: the chain's data, and then each thread's copy of each compiled kernel. */
export interface Space {
  readonly memory: Memory;
  /** With where the first thread's copy lies. One that is not here runs as JavaScript. */
  readonly kernels: Partial<Record<KernelName, Compiled & { readonly base: number }>>;
}

/** The addresses that V8 reserves for a WebAssembly memory, and for a thread, which aborts without. */
const [GUARDED_BYTES, THREAD_BYTES] = [10 * 2 ** 30, 2 ** 30];

/** Kept from run to run, with the machine code that V8 has made for them. */
const loaded: Record<string, Compiled> = {};

/** Without WebAssembly, a run is slower and gives the same results. */
export function createSpace(dataBytes: number, threads: number, names: KernelName[]): Space {
  try {
    const hasRoom = freeAddressBytes() > GUARDED_BYTES + threads * THREAD_BYTES;
    // WebAssembly's words are little-endian, and a typed array's are the host's.
    if (hasRoom && HOST_IS_LITTLE_ENDIAN) return compiledSpace(dataBytes, threads, names);
  } catch {
    // It is turned off, its memory was refused, or a bundler has left its files behind.
  }
  const buffer = new (threads > 1 ? SharedArrayBuffer : ArrayBuffer)(dataBytes);
  return { memory: { buffer }, kernels: {} };
}

/** Makes a thread's one instance of a kernel. */
export async function openKernel<Name extends KernelName>(
  { memory, kernels }: Space,
  name: Name,
  thread: number,
): Promise<Kernel<Name>> {
  const compiled = kernels[name];
  const kernel = compiled
    ? instantiate(compiled, memory, compiled.base + thread * compiled.bytes)
    : new (await KERNELS[name].load())(new Uint32Array(memory.buffer));
  return kernel as Kernel<Name>;
}

function compiledSpace(dataBytes: number, threads: number, names: KernelName[]): Space {
  const kernels: Space['kernels'] = {};
  const shared = threads > 1;
  let base = dataBytes;
  for (const name of names) {
    const { url } = KERNELS[name];
    const compiled = (loaded[`${name} ${shared}`] ??= compile(readFileSync(url), shared));
    kernels[name] = { ...compiled, base };
    base += threads * compiled.bytes;
  }
  return { memory: reserve(base, shared), kernels };
}
