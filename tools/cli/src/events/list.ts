import { decodeEvent, type EventFrame, type LatEvent } from '@glast/eds';
import { printable } from '@glast/io';
import { type Cell, openTable, type TableColumn, type TableFormat } from '@glast/tables';
import { type Choice, visitChosen } from './visit.js';

type Write = (data: Uint8Array | string) => Promise<void>;

interface Row {
  readonly index: number;
  readonly file: string;
  readonly frame: EventFrame;
  readonly event: LatEvent;
}

const TRIGGER_WORDS = [
  ...['conditions', 'roi', 'tkr', 'calLo', 'calHi', 'cno'],
  ...['livetime', 'prescaled', 'discarded', 'triggerTime', 'ppsSeconds', 'ppsTime'],
] as const;

/** A table has an event's trigger and its counts of hits. The hits themselves need JSON. */
const COLUMNS: readonly (TableColumn & { readonly cell: (row: Row) => Cell })[] = [
  { name: 'index', type: 'int64', cell: ({ index }) => index },
  { name: 'sequence', type: 'int64', cell: ({ event }) => event.sequence },
  { name: 'file', type: 'text', cell: ({ file }) => file },
  { name: 'offset', type: 'int64', cell: ({ frame }) => frame.offset },
  { name: 'runId', type: 'uint32', cell: ({ frame }) => frame.runId },
  { name: 'status', type: 'uint32', cell: ({ frame }) => frame.status },
  { name: 'contributionBytes', type: 'int32', cell: ({ frame }) => 4 * (frame.end - frame.start) },
  { name: 'fourRange', type: 'boolean', cell: ({ event }) => event.fourRange },
  ...TRIGGER_WORDS.map((name) => ({
    name,
    type: 'uint32' as const,
    cell: ({ event }: Row) => event.gem?.[name],
  })),
  { name: 'tiles', type: 'int32', cell: ({ event }) => event.gem?.tiles.length },
  { name: 'logs', type: 'int32', cell: ({ event }) => event.cal.length },
  { name: 'layerEnds', type: 'int32', cell: ({ event }) => event.tkr.length },
  {
    name: 'strips',
    type: 'int32',
    cell: ({ event }) => event.tkr.reduce((sum, { strips }) => sum + strips.length, 0),
  },
  {
    name: 'pulseHeights',
    type: 'int32',
    cell: ({ event }) => event.acd.filter(({ pha }) => pha !== undefined).length,
  },
];

/** Gives the number of events listed. */
export async function listAsTable(
  files: readonly string[],
  choice: Choice,
  format: TableFormat,
  write: Write,
): Promise<number> {
  const table = await openTable(format, COLUMNS, write);
  let listed = 0;
  const addRow = (frame: EventFrame, index: number, file: string): void => {
    const row = { index, file, frame, event: decodeEvent(frame.words, frame.start, frame.end) };
    table.add(COLUMNS.map(({ cell }) => cell(row)));
    listed++;
  };
  await visitChosen(files, choice, addRow, () => table.keepUp());
  await table.end();
  return listed;
}

/** Gives the number of events listed. */
export async function listAsJson(
  files: readonly string[],
  choice: Choice & { readonly context?: boolean },
  write: Write,
): Promise<number> {
  const lines: string[] = [];
  let listed = 0;
  const addLine = (frame: EventFrame, index: number, name: string): void => {
    const { words, start, end, offset, runId } = frame;
    const file = files.length > 1 ? name : undefined;
    const status = frame.status === 0 ? undefined : frame.status;
    const contributionBytes = 4 * (end - start);
    const event = decodeEvent(words, start, end);
    const line = { index, file, offset, status, contributionBytes, ...event };
    const context = choice.context && frame.context();
    const text = context
      ? JSON.stringify({ ...line, runId, context }, bigAsText)
      : JSON.stringify(line);
    lines.push(`${printable(text)}\n`);
    listed++;
  };
  await visitChosen(files, choice, addLine, () => write(lines.splice(0).join('')));
  return listed;
}

/** A 64-bit counter may be too large for a JSON number. */
function bigAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
