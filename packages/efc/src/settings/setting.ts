import { FilterError, type FilterErrorCode, type SettingPath } from '../error.js';

const LONGEST_QUOTE = 60;

/**
 * A value that a user wrote, with its place, to be read as what it should be or refused by name.
 * Every refusal is a {@link FilterError}.
 *
 * @group Writing a filter
 */
export class Setting {
  /** What was written. Nothing about it is trusted. */
  readonly value: unknown;
  /** Where it lies in the whole. */
  readonly path: SettingPath;

  /** Wraps a value, by default the outermost. */
  constructor(value: unknown, path: SettingPath = []) {
    this.value = value;
    this.path = path;
  }

  /** The value's text, trimmed, if it is a string. */
  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value.trim() : undefined;
  }

  /**
   * The members of an object, under their proper names. Letter case is forgiven; any other
   * difference is an error, because a key that is silently dropped changes what is kept.
   */
  members<Key extends string>(keys: readonly Key[]): Partial<Record<Key, Setting>> {
    const { value } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      return this.refuse(`an object with keys among ${keys.join(', ')}`);
    }
    const members: Partial<Record<Key, Setting>> = {};
    for (const [given, member] of Object.entries(value)) {
      if (member === undefined) continue;
      const setting = new Setting(member, [...this.path, given]);
      const key = findName(given, keys);
      if (key === undefined) {
        throw setting.#error('GFC_UNKNOWN_KEY', `is not a known key. ${hint(given, keys)}`);
      }
      if (members[key]) throw setting.#error('GFC_BAD_VALUE', 'is given twice. Keep one.');
      members[key] = setting;
    }
    return members;
  }

  /** The items of a list. */
  items(least: number, most: number): Setting[] {
    const { value } = this;
    if (!Array.isArray(value) || value.length < least || value.length > most) {
      return this.refuse(`a list of ${least === most ? '' : 'at most '}${most} items`);
    }
    return Array.from(value, (item, index) => new Setting(item, [...this.path, index]));
  }

  /** A whole number, also as decimal or `0x` text. */
  integer(least: number, most: number): number {
    const { text = '' } = this;
    const value = /^([+-]?\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : this.value;
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) {
      return value + 0;
    }
    return this.refuse(least === most ? `${least}` : `a whole number from ${least} to ${most}`);
  }

  /** `true` or `false`, also as text. */
  boolean(): boolean {
    if (typeof this.value === 'boolean') return this.value;
    const word = this.nameAmong(['true', 'false']);
    return word === undefined ? this.refuse('true or false') : word === 'true';
  }

  /** One of `names`, in any letter case. */
  choice<Name extends string>(names: readonly Name[]): Name {
    return this.nameAmong(names) ?? this.refuse(`one of ${names.join(', ')}`);
  }

  /** The one of `names` that the value spells, in any letter case, if it spells one. */
  nameAmong<Name extends string>(names: readonly Name[]): Name | undefined {
    return findName(this.text ?? '', names);
  }

  /** Refuses a newer format before looking at its keys, which would only mislead. */
  checkVersion(supported: number): void {
    const entries = typeof this.value === 'object' ? Object.entries(this.value ?? {}) : [];
    for (const [key, value] of entries) {
      if (!findName(key, ['version']) || value === undefined) continue;
      const setting = new Setting(value, [...this.path, key]);
      const version = setting.integer(0, Number.MAX_SAFE_INTEGER);
      if (version === supported) continue;
      const advice = version > supported ? 'Upgrade glast.' : `Write ${supported}.`;
      const detail = `is ${version}, but this release reads version ${supported}. ${advice}`;
      throw setting.#error('GFC_VERSION', detail);
    }
  }

  /** Refuses the value, saying what it must be. */
  refuse(expected: string): never {
    return this.reject(`must be ${expected}, not ${quote(this.value)}.`);
  }

  /** Refuses the value, with a sentence that goes on from its name. */
  reject(predicate: string): never {
    throw this.#error('GFC_BAD_VALUE', predicate);
  }

  #error(code: FilterErrorCode, predicate: string): FilterError {
    const steps = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    const name = steps.length === 0 ? 'the top level' : quote(steps.join('').slice(1));
    return new FilterError(code, `${name} ${predicate}`, this.path);
  }
}

function findName<Name extends string>(given: string, names: readonly Name[]): Name | undefined {
  const wanted = given.trim().toLowerCase();
  return names.find((name) => name.toLowerCase() === wanted);
}

function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

function hint(given: string, keys: readonly string[]): string {
  const typed = given.toLowerCase();
  const distances = keys.map((key) => mismatch(typed, key.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= 2) return `Did you mean "${keys[distances.indexOf(least)]}"?`;
  return `The keys there are ${keys.join(', ')}.`;
}

/** How many letters two words differ in, once their common beginning and ending are set aside. */
function mismatch(first: string, second: string): number {
  const shorter = Math.min(first.length, second.length);
  let head = 0;
  while (head < shorter && first[head] === second[head]) head++;
  let tail = 0;
  while (head + tail < shorter && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  return Math.max(first.length, second.length) - head - tail;
}
