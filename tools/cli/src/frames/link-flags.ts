import { type LinkSettings, parseLinkSettings } from '@glast/ccsds-frames';
import { decodeText } from '@glast/io';
import { inputName, readWhole } from '@glast/io/node';
import { isGlastError } from '@glast/status';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { warn } from '../terminal/print.js';

/** Flags hold their settings as they were typed, since commander takes a parsed null for no value. */
export interface LinkFlags extends Partial<Record<keyof typeof SETTINGS, string | boolean>> {
  readonly link?: string;
}

const MAX_LINK_FILE_BYTES = 1 << 20;
const CODES: Readonly<Record<string, string>> = {
  223: '16',
  239: '8',
  '255,223': '16',
  '255,239': '8',
};

/** The settings that flags of the same name give, each with its value's form and its help. */
const SETTINGS = {
  type: ['<tm|aos|none>', 'the kind of frame; none for frames that are not CCSDS'],
  frameLength: ['<bytes>', 'with any FECF, without the marker and the check bytes'],
  spacecraftId: ['<id>', 'frames with another id are left out'],
  marker: ['<hex|none>', 'the sync marker, such as 1ACFFC1D'],
  markerTolerance: ['<bits>', 'wrong bits allowed in a marker (default: 3 in 32)'],
  randomiser: ['<short|long|none>', 'with a period of 255 bits, or of 131,071'],
  reedSolomon: ['<16|8|none>', 'the errors that a codeword survives: (255,223) or (255,239)'],
  interleave: ['<depth>', '1, 2, 3, 4, 5 or 8 codewords a frame'],
  basis: ['<dual|conventional>', 'of the Reed-Solomon symbols'],
  virtualFill: ['<bytes>', 'unsent zeros in each codeword'],
  fecf: ['', 'frames end in a CRC-16'],
  ocf: ['', 'frames have an operational control field'],
  headerCheck: ['', 'AOS headers have two check bytes'],
  insertZone: ['<bytes>', 'of AOS frames'],
} as const;

const OF_THE_CODE = ['interleave', 'basis', 'virtualFill'];

/** Adds `--link`, and a flag for each common setting. */
export function addLinkFlags(command: Command, linkHelp: string): Command {
  command.optionsGroup('Link settings:').option('--link <file>', linkHelp);
  for (const [name, [value, help]] of Object.entries(SETTINGS)) {
    const flag = flagOf(name);
    if (value === '') command.option(flag, help).option(flag.replace('--', '--no-'), 'they do not');
    else command.addOption(new Option(`${flag} ${value}`, help).argParser(checked(name)));
  }
  return command.optionsGroup('Options:');
}

/** The flags that give settings, as in `--insert-zone and --ocf or --no-ocf`. */
export function flagsFor(names: readonly string[]): string {
  const flags = names.map((name) => {
    if (!Object.hasOwn(SETTINGS, name)) return `"${name}" in a --link file`;
    const isSwitch = SETTINGS[name as keyof typeof SETTINGS][0] === '';
    return isSwitch ? flagOf(name).replace('--', '--[no-]') : flagOf(name);
  });
  return [flags.slice(0, -1).join(', '), flags.at(-1)].filter(Boolean).join(' and ');
}

/** The settings of `--link`, or else the defaults, with those of single flags laid over them. */
export async function gatherSettings(
  flags: LinkFlags,
  command: Command,
  defaults: LinkSettings = {},
): Promise<LinkSettings> {
  if (flags.link === '-' && command.args.includes('-')) {
    command.error('error: standard input can be read only once, so give --link a file');
  }
  const base = flags.link === undefined ? defaults : await readLinkFile(flags.link);
  const named = Object.entries(flags).filter(([name]) => Object.hasOwn(SETTINGS, name));
  const { reedSolomon: errors, ...plain } = Object.fromEntries(
    named.filter(([name]) => !OF_THE_CODE.includes(name)),
  ) as Record<string, unknown>;
  const code = Object.fromEntries(named.filter(([name]) => OF_THE_CODE.includes(name)));
  const hasCodeFlags = Object.keys(code).length > 0;
  if (errors === 'none' && hasCodeFlags) {
    command.error(`error: --reed-solomon none leaves no use for ${flagsFor(Object.keys(code))}`);
  }
  const isCoded = errors !== undefined || hasCodeFlags;
  const reedSolomon = errors === 'none' ? null : isCoded ? { errors, ...code } : undefined;
  return overlay(base, parseLinkSettings({ ...plain, reedSolomon }));
}

/** A setting that follows from one that a flag changes is dropped, to be worked out again. */
function overlay(base: LinkSettings, flags: LinkSettings): LinkSettings {
  const kept = { ...base };
  const code = { ...base.reedSolomon };
  if (flags.marker !== undefined) delete kept.markerTolerance;
  if (flags.frameLength !== undefined) delete code.virtualFill;
  if (flags.reedSolomon?.virtualFill !== undefined) delete kept.frameLength;
  else if (flags.reedSolomon && kept.frameLength !== undefined) delete code.virtualFill;
  const isCoded = flags.reedSolomon === undefined ? base.reedSolomon : flags.reedSolomon;
  return { ...kept, ...flags, ...(isCoded && { reedSolomon: { ...code, ...flags.reedSolomon } }) };
}

async function readLinkFile(path: string): Promise<LinkSettings> {
  const file = inputName(path);
  const bytes = await readWhole(path, MAX_LINK_FILE_BYTES, { headed: true });
  const { parseJson } = await import('@glast/xfc/files');
  const json = parseJson(decodeText(bytes, { file, onGuess: warn }).replace(/\r\n?/g, '\n'), file);
  return parseLinkSettings(json.value, (setting) => ({ file, line: json.lineOf(setting) }));
}

/** A parser that refuses what the setting would, so that it counts as wrong usage. */
function checked(name: string): (text: string) => string {
  return (typed) => {
    const text = typed.trim().toLowerCase();
    const value = name === 'reedSolomon' && Object.hasOwn(CODES, text) ? CODES[text]! : text;
    const code = name === 'reedSolomon' && value !== 'none' ? 'errors' : name;
    const isOfCode = code === 'errors' || OF_THE_CODE.includes(name);
    try {
      parseLinkSettings(isOfCode ? { reedSolomon: { [code]: value } } : { [name]: value });
      return value;
    } catch (error) {
      if (!isGlastError(error)) throw error;
      const advice = error.detail.split('. ').at(-1)!;
      throw new InvalidArgumentError(
        error.code === 'FRAMES_USLP' ? `USLP is not supported. ${advice}` : advice,
      );
    }
  };
}

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
