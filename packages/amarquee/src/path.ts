import { SPECIAL } from './pattern/parse.js';
import { checkWeight, Pattern } from './pattern/pattern.js';
import { MarqueeError, quote, Status } from './status.js';

/** A path from the root, a name for each level. */
export type Names = readonly string[];

/** A client's home is `/host/program`. */
export const HOME_DEPTH = 2;
const MAX_DEPTH = 32;
const MAX_NAME_BYTES = 255;
export const MAX_PATH_BYTES = MAX_DEPTH * (MAX_NAME_BYTES + 1);

/** Names hold no wildcards, so that every path is also a pattern for itself alone. */
export function checkName(name: string): string {
  const problem = problemOf(name);
  if (problem === undefined) return name;
  throw new MarqueeError(Status.MALFORMED_KEY, `Bad name ${quote(name)}: ${problem}.`);
}

function problemOf(name: string): string | undefined {
  if (name === '') return 'a name cannot be empty';
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return `a name has at most ${MAX_NAME_BYTES} bytes`;
  if (/[/\p{Cc}]/u.test(name)) return 'a name holds no slash or control character';
  return SPECIAL.test(name) ? "a name holds none of ? # ( ) | ~ [ ] % '" : undefined;
}

function split(path: string, home: Names): Names {
  const levels = path.startsWith('/') ? path.slice(1).split('/') : [...home, ...path.split('/')];
  if (levels.length <= MAX_DEPTH && !levels.includes('')) return levels;
  const problem = levels.includes('') ? 'a level is empty' : `it is over ${MAX_DEPTH} levels deep`;
  throw new MarqueeError(Status.MALFORMED_KEY, `Bad path ${quote(path)}: ${problem}.`);
}

/** The names of a literal path, which starts at `home` unless it starts with a slash. */
export function resolve(path: string, home: Names): Names {
  return split(path, home).map(checkName);
}

export function join(names: Names): string {
  return `/${names.join('/')}`;
}

/** Refuses to write anywhere but below `home`. */
export function checkWritable(names: Names, home: Names): Names {
  if (names.length > HOME_DEPTH && home.every((name, level) => names[level] === name)) return names;
  const detail = `Cannot change ${quote(join(names))}: a client writes only below its home, ${join(home)}.`;
  throw new MarqueeError(Status.UNPRIVILEGED, detail);
}

/** A pattern for each level of a path. No wildcard spans a slash. */
export class PathPattern {
  readonly levels: readonly Pattern[];
  readonly isRelative: boolean;
  /** Roughly the memory that it takes, compiled. */
  readonly cost: number;
  /** The weights of its levels, which share one limit. */
  readonly weight: number;

  constructor(source: string, home: Names) {
    this.levels = split(source, home).map((level) => new Pattern(level));
    this.isRelative = !source.startsWith('/');
    const weight = this.levels.reduce((sum, level) => sum + level.weight, 0);
    this.weight = checkWeight(source, weight);
    this.cost = 512 + 128 * source.length;
  }

  matches(names: Names): boolean {
    const { levels } = this;
    return names.length === levels.length && levels.every((level, at) => level.matches(names[at]!));
  }
}

/** Compiles a pattern for clients, which is shaped `/host/program`. */
export function clientPattern(source: string): PathPattern {
  if (/^\/[^/]+\/[^/]+$/.test(source)) return new PathPattern(source, []);
  const detail = `Bad pattern for clients ${quote(source)}: shape it /host/program, as in /#?/#?.`;
  throw new MarqueeError(Status.MALFORMED_KEY, detail);
}

export const EVERYBODY = '/#?/#?';
