import { EventCensus, type EventTotals, type ParseSummary } from '@glast/eds';
import { counted } from '@glast/io';
import { formatBytes, formatShare, formatTable } from '../terminal/format.js';
import { type Choice, visitChosen } from './visit.js';

export interface FileSummary extends EventTotals, Omit<ParseSummary, 'events'> {
  readonly legacy: number;
  readonly multiPacket: number;
  /** Events whose record has a status other than 0. */
  readonly badStatus: number;
  readonly runIds: number[];
}

const RUN_IDS_KEPT = 100;

export async function summarise(files: readonly string[], choice: Choice): Promise<FileSummary> {
  const census = new EventCensus();
  const runIds = new Set<number>();
  let legacy = 0;
  let multiPacket = 0;
  let badStatus = 0;
  const read = await visitChosen(files, choice, (frame) => {
    census.add(frame.words, frame.start, frame.end);
    if (frame.layout === 'legacy') legacy++;
    if (frame.packets > 1) multiPacket++;
    if (frame.status !== 0) badStatus++;
    if (frame.runId !== undefined && runIds.size < RUN_IDS_KEPT) runIds.add(frame.runId);
  });
  return {
    ...read,
    ...census.totals(),
    legacy,
    multiPacket,
    badStatus,
    runIds: [...runIds],
  };
}

export function describe(summary: FileSummary): string[] {
  const { events, eventBytes, framings, firstSequence, lastSequence, runIds } = summary;
  const facts = [counted(events, 'event'), formatBytes(eventBytes)];
  if (framings.length > 0) facts.push(`${framings.join(' and ')} framing`);
  if (runIds.length > 0) facts.push(`run ${runIds.join(' and ')}`);
  if (events === 0) return [facts.join(', ')];
  facts.push(`sequence ${firstSequence} to ${lastSequence}`);

  const hits = Object.entries({
    'Calorimeter logs': summary.logs,
    'Tracker layer ends': summary.layerEnds,
    'Tracker strips': summary.strips,
    'ACD pulse heights': summary.pulseHeights,
  }).map(([name, total]) => [name, total, (total / events).toFixed(1)]);
  const conditions = Object.entries(summary.conditions)
    .filter(([, total]) => total > 0)
    .map(([name, total]) => [name, total, formatShare(total, events)]);
  const unusual = Object.entries({
    'Legacy events': summary.legacy,
    'Multi-packet events': summary.multiPacket,
    'Four-range events': summary.fourRange,
    'Diagnostic blocks': summary.diagnosticBlocks,
    'Error blocks': summary.errorBlocks,
    'Absent contributions': summary.absent,
    'Failed contributions': summary.failed,
    'Records with a bad status': summary.badStatus,
    'Damaged places': summary.damaged,
  }).filter(([, total]) => total > 0);
  return [
    facts.join(', '),
    '',
    ...formatTable('lrr', [
      ['Hits', 'total', 'an event'],
      ...hits,
      [],
      ['Trigger condition', 'events', 'share'],
      ...conditions,
      ...(unusual.length > 0 ? [[], ...unusual] : []),
    ]),
  ];
}
