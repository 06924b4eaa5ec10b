import type { ErrorDetails } from '@glast/status';
import { FrameError, USLP_REFUSAL } from '../error.js';
import { INTERLEAVES, type Link, type LinkSettings, MAX_FRAME_BYTES } from './settings.js';

/**
 * Tells the file and the line of the setting that `path` leads to, for an error's message.
 *
 * @group Link settings
 */
export type SettingPlace = (path: readonly string[]) => ErrorDetails;

interface Rule {
  /** What the setting takes, for a message. */
  readonly takes: string;
  /** The setting's value, or `undefined` if this is none. */
  read(value: unknown): unknown;
}

function whole(least: number, most: number): Rule {
  return {
    takes: `a whole number from ${least} to ${most}`,
    read(value) {
      const isDigits = typeof value === 'string' && /^\s*(\d+|0x[\da-f]+)\s*$/i.test(value);
      const number = isDigits ? Number(value) : value;
      if (typeof number !== 'number' || !Number.isInteger(number)) return undefined;
      return number >= least && number <= most ? number : undefined;
    },
  };
}

function oneOf(values: readonly unknown[], synonyms: Record<string, unknown> = {}): Rule {
  const words = new Map([
    ...values.map((value) => [String(value), value] as const),
    ...Object.entries(synonyms),
  ]);
  return {
    takes: values.map((value) => JSON.stringify(value)).join(' or '),
    read: (value) => words.get(wordOf(value)),
  };
}

function either(first: Rule, second: Rule): Rule {
  return {
    takes: `${first.takes}, or ${second.takes}`,
    read(value) {
      const result = first.read(value);
      return result === undefined ? second.read(value) : result;
    },
  };
}

function wordOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? '' : String(value).trim().toLowerCase();
}

const none = oneOf([null], { none: null, false: null });
const flag = oneOf([true, false], { yes: true, no: false, 1: true, 0: false });
const length = whole(0, MAX_FRAME_BYTES);
const channels: Rule = {
  takes: 'a list of channels from 0 to 63',
  read(value) {
    const list = Array.isArray(value) ? value.map((item) => whole(0, 63).read(item)) : undefined;
    return list?.includes(undefined) ? undefined : list;
  },
};
const hex: Rule = {
  takes: '2 to 24 bytes in hex, such as "1acffc1d"',
  read(value) {
    const digits = typeof value === 'string' ? wordOf(value).replace(/0x|[\s:_-]/g, '') : '';
    return /^([\da-f]{2}){2,24}$/.test(digits) ? digits : undefined;
  },
};

const CODE_RULES = {
  errors: oneOf([16, 8]),
  interleave: oneOf(INTERLEAVES),
  basis: oneOf(['dual', 'conventional']),
  virtualFill: whole(0, 238),
};

const RULES: Record<keyof Link, Rule> = {
  type: either(oneOf(['tm', 'aos']), none),
  frameLength: whole(1, MAX_FRAME_BYTES),
  spacecraftId: either(whole(0, 1023), oneOf([null], { any: null })),
  marker: either(hex, none),
  markerTolerance: whole(0, 64),
  randomiser: either(oneOf([255, 131_071], { short: 255, long: 131_071 }), none),
  reedSolomon: { ...none, takes: `an object with ${Object.keys(CODE_RULES).join(', ')}; or null` },
  fecf: flag,
  headerCheck: flag,
  insertZone: length,
  ocf: either(flag, channels),
  secondaryHeader: whole(0, 64),
  securityHeader: length,
  securityTrailer: length,
  privateChannels: channels,
  bitstreamChannels: channels,
  packets: flag,
  zeroFill: oneOf(['keep', 'skip']),
  repeats: oneOf(['read', 'skip']),
  offset: whole(0, Number.MAX_SAFE_INTEGER),
  padding: length,
};

/**
 * Checks settings that came from outside the program, such as parsed JSON. Letter case, `_` and `-`
 * in a name, and quotes round a number do not matter. An object whose `link` holds the settings
 * will do too.
 *
 * @throws {@link FrameError} `FRAMES_SETTINGS` for an unknown name or a value out of range, and
 * `FRAMES_USLP` for that type.
 * @group Link settings
 */
export function parseLinkSettings(value: unknown, place: SettingPlace = () => ({})): LinkSettings {
  if (isObject(value) && isObject(value.link))
    return readObject(value.link, RULES, ['link'], place);
  if (isObject(value)) return readObject(value, RULES, [], place);
  const detail = 'link settings are an object, such as {"type": "aos", "frameLength": 892}.';
  throw new FrameError('FRAMES_SETTINGS', detail, place([]));
}

function readObject(
  object: Record<string, unknown>,
  rules: Record<string, Rule>,
  parents: readonly string[],
  place: SettingPlace,
): Record<string, unknown> {
  const names = Object.keys(rules);
  const settings: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    const path = [...parents, key];
    const refusal = (detail: string): FrameError =>
      new FrameError('FRAMES_SETTINGS', detail, place(path));
    const spelling = wordOf(key)
      .replace(/[\s_-]/g, '')
      .replace('izer', 'iser');
    const name = names.find((known) => known.toLowerCase() === spelling);
    if (name === undefined) {
      throw refusal(`there is no setting ${shown(key)}. Choose from: ${names.join(', ')}.`);
    }
    if (name in settings) throw refusal(`${name} is given twice. Keep one.`);
    if (name === 'type' && wordOf(value) === 'uslp') {
      throw new FrameError('FRAMES_USLP', USLP_REFUSAL, place(path));
    }
    const rule = rules[name]!;
    settings[name] =
      name === 'reedSolomon' && isObject(value)
        ? readObject(value, CODE_RULES, path, place)
        : rule.read(value);
    if (settings[name] === undefined) {
      throw refusal(`${name} cannot be ${shown(value)}. Give ${rule.takes}.`);
    }
  }
  return settings;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  const isJson = typeof value === 'string' || typeof value === 'object';
  const text = isJson ? JSON.stringify(value) : wordOf(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
