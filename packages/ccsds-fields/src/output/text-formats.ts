import type { Packet } from '@glast/ccsds';
import { csvCell, printable } from '@glast/io';
import type { Matcher } from '../layout/matcher.js';
import { perTarget, type Target } from '../layout/target.js';
import type { Value } from '../model/definition.js';
import { headingOf } from './table.js';
import type { TextBuffer } from './text-buffer.js';

/** Writes the line of a packet that has just been matched. */
export type LineWriter = (packet: Packet, target: Target) => void;

/** Starts a text: writes any heading, and gives the writer of its lines. */
export type TextFormat = (matcher: Matcher, text: TextBuffer) => LineWriter;

function jsonString(text: string | null): string {
  return printable(JSON.stringify(text));
}

/** What JSON has no exact number for is written as a string. */
function addJson(text: TextBuffer, value: Value): void {
  if (typeof value === 'number') {
    if (Number.isFinite(value)) text.addNumber(value);
    else text.add(`"${value}"`);
  } else if (typeof value === 'string') text.add(jsonString(value));
  else if (typeof value === 'bigint') {
    text.add(Number.isSafeInteger(Number(value)) ? String(value) : `"${value}"`);
  } else if (value instanceof Uint8Array) {
    text.add('"');
    text.addHex(value);
    text.add('"');
  } else if (Array.isArray(value)) {
    text.add('[');
    for (let index = 0; index < value.length; index++) {
      if (index > 0) text.add(',');
      addJson(text, value[index]!);
    }
    text.add(']');
  } else text.add(String(value));
}

export const jsonLines: TextFormat = ({ frame, selection: { raw } }, text) => {
  const keysOf = perTarget(({ layout: { container, columns } }) => ({
    opening: text.prepare(`,"container":${jsonString(container)},"fields":{`),
    keys: columns.map(({ name }, index) => text.prepare(`${index ? ',' : ''}${jsonString(name)}:`)),
  }));
  return (packet, target) => {
    const { opening, keys } = keysOf(target);
    text.add('{"index":');
    text.addNumber(packet.index);
    text.add(',"apid":');
    text.addNumber(packet.apid);
    text.addPrepared(opening);
    for (let column = 0; column < keys.length; column++) {
      text.addPrepared(keys[column]!);
      addJson(text, target.sources[column]!.value(frame, raw));
    }
    text.add('}}\n');
  };
};

function addCsv(text: TextBuffer, value: Value): void {
  if (typeof value === 'number') text.addNumber(value);
  else if (typeof value === 'string') text.add(csvCell(value));
  else if (value instanceof Uint8Array) text.addHex(value);
  else if (Array.isArray(value)) {
    text.add('"');
    const start = text.length;
    addJson(text, value);
    text.doubleQuotesFrom(start);
    text.add('"');
  } else if (value !== null) text.add(String(value));
}

export const csv: TextFormat = (matcher, text) => {
  const {
    frame,
    selection: { raw },
  } = matcher;
  const { ownNames, columns } = headingOf(matcher.layouts());
  const places = new Map(columns.map(({ name }, place) => [name, place]));
  text.add(`${[...ownNames, ...places.keys()].map(csvCell).join(',')}\n`);

  const cellsOf = perTarget(({ layout, sources }) => {
    const placed = sources
      .map((source) => ({ source, place: places.get(source.column.name)! }))
      .sort((left, right) => left.place - right.place);
    const commasTo = (place: number, index: number): string =>
      ','.repeat(place - (placed[index - 1]?.place ?? -1));
    return {
      opening: text.prepare(`,${csvCell(layout.container ?? '')}`),
      cells: placed.map(({ source, place }, index) => ({
        source,
        commas: text.prepare(commasTo(place, index)),
      })),
      closing: text.prepare(`${commasTo(places.size - 1, placed.length)}\n`),
    };
  });
  return (packet, target) => {
    const { opening, cells, closing } = cellsOf(target);
    text.addNumber(packet.index);
    text.add(',');
    text.addNumber(packet.apid);
    text.addPrepared(opening);
    for (const { source, commas } of cells) {
      text.addPrepared(commas);
      addCsv(text, source.value(frame, raw));
    }
    text.addPrepared(closing);
  };
};
