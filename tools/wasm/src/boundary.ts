import type { Functions } from './functions.js';
import { FIELD_BYTES } from './image.js';
import { methodOf } from './members.js';
import { isRevealed, treeOf } from './program.js';
import { type Code, INT32, scalar } from './values.js';

/** Where a public field lies in the image: a 32-bit integer, a typed array, or an object of such. */
export type Layout = number | [kind: string, address: number, length: number] | Fields;

export interface Fields {
  [key: string]: Layout;
}

/** Lays out the public fields of an object, which the host may read and write between calls. */
export function exposeFields(functions: Functions, owner: object): Fields {
  const { facts, image } = functions;
  const fields: Fields = {};
  (Object.entries(owner) as [string, unknown][]).forEach(([key, value], index) => {
    if (isRevealed(key)) return;
    if (ArrayBuffer.isView(value)) {
      fields[key] = [value.constructor.name, image.addressOf(value), (value as Uint8Array).length];
    } else if (typeof value === 'object' && value !== null) {
      fields[key] = exposeFields(functions, value);
    } else {
      facts.vary(image.slotOf(owner, key));
      if (image.bitsOf(owner, key) > INT32) throw new Error(`the public ${key} must fit 32 bits`);
      fields[key] = image.addressOf(owner) + FIELD_BYTES * index;
    }
  });
  return fields;
}

/** Compiles the kernel's public methods, which take and give 32-bit integers and booleans. */
export function exportMethods(functions: Functions): Code[] {
  const { kernel } = functions.program;
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(kernel));
  return names
    .filter((name) => name !== 'constructor' && !isRevealed(name))
    .map((name) => {
      const callee = methodOf({ thing: kernel }, name);
      const values = treeOf(callee.callable).node.params.map(() => scalar(INT32, ''));
      const { label, result } = functions.versionFor(callee, values);
      if (typeof result === 'number' && result > INT32) {
        throw new Error(`the public ${name} must give a number that fits 32 bits: add \`| 0\``);
      }
      return `(export "${name}" (func ${label}))`;
    });
}
