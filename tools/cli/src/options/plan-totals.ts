import type { PlanTotals } from '@glast/efc';
import { formatShare, formatTable } from '../terminal/format.js';

/** Tables of a run's events by engine, by handler and, if it had several, by mode. */
export function describePlan({ events, engines, handlers, modes }: PlanTotals): string[] {
  const tables = [
    formatTable('rlrrr', [
      ['Engine', '', 'events', 'share', 'kept'],
      ...engines.map((row) => [
        row.engine,
        row.name,
        row.events,
        formatShare(row.events, events),
        row.kept,
      ]),
    ]),
    formatTable('rlrrr', [
      ['Handler', '', 'kept', 'alone', 'with others'],
      ...handlers.map((row) => [row.id, printable(row.name), row.kept, row.alone, row.withOthers]),
    ]),
  ];
  if (modes.length > 1) {
    const rows = modes.map((row) => [row.mode, row.events, row.kept]);
    tables.push(formatTable('lrr', [['Mode', 'events', 'kept'], ...rows]));
  }
  return tables.flatMap((table, index) => (index === 0 ? table : ['', ...table]));
}

/** A handler's name comes from a user's module, and must not steer the terminal. */
function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, ' ');
}
