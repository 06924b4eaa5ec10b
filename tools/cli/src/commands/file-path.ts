import { DeviceTable, FbsError, joinFileId, splitFileId } from '@glast/fbs';
import { type Command, Option } from 'commander';
import { print, printJson } from '../terminal/print.js';

interface PathOptions {
  readonly table: '2007' | '2011';
  readonly user?: string[];
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  glast file path 0x40400002           /ee0/d001/f0000002
  glast file path /ee0/d001/f0000002   0x40400002
  glast file path 2,1,2                0x40400002 /ee0/d001/f0000002`;

export function registerPath(file: Command): void {
  file
    .command('path')
    .description('Turn file ids into paths, and paths into ids')
    .argument('<values...>', 'an id, a path, or DEVICE,DIRECTORY,FILE numbers')
    .addOption(
      new Option('--table <year>', 'the device table').choices(['2011', '2007']).default('2011'),
    )
    .option('--user <name>', 'the name of a user device; twice for both of 2007', append)
    .option('--json', 'print id, path and numbers as JSON, a line each')
    .addHelpText('after', EXAMPLES)
    .action(translate);
}

export function hex(word: number): string {
  return `0x${word.toString(16).padStart(8, '0')}`;
}

async function translate(values: string[], options: PathOptions): Promise<void> {
  const edition = options.table === '2007' ? 2007 : 2011;
  const table = new DeviceTable({ edition, userDevices: options.user });
  for (const value of values.map((text) => text.trim())) {
    const numbers = value.split(',').map(wholeNumber);
    const id = idOf(value, numbers, table);
    const path = table.pathOf(id);
    if (options.json) await printJson({ id, path, ...splitFileId(id) });
    else if (value === path) await print(hex(id));
    else await print(numbers.length === 1 ? path : `${hex(id)} ${path}`);
  }
}

function idOf(value: string, numbers: readonly number[], table: DeviceTable): number {
  const [device = NaN, directory = NaN, file = NaN] = numbers;
  if (!numbers.some(Number.isNaN)) {
    if (numbers.length === 1) return device;
    if (numbers.length === 3) return joinFileId({ device, directory, file });
  }
  const id = table.idOf(value);
  if (id !== undefined) return id;
  const form = `DEVICE/d000/f0000000 up to DEVICE/d127/f4194303, on ${table.names.join(', ')}`;
  const detail = `"${value}" is neither a file id, such as 0x40400002, nor a path that has one: ${form}.`;
  throw new FbsError('FBS_RANGE', detail);
}

function wholeNumber(text: string): number {
  return /^\s*(\d+|0x[\da-f]+)\s*$/i.test(text) ? Number(text) : NaN;
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
