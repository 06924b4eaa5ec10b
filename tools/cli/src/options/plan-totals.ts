import type { PlanTotals } from '@glast/efc';
import { counted, formatShare, formatTable } from '../terminal/format.js';
import { warn } from '../terminal/print.js';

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

/** Events with no time of their own count from 2001, so a change by date is easily never reached. */
export function warnOfPendingChanges({ pendingChanges }: PlanTotals): void {
  const [next] = pendingChanges;
  if (!next) return;
  const { mode, by, from } = next;
  const due = {
    event: `at event ${from}`,
    time: `at mission time ${from}`,
    after: `after ${from} s`,
  };
  const advice = by === 'time' ? ' If the events carry no time, give --start-time.' : '';
  warn(
    `the events ended before ${counted(pendingChanges.length, 'change')} of mode in the plan, ` +
      `starting with that to ${mode} ${due[by]}.${advice}`,
  );
}

/** A handler's name comes from a user's module, and must not steer the terminal. */
function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, ' ');
}
