import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { compileKernel } from '../src/index.js';

const BASE = 1 << 16;

export function compileSource(source: string, options = {}) {
  const path = join(scratchFolder(), 'kernel.js');
  writeFileSync(path, source);
  return compileKernel(path, options);
}

/** A module's class as WebAssembly and as JavaScript, each with 64 KiB of memory of its own. */
export async function bothWays(source: string, options = {}) {
  const module = new WebAssembly.Module(await compileSource(source, options));
  const memory = new WebAssembly.Memory({ initial: 4, maximum: 4, shared: true });
  const instanceAt = (base) => new WebAssembly.Instance(module, { host: { memory, base } }).exports;
  const [section] = WebAssembly.Module.customSections(module, 'layout');
  const Kernel = new Function(source.replace('export class', 'return class'))();
  const plainWords = new Uint32Array(BASE / 4);
  return {
    compiled: instanceAt(BASE),
    plain: new Kernel(plainWords),
    words: new Uint32Array(memory.buffer, 0, BASE / 4),
    plainWords,
    layout: JSON.parse(Buffer.from(section).toString()),
    image: new DataView(memory.buffer, BASE),
    instanceAt,
  };
}
