import type { Plan } from '@glast/efc';
import { formatStatus, gammaResultOf, LEU_PER_MEV, statusNames } from '@glast/gfc';
import type { JudgedEvent } from '@glast/pipeline/flight';
import { type Cell, type TableColumn, openTable, type TableFormat } from '@glast/tables';

type Write = (data: Uint8Array | string) => Promise<void>;

/** Writes a line or a row for each event. */
export interface Listing {
  add(event: JudgedEvent): void;
  /** Writes what has gathered. */
  keepUp(): Promise<void>;
  end(): Promise<void>;
}

export interface ListingOptions {
  /** Adds the engine and each handler's result. */
  readonly plan: Plan | undefined;
  /** Adds the gamma filter's reasons. */
  readonly explain: boolean;
}

export function listLines(write: Write, { plan, explain }: ListingOptions): Listing {
  let lines = '';
  async function keepUp(): Promise<void> {
    const text = lines;
    lines = '';
    if (text !== '') await write(text);
  }
  return {
    add(event) {
      const line = briefLine(event);
      if (explain) Object.assign(line, explanation(event));
      if (plan)
        Object.assign(line, { engine: event.handled.engine, handlers: event.judgement().handlers });
      lines += `${JSON.stringify(line)}\n`;
    },
    keepUp,
    end: keepUp,
  };
}

function briefLine({ index, status, energy, kept, handled }: JudgedEvent): object {
  const projections = gammaResultOf(handled)?.projectionCount ?? 0;
  return { index, status: formatStatus(status), energy: energy ?? null, projections, kept };
}

function explanation({ state, status, handled }: JudgedEvent): object {
  const result = gammaResultOf(handled);
  const projections = result?.projections() ?? [];
  return {
    state,
    reason: result?.reason ?? null,
    bits: statusNames(status),
    tracks: projections.map(({ tower, view, topLayer, hits }) => ({ tower, view, topLayer, hits })),
  };
}

interface EventColumn extends TableColumn {
  readonly of: (event: JudgedEvent) => Cell;
}

const COLUMNS: readonly EventColumn[] = [
  { name: 'index', type: 'int64', of: ({ index }) => index },
  { name: 'sequence', type: 'int64', of: ({ tracked }) => tracked.sequence },
  { name: 'kept', type: 'boolean', of: ({ kept }) => kept },
  { name: 'state', type: 'text', of: ({ state }) => state },
  { name: 'status', type: 'uint32', of: ({ status }) => status >>> 0 },
  { name: 'veto', type: 'text', of: ({ handled }) => gammaResultOf(handled)?.rejectedBy },
  { name: 'energy', type: 'int32', of: ({ energy }) => energy },
  { name: 'energyMeV', type: 'float64', of: ({ energy }) => energy && energy / LEU_PER_MEV },
  {
    name: 'projections',
    type: 'int32',
    of: ({ handled }) => gammaResultOf(handled)?.projectionCount,
  },
];

const EXPLAINED_COLUMNS: readonly EventColumn[] = [
  { name: 'reason', type: 'text', of: ({ handled }) => gammaResultOf(handled)?.reason },
  { name: 'bits', type: 'text', of: ({ status }) => statusNames(status).join(' ') },
];

/** A handler's cells are empty in a mode that does not run it. */
function planColumns({ handlers }: Plan): EventColumn[] {
  const columns: EventColumn[] = [
    { name: 'engine', type: 'int32', of: ({ handled }) => handled.engine },
    { name: 'mode', type: 'text', of: ({ handled }) => handled.mode },
  ];
  for (const { id, name } of handlers) {
    const label = handlers.some((other) => other.id !== id && other.name === name)
      ? name + id
      : name;
    columns.push(
      { name: `${label}State`, type: 'text', of: ({ handled }) => handled.resultOf(id)?.state },
      {
        name: `${label}Status`,
        type: 'uint32',
        of: ({ handled }) => handled.resultOf(id)?.summary?.[0],
      },
    );
  }
  return columns;
}

export async function listRows(
  write: Write,
  format: TableFormat,
  { plan, explain }: ListingOptions,
): Promise<Listing> {
  const columns = [
    ...COLUMNS,
    ...(explain ? EXPLAINED_COLUMNS : []),
    ...(plan ? planColumns(plan) : []),
  ];
  const table = await openTable(format, columns, write);
  return {
    add: (event) => table.add(columns.map(({ of }) => of(event))),
    keepUp: () => table.keepUp(),
    end: () => table.end(),
  };
}
