import { describe, expect, it } from 'vitest';
import { bothWays, compileSource } from './support.js';

/** Calls `run` on both with each number in turn, and gives what they agree on. */
async function agreed(source: string, ...inputs: number[]) {
  const { compiled, plain, words, plainWords } = await bothWays(source);
  const results = inputs.map((input) => compiled.run(input));
  expect(results).toEqual(inputs.map((input) => Number(plain.run(input))));
  expect(Buffer.compare(new Uint8Array(words), new Uint8Array(plainWords))).toBe(0);
  return results;
}

describe('a kernel', () => {
  it('runs loops, with their jumps', async () => {
    const source = `export class Kernel { run(limit) {
      let sum = 0;
      rows: for (let row = 0; ; row++) {
        let column = 0;
        do {
          if (row === limit) break rows;
          if (column === row) continue rows;
          if (column % 2) continue;
          sum += 10 * row + column;
        } while (++column < 3);
      }
      while (sum > 100) sum -= 100;
      return sum | 0;
    } }`;
    expect(await agreed(source, 0, 3, 5)).toEqual([0, 30, 74]);
  });

  it('evaluates from left to right, and only what it must', async () => {
    const source = `export class Kernel {
      #log = 0;
      #note(digit) { this.#log = (10 * this.#log + digit) | 0; return digit; }
      run(x) {
        this.#log = 0;
        const mixed = x + x++ * this.#log + this.#note(1) * this.#log + x;
        if (this.#note(2) > x || (x > 3 && !this.#note(3))) this.#note(4);
        x &&= this.#note(5);
        return (100 * this.#log + mixed) | 0;
      }
    }`;
    expect(await agreed(source, -1, 1, 7)).toEqual([12_400, 12_504, 123_516]);
  });

  it('takes tables, classes, getters, defaults and destructuring from its module', async () => {
    const source = `
      const SQUARES = Int16Array.from({ length: 9 }, (_, n) => -n * n);
      const LIMITS = { inner: { most: 40 } };
      class Counter { count = 1; add(step = 1) { this.count += step; } get double() { return 2 * this.count; } }
      class Capped extends Counter {
        add(step) { super.add(step); const { inner: { most } } = LIMITS; if (this.count > most) this.count = most; }
      }
      export class Kernel {
        #counters = [new Counter(), new Capped()];
        run(n) {
          let sum = 0;
          for (const counter of this.#counters) { counter.add(-SQUARES[n]); counter.add(); sum += counter?.double ?? 0; }
          return sum | 0;
        }
      }`;
    expect(await agreed(source, 3, 8)).toEqual([44, 232]);
  });

  it('follows objects that trade places', async () => {
    const source = `
      class Box { items = new Uint8Array(4); count = 0; put(item) { this.items[this.count++ & 3] = item; } }
      export class Kernel {
        #spare = new Box();
        #boxes = [new Box(), new Box()];
        run(item) {
          const box = this.#boxes[item & 1];
          box.put(item);
          this.#boxes[item & 1] = this.#spare;
          this.#spare = box;
          return (1000 * box.count + box.items[0]) | 0;
        }
      }`;
    expect(await agreed(source, 2, 4, 7, 259, 6)).toEqual([1002, 1004, 1007, 2004, 2002]);
  });

  it('moves bytes as typed arrays and views do', async () => {
    const source = `export class Kernel {
      #memory; #bytes = new Uint8Array(12); #view = new DataView(this.#bytes.buffer); #copy = new Uint8Array(12);
      constructor(words) { this.#memory = new DataView(words.buffer); }
      run(word) {
        this.#bytes.fill(0);
        this.#view.setInt32(1, word);
        this.#bytes.copyWithin(6, 2, 5);
        this.#copy.set(this.#bytes);
        this.#memory.setUint32(9, word);
        this.#memory.setUint8(20, word);
        return this.#memory.getInt32(9, true) ^ (this.#view.getInt32(0) & 0xff) ^ (this.#copy[8] << 16);
      }
    }`;
    expect(await agreed(source, 0x0102_0384, -2)).toEqual([0x8487_0202 | 0, 0xfe01_ff00 | 0]);
  });

  it('compares with numbers that are not finite', async () => {
    const source = `export class Kernel {
      run(x) { return x < Infinity && x > -Infinity && !(x < NaN) && x < 1e300; }
    }`;
    expect(await agreed(source, 5)).toEqual([1]);
  });

  it('shows its public fields to the host, and gives each instance its own', async () => {
    const { compiled, layout, image, instanceAt } = await bothWays(`export class Kernel {
      settings = { step: 2 }; table = Int32Array.of(5, 6); #hidden = 0;
      run() { return (this.#hidden = (this.#hidden + this.settings.step + this.table[1]) | 0); }
    }`);
    const { settings, table } = layout.fields;
    expect(Object.keys(layout.fields)).toEqual(['settings', 'table']);
    expect(table).toEqual(['Int32Array', expect.any(Number), 2]);
    expect(compiled.run()).toBe(8);
    image.setInt32(settings.step, 100, true);
    image.setInt32(table[1] + 4, 1000, true);
    expect([instanceAt(2 << 16).run(), compiled.run()]).toEqual([8, 1108]);
  });

  it('traps where it would throw, and when checked at an index beyond an array', async () => {
    const source = `const TABLE = new Uint8Array(3);
      export class Kernel { run(at) { if (at === 9) throw new Error(\`no \${at}\`); return TABLE[at]; } }`;
    const { compiled } = await bothWays(source, { checked: true });
    expect(compiled.run(2)).toBe(0);
    for (const at of [9, 3, -1]) expect(() => compiled.run(at)).toThrow(WebAssembly.RuntimeError);
  });
});

it.each([
  [
    'const list = [x]; return list[x];',
    /run cannot be compiled: .* no ArrayExpression, in `.*\[x\]/,
  ],
  ['return new Uint8Array(x).length;', /no NewExpression/],
  ['return Math.sqrt(x) | 0;', /sqrt is neither/],
  ['return add(x);', /neither a declared function/],
  ['return (x > 0 ? 1 : undefined) ?? 2;', /a number or a boolean is needed/],
  ['let y; if (x) y = 1; return y ?? 2;', /only a variable that starts as a number/],
  ['total += x; return total | 0;', /only a variable that starts as a number/],
  ['return (maybe(x) ?? 2) | 0;', /must always return a number/],
  ['return (sometimes(x) ?? 2) | 0;', /must always return a number/],
  ['return POINTS[x].y;', /always an object of one class/],
  ['return LISTS[x].length;', /always an object of one class/],
  ['return isEven(x);', /isEven calls itself/],
  ['this.#words.fill(0);', /of the kernel's own is needed/],
  ['return this.#rest[x] | 0;', /must take in all of it/],
  ['return x + 1;', /must give a number that fits 32 bits/],
])('refuses `%s`', async (body, message) => {
  const source = `let total = 0;
    const POINTS = [{ y: 1 }, { y: 2 }];
    const LISTS = [new Uint8Array(1), new Uint8Array(2)];
    const add = ((step) => function add(value) { return value + step; })(Date.now());
    function maybe(x) { if (x) return; return 1; }
    function sometimes(x) { if (x) return 1; }
    function isEven(x) { if (x > 0) return !isEven(x - 1); return true; }
    export class Kernel {
      #words; #rest;
      constructor(words) { this.#words = words; this.#rest = words.subarray(4); }
      run(x) { ${body} }
    }`;
  await expect(compileSource(source).then(() => 'compiled')).rejects.toThrow(message);
});
