import { type ContainerSummary, describeDefinition, type FieldSummary } from '@glast/ccsds-fields';
import type { Command } from 'commander';
import {
  addDefinitionOptions,
  type DefinitionFlags,
  readDefinition,
  withFlags,
} from '../packets/definition.js';
import { counted, formatCount, formatTable } from '../terminal/format.js';
import { print, printJson } from '../terminal/print.js';

const APIDS_SHOWN = 8;
const ROLES = {
  packet: '',
  abstract: 'abstract',
  part: 'included by others',
  unreached: 'not below the root',
} as const;

interface ListOptions extends DefinitionFlags {
  readonly json?: boolean;
}

export function registerDefinition(packets: Command): void {
  const command = packets
    .command('definition')
    .description(
      'List the containers, APIDs, fields and units of a definition, and what is unusable',
    )
    .argument('<files...>', 'XTCE files or folders of them, in any order; or one spreadsheet')
    .option('--json', 'print the listing as one JSON object');
  addDefinitionOptions(command).action(list);
}

async function list(paths: string[], options: ListOptions): Promise<void> {
  const summary = describeDefinition(await readDefinition(paths, options, true));
  const { containers } = summary;
  const unusable = summary.unusable.map(({ name, cause }) => ({ name, cause: withFlags(cause) }));
  if (options.json) return printJson({ containers, unusable });
  const byName = new Map(containers.map((container) => [container.name, container]));
  const broken = new Set(unusable.map(({ name }) => name));
  for (const container of containers) {
    // Inherited fields stand once, under the container that has them first.
    const base = container.base === null ? undefined : byName.get(container.base);
    const inherited = new Set(base?.fields.map((field) => JSON.stringify(field)));
    const own = container.fields.filter((field) => !inherited.has(JSON.stringify(field)));
    await print(heading(container, broken.has(container.name)), ...table(own), '');
  }
  const usable = formatCount(containers.length - unusable.length);
  await print(
    `${counted(containers.length, 'container')}, ${usable} usable.`,
    ...unusable.map(({ name, cause }) => `${name ?? 'The packet'} is unusable: ${cause}`),
  );
}

function heading({ name, base, role, apids }: ContainerSummary, isUnusable: boolean): string {
  const more = apids && apids.length > APIDS_SHOWN ? ` and ${apids.length - APIDS_SHOWN} more` : '';
  const notes = [
    apids?.length && `APID ${apids.slice(0, APIDS_SHOWN).join(', ')}${more}`,
    base !== null && `continues ${base}`,
    ROLES[role],
    isUnusable && 'UNUSABLE',
  ].filter(Boolean);
  return `${name ?? 'The packet'}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

function table(fields: readonly FieldSummary[]): string[] {
  if (fields.length === 0) return [];
  const rows = fields.map(({ name, type, isArray, bitOffset, bits, unit = '' }) => {
    return ['', `${bitOffset ?? '-'}`, `${bits ?? '-'}`, isArray ? `${type}[]` : type, name, unit];
  });
  return formatTable('lrrlll', [['', 'Bit', 'Bits', 'Type', 'Field', 'Unit'], ...rows]);
}
