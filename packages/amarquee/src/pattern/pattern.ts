import { MarqueeError, quote, Status } from '../status.js';
import { accepts, Part } from './automaton.js';
import { parse, SPECIAL } from './parse.js';

const MAX_WEIGHT = 2048;

/**
 * An AmigaDOS pattern, which must cover a whole name. Case matters, and `*` is an ordinary character.
 * Matching never backtracks: its time grows with the length of the name, or its square with a `~`.
 *
 * | Syntax | Matches |
 * | --- | --- |
 * | `?` | One character |
 * | `#x` | Zero or more of the item `x`, so `#?` is anything |
 * | `(a\|b)` | Either |
 * | `~x` | Anything that the item `x` does not match |
 * | `[a-z]`, `[~a-z]` | One character in, or not in, the class |
 * | `%` | Nothing |
 * | `'?` | The special character itself |
 *
 * @group Join a hub
 */
export class Pattern {
  /** The text that it was made from. */
  readonly source: string;
  /** Whether it has no special character, and so matches only `source`. */
  readonly isLiteral: boolean;
  /**
   * What a match costs, at most 2048: its length or, with a `~`, four times that and 64 for each `~`.
   * A literal name and `#?` weigh nothing.
   */
  readonly weight: number;
  readonly #whole: Part | undefined;
  /** A hub asks about one name many times in a row: a reader's, or that of a common parent. */
  #last: { readonly name: string; readonly matches: boolean } | undefined;

  /** @throws {@link MarqueeError} `QERROR_MALFORMED_KEY`, naming the character at fault. */
  constructor(source: string) {
    this.source = source;
    this.isLiteral = !SPECIAL.test(source);
    const isTrivial = this.isLiteral || source === '#?';
    this.weight = isTrivial ? 0 : checkWeight(source, weightOf(source));
    this.#whole = isTrivial ? undefined : new Part(parse(source));
  }

  /** Whether the whole of `name` matches. */
  matches(name: string): boolean {
    if (this.#whole === undefined) return !this.isLiteral || name === this.source;
    if (this.#last?.name !== name) this.#last = { name, matches: accepts(this.#whole, name) };
    return this.#last.matches;
  }
}

export function checkWeight(source: string, weight: number): number {
  if (weight <= MAX_WEIGHT) return weight;
  throw new MarqueeError(
    Status.MALFORMED_KEY,
    `Bad pattern ${quote(source)}: it weighs ${weight}, over the limit of ${MAX_WEIGHT}. ` +
      'Shorten it, or use ~ less.',
  );
}

function weightOf(source: string): number {
  const negations = source.split('~').length - 1;
  return negations === 0 ? source.length : 4 * source.length + 64 * negations;
}
