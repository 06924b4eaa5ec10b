import binaryen from 'binaryen';
import { exportMethods, exposeFields } from './boundary.js';
import { Facts } from './facts.js';
import { Functions } from './functions.js';
import type { Segment } from './image.js';
import { loadProgram } from './program.js';
import type { Code } from './values.js';

export interface CompileOptions {
  /** Traps on an index beyond its array, where JavaScript would go on. It is for tests. */
  readonly checked?: boolean;
}

const { Atomics, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SIMD128, SignExt } =
  binaryen.Features;
const FEATURES = Atomics | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SIMD128 | SignExt;

/** Functions of up to this many nodes are inlined. Node 20 inlines none itself. */
const INLINED_SIZE = 100;

/** Compiles the class that a module exports. The README says what it may do. */
export async function compileKernel(
  path: string,
  { checked = false }: CompileOptions = {},
): Promise<Uint8Array> {
  const program = await loadProgram(path);
  const facts = new Facts();
  for (;;) {
    facts.isStale = false;
    const functions = new Functions(program, facts, checked);
    const fields = exposeFields(functions, program.kernel);
    const exports = exportMethods(functions);
    const segments = functions.image.segments();
    if (facts.isStale) continue;

    const text = `(module
      (import "host" "memory" (memory 1 65536 shared))
      (import "host" "base" (global $base i32))
      ${[...exports, ...functions.definitions, ...installation(segments)].join('\n')})`;
    return assemble(text, JSON.stringify({ bytes: functions.image.byteLength, fields }));
  }
}

/** Copies the image to its base when the module is instantiated. The memory there must be zeros. */
function installation(segments: readonly Segment[]): Code[] {
  const data = segments.map(({ bytes }) => {
    return `(data "${Buffer.from(bytes).toString('hex').replace(/../g, '\\$&')}")`;
  });
  const copies = segments.map(({ address, bytes }, index) => {
    const target = `(i32.add (global.get $base) (i32.const ${address}))`;
    return `(memory.init ${index} ${target} (i32.const 0) (i32.const ${bytes.length}))`;
  });
  return [...data, `(func $install ${copies.join('\n')})`, '(start $install)'];
}

function assemble(text: Code, layout: string): Uint8Array {
  const module = binaryen.parseText(text);
  try {
    module.setFeatures(FEATURES);
    if (!module.validate()) throw new Error('the compiler wrote invalid WebAssembly');
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(0);
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
    // The names of functions show in profiles and in the stack of a trap.
    binaryen.setDebugInfo(true);
    module.optimize();
    module.addCustomSection('layout', new TextEncoder().encode(layout));
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}
