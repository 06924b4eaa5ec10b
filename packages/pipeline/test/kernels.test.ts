import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeEvent, encodeEvent, PacketFileWriter } from '@glast/eds';
import { GammaCore } from '@glast/gfc';
import { simulateEvents } from '@glast/sim';
import { scratchFolder } from '@glast/testing';
import { compileKernel } from '@glast/wasm';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { AnalysisKernel } from '../src/flight/kernels/analysis.kernel.js';
import { CompressionKernel } from '../src/flight/kernels/compression.kernel.js';
import { ListingKernel } from '../src/flight/kernels/listing.kernel.js';
import { compile, instantiate, reserve } from '../src/flight/kernels/webassembly.js';
import { layOutRow, openRow, PHASE, ROW } from '../src/flight/rows.js';
import { fileOf, fly, packetFile, synthetic } from './helpers.js';

const numRuns = Number(process.env.GLAST_TRIALS ?? 150);
const DATA_BYTES = 1 << 20;
const ROWS = (DATA_BYTES >> 2) - 4096;
const layout = layOutRow({ findingWords: 4, resultWords: 0, tracking: true, sending: true });

/** A kernel that traps on any index beyond an array, and the same as JavaScript. */
async function twins(name: string, Plain) {
  const path = join(import.meta.dirname, `../src/flight/kernels/${name}.kernel.ts`);
  const compiled = compile(Buffer.from(await compileKernel(path, { checked: true })), false);
  const memory = reserve(DATA_BYTES + compiled.bytes, false);
  const words = new Uint32Array(DATA_BYTES >> 2);
  return [
    { kernel: instantiate(compiled, memory, DATA_BYTES), words: new Uint32Array(memory.buffer) },
    { kernel: new Plain(words), words },
  ];
}

function inFourRanges(words: Uint32Array) {
  const event = decodeEvent(words);
  const later = ([, positive, , negative], range) => [
    range,
    positive >> range,
    range,
    negative >> 1,
  ];
  const cal = event.cal.map(({ readouts: [first], ...log }) => ({
    ...log,
    readouts: [first, later(first, 1), later(first, 2), later(first, 3)],
  }));
  return encodeEvent({ ...event, fourRange: true, cal });
}

const sound = [
  ...synthetic(300),
  ...[...simulateEvents(60, { seed: 2, diagnostics: true })].map(({ words }) => words),
  ...synthetic(60, 3).map(inFourRanges),
  encodeEvent({}),
];
const word = fc.oneof(
  fc.integer(),
  fc.constantFrom(0, -1),
  fc.nat(31).map((bit) => 1 << bit),
);
const damaged = fc
  .tuple(
    fc.constantFrom(...sound),
    fc.array(fc.tuple(fc.nat(), fc.nat(30), word), { maxLength: 3 }),
  )
  .map(([event, edits]) => {
    const words = event.slice();
    for (const [place, length, bits] of edits) {
      const at = place % words.length;
      if (length < 20) words[at] ^= bits;
      else words.fill(bits, at, at + length - 19);
    }
    return words;
  });
const batch = fc.array(damaged, { minLength: 1, maxLength: 40, size: 'max' });

/** Puts events into the memory, each with a row. */
function place(words: Uint32Array, events: Uint32Array[]) {
  let at = 4;
  words.fill(0, ROWS, ROWS + 4096);
  return events.map((event, index) => {
    const row = ROWS + index * layout.length;
    words.set(event, at);
    openRow(words, row, at, event.length, PHASE.unchecked, 0);
    return { row, start: at, end: (at += event.length) };
  });
}

const hex = (array) =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('hex');

describe('a compiled kernel does what its JavaScript does', () => {
  it('in listing packets, whatever bytes are changed', async () => {
    const both = await twins('listing', ListingKernel);
    const file = packetFile(sound.slice(0, 30));
    const edit = fc.tuple(fc.nat(file.length - 1), fc.nat(255));
    const offsets = fc.constantFrom(0, 2 ** 32 - 5000, 2 ** 40);
    fc.assert(
      fc.property(fc.array(edit, { size: 'medium' }), offsets, (edits, offset) => {
        const [compiled, plain] = both.map(({ kernel, words }) => {
          const bytes = new Uint8Array(words.buffer, 64);
          bytes.set(file);
          for (const [at, byte] of edits) bytes[at] = byte;
          Object.assign(kernel.bytes, { start: 64, end: 64 + file.length });
          kernel.bytes.offset[0] = offset;
          const count = kernel.list(ROWS, layout.length, 40);
          return [count, kernel.bytes.start, hex(words.subarray(ROWS, ROWS + 4096))];
        });
        expect(compiled).toEqual(plain);
        if (edits.length === 0) expect(plain[0]).toBeGreaterThan(5);
      }),
      { numRuns },
    );
  });

  it('in analysing events, sound or not, under any settings', async () => {
    const both = await twins('analysis', AnalysisKernel);
    const wide = { cal: { emax: 2 ** 31 - 1, layer0RatioLo: 2 ** 30, epass: 2 ** 31 - 1 } };
    const gains = { gainByRange: Array(4).fill(2 ** 18 - 1) };
    const settings = fc.record({
      config: fc.constantFrom(
        'default',
        'legacy2004',
        'flight2008',
        { mask: 0 },
        { ...wide, mask: 0 },
      ),
      calibration: fc.constantFrom('default', gains, { ends: [{ tower: 5, layer: 1, ...gains }] }),
    });
    fc.assert(
      fc.property(batch, settings, (events, options) => {
        const [compiled, plain] = both.map(({ kernel, words }) => {
          Object.assign(kernel.layout, { ...layout, gamma: ROW.findings + 1 });
          GammaCore.configure(kernel.gamma, options);
          place(words, events);
          const isDoubtful = Boolean(kernel.analyse(ROWS, events.length, 0x100));
          kernel.takeCounters();
          return [isDoubtful, hex(words.subarray(ROWS, ROWS + 4096)), hex(kernel.counters)];
        });
        expect(compiled).toEqual(plain);
      }),
      { numRuns },
    );
  });

  it('in compressing them, with their outlines or without, until a stream is full', async () => {
    const [compiled, plain] = await twins('compression', CompressionKernel);
    const side = fc.array(word, { maxLength: 70 });
    const capacity = fc.constantFrom(2000, 1 << 16);
    fc.assert(
      fc.property(batch, side, fc.boolean(), capacity, (events, sideWords, fast, most) => {
        const compress = ({ kernel, words }, isOutlined: boolean) => {
          const placed = place(words, events);
          const analysis = new AnalysisKernel(words);
          Object.assign(analysis.layout, layout);
          analysis.analyse(ROWS, events.length, 0);
          const outlineOf = (row) =>
            isOutlined && words[row + ROW.phase] === PHASE.sound ? row + layout.outline : -1;
          kernel.reset(fast, most);
          kernel.side.set(sideWords);
          const refused = placed.findIndex(
            ({ row, start, end }) => !kernel.tryAdd(start, end, sideWords.length, outlineOf(row)),
          );
          const sizes = [refused, kernel.measure(), ...kernel.bitsByPart];
          return [sizes, hex(kernel.bytes.subarray(0, kernel.close()))];
        };
        const wanted = compress(plain, false);
        expect(compress(compiled, false)).toEqual(wanted);
        expect(compress(compiled, true)).toEqual(wanted);
      }),
      { numRuns },
    );
  });
});

describe('the built package', () => {
  afterEach(() => vi.unstubAllGlobals());

  const writer = new PacketFileWriter();
  for (const words of [...sound, ...fc.sample(damaged, 100)]) writer.add(words);
  const file = writer.take();

  /** Beside its source there are no compiled kernels, so that is the plain JavaScript. */
  async function expectAsPlain(options) {
    const [input, output] = [fileOf(file), join(scratchFolder(), 'downlink.ccsds')];
    const { runFlight } = await import('../dist/index.js');
    const { summary } = await runFlight([input], { ...options, output, onDamage() {} });
    const plain = await fly([input], options);
    expect(summary).toEqual(plain.summary);
    expect(readFileSync(output).equals(plain.bytes)).toBe(true);
  }

  it.each([{}, { keepAll: true, level: 1 }, { plan: 'flight2008', datagramBytes: 1024 }])(
    'runs its three kernels compiled, and writes the same bytes, with %j',
    async (options) => {
      let instances = 0;
      class Instance extends WebAssembly.Instance {
        number = ++instances;
      }
      vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Instance: { value: Instance } }));
      await expectAsPlain(options);
      expect(instances).toBe(3);
    },
  );

  it('writes them without WebAssembly too', async () => {
    await import('../dist/index.js');
    vi.stubGlobal('WebAssembly', undefined);
    await expectAsPlain({ keepAll: true });
  });

  /** The number that a script prints under `ulimit -v`. It is given `pipeline` and the path of `input`. */
  function runLimited(kibibytes: number, script: string, events: Uint32Array[]) {
    const source = `const pipeline = await import('${new URL('../dist/index.js', import.meta.url)}');
      const input = process.argv[2]; ${script}`;
    const words = [process.execPath, fileOf(source, 'limited.mjs'), fileOf(packetFile(events))];
    return Number(execFileSync('sh', ['-c', `ulimit -v ${kibibytes}; exec "$@"`, 'sh', ...words]));
  }

  it.runIf(process.platform === 'linux')('leaves its workers room under ulimit -v', () => {
    const script = `console.log((await pipeline.filterEvents([input], { threads: 4 })).totals.events);`;
    expect(runLimited(12_200_000, script, sound)).toBe(sound.length);
  });

  it.runIf(process.platform === 'linux')('takes few addresses for a change of mode', () => {
    const script = `
      const changes = Array.from({ length: 1400 }, (_, at) => ({ event: at + 1, mode: at % 2 ? 'normal' : 'solar' }));
      const options = { output: input + '.out', keepAll: true, plan: { base: 'default', changes } };
      console.log((await pipeline.runFlight([input], options)).summary.kept);`;
    expect(runLimited(3_000_000, script, synthetic(1500))).toBe(1500);
  });

  it('shows events in memory that is not shared, on one thread', async () => {
    const { filterEvents } = await import('../dist/index.js');
    const kinds = new Set();
    await filterEvents([fileOf(packetFile(sound))], {
      onEvent: ({ words }) => kinds.add(words.buffer.constructor),
    });
    expect([...kinds]).toEqual([ArrayBuffer]);
  });
});
