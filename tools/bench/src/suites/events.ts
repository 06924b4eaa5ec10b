// Reading, checking and making events. No other package reads EBF, so the peers are the least that
// any reader must do, a copy with a byte swap, and the deflate that the other suites compare with.
import { strictEqual } from 'node:assert';
import { deflateSync } from 'node:zlib';
import {
  decodeEvent,
  EventCensus,
  type EventFrame,
  EventParser,
  findFault,
  PacketFileWriter,
  type ParserOptions,
} from '@glast/eds';
import { swapBytes } from '@glast/eds/node';
import { simulateFile } from '@glast/sim';
import { compare } from '../harness.js';

const EVENTS = 20_000;
const CHUNK_BYTES = 1 << 20;

const file = Buffer.concat(Array.from(simulateFile(EVENTS), (chunk) => chunk.slice()));

function parse(options: ParserOptions): void {
  const parser = new EventParser(options);
  for (let at = 0; at < file.length; at += CHUNK_BYTES) {
    parser.push(file.subarray(at, at + CHUNK_BYTES));
  }
  strictEqual(parser.end().events, EVENTS);
}

function parseAnd(onEvent: (frame: EventFrame) => void): () => void {
  return () => parse({ onEvent, swapBytes });
}

const spare = Buffer.alloc(CHUNK_BYTES);
const census = new EventCensus();
const writer = new PacketFileWriter();

await compare(
  `A packet file in memory: ${EVENTS} synthetic events of ${Math.round(file.length / EVENTS)} bytes`,
  { amount: file.length / 1e6, unit: 'MB', rounds: 5 },
  {
    'copy and swap bytes': () => {
      for (let at = 0; at < file.length; at += CHUNK_BYTES) {
        spare.subarray(0, file.copy(spare, 0, at)).swap32();
      }
    },
    'parse, in Node': parseAnd(() => undefined),
    'parse, portable': () => parse({ onEvent: () => undefined }),
    'parse and findFault': parseAnd(({ words, start, end }) =>
      strictEqual(findFault(words, start, end), undefined),
    ),
    'parse and count hits': parseAnd(({ words, start, end }) => census.add(words, start, end)),
    'parse and write again': parseAnd(({ words, start, end }) => {
      writer.add(words, start, end);
      if (writer.byteLength >= CHUNK_BYTES) writer.take();
    }),
    'parse and decodeEvent': parseAnd(({ words, start, end }) => decodeEvent(words, start, end)),
    simulate: () => {
      let bytes = 0;
      for (const chunk of simulateFile(EVENTS)) bytes += chunk.length;
      strictEqual(bytes, file.length);
    },
    'deflateSync level 1': () => deflateSync(file, { level: 1 }),
  },
);
