import { type Definition, parseColumnMap, type XtceOptions } from '@glast/ccsds-fields';
import { loadDefinition } from '@glast/ccsds-fields/node';
import { GlastError, isGlastError } from '@glast/status';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { warn } from '../terminal/print.js';

export interface DefinitionFlags extends Pick<XtceOptions, 'root' | 'leadingSize'> {
  readonly columns?: Readonly<Record<string, string>>;
}

/** Adds the options that say how a definition is to be read. */
export function addDefinitionOptions(command: Command): Command {
  const leadingSize = new Option(
    '--leading-size <unit>',
    'what the length before an XTCE string counts (default: whichever fits the packet)',
  );
  return command
    .option('--root <name>', 'the XTCE container that comes first, if that is not clear')
    .addOption(leadingSize.choices(['bits', 'bytes']))
    .option(
      '--columns <map>',
      "a spreadsheet's own headings, such as name=Mnemonic,bit_length=Size",
      columnMap,
    );
}

export async function readDefinition(
  paths: readonly string[],
  { root, leadingSize, columns }: DefinitionFlags,
  everything = false,
): Promise<Definition> {
  try {
    return await loadDefinition(paths, {
      root,
      leadingSize,
      columns,
      everything,
      onWarning: warnWithFlags,
    });
  } catch (error) {
    throw errorWithFlags(error);
  }
}

/** Each thing that the library asks to have chosen has a flag of its name. */
export function withFlags(message: string): string {
  return message
    .replace(/Choose (?:an?|one) (root|container|APID|leading size)\b/, (advice, what: string) => {
      return `${advice} with --${what.toLowerCase().replace(' ', '-')}`;
    })
    .replace('the leading size option', '--leading-size bytes')
    .replace(/(Raw values can still be decoded)\./, '$1, with --raw.');
}

export function warnWithFlags(message: string): void {
  warn(withFlags(message));
}

export function errorWithFlags(error: unknown): unknown {
  if (!isGlastError(error) || !error.code.startsWith('FIELDS_')) return error;
  return new GlastError(error.code, withFlags(error.detail), error);
}

function columnMap(text: string, earlier: DefinitionFlags['columns']): DefinitionFlags['columns'] {
  try {
    return { ...earlier, ...parseColumnMap(text) };
  } catch (error) {
    throw isGlastError(error) ? new InvalidArgumentError(error.detail) : error;
  }
}
