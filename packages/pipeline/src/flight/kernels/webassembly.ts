/** The part of WebAssembly's API that is used here. Node's types lack it. */
interface WebAssemblyApi {
  readonly Module: {
    new (bytes: Uint8Array): object;
    customSections(module: object, name: string): ArrayBuffer[];
  };
  readonly Memory: new (pages: { initial: number; maximum: number; shared: boolean }) => Memory;
  readonly Instance: new (module: object, imports: object) => { readonly exports: object };
}

/** It is a plain object where nothing is compiled. */
export interface Memory {
  readonly buffer: ArrayBufferLike;
}

/** Where a public field lies in a kernel's image: an integer, a typed array, or an object of such. */
type Field = number | [kind: keyof typeof ARRAYS, address: number, length: number] | Fields;

interface Fields {
  readonly [key: string]: Field;
}

/** A kernel as the build compiled it. It can be sent to a worker, which then shares its code. */
export interface Compiled {
  readonly module: object;
  /** The size of the image that holds the objects of one instance. */
  readonly bytes: number;
  readonly fields: Fields;
}

declare const WebAssembly: WebAssemblyApi;

const PAGE_BYTES = 1 << 16;
const MEMORY_IMPORT = '\x04host\x06memory\x02';
const ARRAYS = { Uint8Array, Int32Array, Uint32Array, Float64Array };

export function compile(code: Buffer, shared: boolean): Compiled {
  // A module must say which kind of memory it imports, in the byte after that import's name and type.
  code[code.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length] = shared ? 3 : 1;
  const module = new WebAssembly.Module(code);
  const [layout] = WebAssembly.Module.customSections(module, 'layout');
  return { ...(JSON.parse(new TextDecoder().decode(layout)) as Compiled), module };
}

export function reserve(bytes: number, shared: boolean): Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
}

/**
 * Gives an object with the public methods and fields of the kernel's class. Booleans come as 0 and 1.
 *
 * @param base - Where to put its image. The memory there must not have been used.
 */
export function instantiate({ module, fields }: Compiled, memory: Memory, base: number): object {
  const { exports } = new WebAssembly.Instance(module, { host: { memory, base } });
  return Object.assign(mirror(fields, memory.buffer as ArrayBuffer, base), exports);
}

function mirror(fields: Fields, buffer: ArrayBuffer, base: number): object {
  const describe = (field: Field): PropertyDescriptor => {
    if (Array.isArray(field)) {
      const [kind, address, length] = field;
      return { value: new ARRAYS[kind](buffer, base + address, length) };
    }
    if (typeof field === 'object') return { value: mirror(field, buffer, base) };
    const cell = new Int32Array(buffer, base + field, 1);
    return { get: () => cell[0], set: (value: number) => void (cell[0] = value) };
  };
  const object = {};
  for (const [key, field] of Object.entries(fields)) {
    Object.defineProperty(object, key, { ...describe(field), enumerable: true });
  }
  return object;
}
