import { runInThisContext } from 'node:vm';
import { type Function as FunctionNode, parse, parseExpressionAt, tokTypes } from 'acorn';
import { build } from 'rolldown';
import { Refusal } from './values.js';

export type Callable = (...values: never[]) => unknown;

/** A kernel's module with all that it imports, run as JavaScript so that its tables are filled in. */
export interface Program {
  /** An instance of the class that the module exports. */
  readonly kernel: object;
  /** Whether an array lies on the one that the instance was made with, and so is the whole memory. */
  isMemory(thing: unknown): boolean;
  /** The value of a name at the top level of a module, or of a global. */
  valueOf(name: string): unknown;
  /** Whether a function, or its class, is declared at the top level, and so has captured nothing else. */
  declares(callable: Callable): boolean;
}

type Exports = Record<string, new (memory: Uint32Array) => object>;

const SYNTAX = { ecmaVersion: 'latest' } as const;
const trees = new WeakMap<Callable, { source: string; node: FunctionNode }>();

export async function loadProgram(path: string): Promise<Program> {
  const { output } = await build({
    input: path,
    write: false,
    output: { format: 'cjs' },
  });
  const code = revealPrivateNames(output[0].code);
  const run = runInThisContext(`(exports) => { ${code}\nreturn (name$) => eval(name$); }`) as (
    exports: Exports,
  ) => Program['valueOf'];
  const exports: Exports = {};
  const valueOf = run(exports);
  const [Kernel, ...others] = Object.values(exports);
  if (!Kernel || others.length > 0) throw new Error(`${path} must export one class, and no more`);
  const memory = new Uint32Array(1 << 14);
  // The bundler indents by one tab a level.
  const declares = (callable: Callable): boolean => {
    const text = callable.toString();
    return code.includes(text.startsWith('function') ? `\n${text}` : `\n\t${text}`);
  };
  const isMemory = (thing: unknown): boolean => {
    if (!ArrayBuffer.isView(thing) || thing.buffer !== memory.buffer) return false;
    if (thing.byteLength === memory.byteLength) return true;
    throw new Refusal('a view of the memory must take in all of it');
  };
  return { kernel: new Kernel(memory), isMemory, valueOf, declares };
}

/** A function's name as it was written, without the bundler's suffix. */
export function nameOf({ name }: Callable): string {
  return name.replace(/\$\d+$/, '').replace(/^\$/, '#');
}

/** What a `#name` is called in the program. */
function revealed(name: string): string {
  return `$${name}`;
}

export function isRevealed(name: string): boolean {
  return name.startsWith('$');
}

function revealPrivateNames(code: string): string {
  const characters = code.split('');
  parse(code, {
    ...SYNTAX,
    onToken({ type, start }) {
      if (type === tokTypes.privateId) characters[start] = revealed('');
    },
  });
  return characters.join('');
}

/** The syntax tree of a function, a method or a getter, and the text that its positions are in. */
export function treeOf(callable: Callable): { source: string; node: FunctionNode } {
  if (!trees.has(callable)) {
    const text = callable.toString();
    const source = text.startsWith('function') ? `({ f: ${text} })` : `({ ${text} })`;
    const holder = parseExpressionAt(source, 0, SYNTAX) as unknown as {
      properties: [{ value: FunctionNode }];
    };
    trees.set(callable, { source, node: holder.properties[0].value });
  }
  return trees.get(callable)!;
}
