// What the encoder says of an event, step by step, to hold against docs/formats/event-stream.md.
import { builderWord, EventOutline, OUTLINE_WORDS, summaryWord } from '@glast/eds';
import { EVENT_PARTS, type EventPart } from '@glast/lsf';
import { ContributionModel, MAX_CONTRIBUTIONS } from '@glast/lsf/compression/models';
import { ContributionEncoder } from '../../src/compression/contribution-encoder.js';
import { followChain } from '../../src/compression/follow-chain.js';

export interface Step {
  part: EventPart;
  table: string;
  value: number;
  /** `table(context) value`, or `bits(width) value`. */
  text: string;
}

const hex = (word: number) => `0x${(word >>> 0).toString(16)}`;

/** The encoder keeps its models to itself, but resets them all. */
function modelsOf(encoder: ContributionEncoder) {
  const base = Object.getPrototypeOf(ContributionModel.prototype);
  const { reset } = base;
  const models: object[] = [];
  base.reset = function () {
    models.push(this);
  };
  try {
    encoder.reset();
  } finally {
    base.reset = reset;
  }
  return models;
}

/** The steps of the last of some events. A recurring word or a mask is one step. */
export function steps(events: Uint32Array[], { level = 2, side = [], directory = undefined } = {}) {
  const said: Step[] = [];
  const names = new Map<object, string>();
  let part: EventPart;
  function say(table: string, context: number, value: number, shown = String(value)) {
    if (said.length > 10_000) throw new Error('The encoder does not stop.');
    said.push({ part, table, value, text: `${table}(${context}) ${shown}` });
  }
  const symbol = (table, context, value) => say(names.get(table), context, value);
  const bits = (value, width) => width > 0 && say('bits', width, (value >>> 0) % 2 ** width);
  const encoder = new ContributionEncoder(
    { symbol, number: symbol, signed: symbol, bits },
    { begin: (index) => (part = EVENT_PARTS[index]) },
  );
  for (const [name, table] of modelsOf(encoder).flatMap((model) => Object.entries(model))) {
    names.set(table, name);
    if (!table.encode) continue;
    const isMask = ['towers', 'tiles', 'masks', 'maps'].includes(name);
    table.encode = (_, context, value, expected = 0) => {
      const shown = isMask || value >>> 0 > 999_999 ? hex(value) : String(value);
      say(name, context, value, expected === 0 ? shown : `${shown} for ${hex(expected)}`);
    };
  }
  for (const event of events) {
    said.length = 0;
    encoder.encodeSide(Uint32Array.of(...side, 7), side.length);
    const words = Uint32Array.of(-1, -1, -1, ...event, -1, -1);
    const outline = new EventOutline(MAX_CONTRIBUTIONS);
    const saved = new Uint32Array(OUTLINE_WORDS);
    directory?.saveOutline(saved, 0);
    if (directory) outline.restore(saved, 0, 3);
    else followChain(outline, words, 3, 3 + event.length);
    encoder.encodeEvent(words, outline, 3 + event.length, level === 1);
  }
  return said;
}

/** The steps that are charged to one part, or that use the tables named. */
export function only(said: Step[], ...wanted: string[]) {
  return said
    .filter(({ part, table }) => wanted.includes(part) || wanted.includes(table))
    .map(({ text }) => text);
}

/** Splits expected steps, which are parted by semicolons or line ends. */
export function script(text: string) {
  return text
    .replace(/#.*/g, '')
    .split(/[;\n]/)
    .map((step) => step.trim())
    .filter((step) => step !== '');
}

/** An event of contributions with these bodies, each padded to a cell. */
export function chain(...parts: [id: number, body: number[], summary?: number][]) {
  return Uint32Array.from(
    parts.flatMap(([id, body, summary = summaryWord(0)], index) => {
      const padding = Array(-(2 + body.length) & 3).fill(0);
      const length = 2 + body.length + padding.length;
      return [builderWord(id, length, index === parts.length - 1), summary, ...body, ...padding];
    }),
  );
}
