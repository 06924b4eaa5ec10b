import { accepts, compile, type State } from './automaton.js';
import { parse, SPECIAL } from './parse.js';

/**
 * An AmigaDOS pattern, which must cover a whole name. Case matters, and `*` is an ordinary character.
 * Matching takes polynomial time, whatever the pattern.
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
 */
export class Pattern {
  /** The text that it was made from. */
  readonly source: string;
  /** Whether it has no special character, and so matches only `source`. */
  readonly isLiteral: boolean;
  readonly #entry: State | undefined;

  /** @throws {@link MarqueeError} `QERROR_MALFORMED_KEY`, naming the character at fault. */
  constructor(source: string) {
    this.source = source;
    this.isLiteral = !SPECIAL.test(source);
    this.#entry = this.isLiteral || source === '#?' ? undefined : compile(parse(source));
  }

  /** Whether the whole of `name` matches. */
  matches(name: string): boolean {
    if (this.#entry) return accepts(this.#entry, name);
    return !this.isLiteral || name === this.source;
  }
}
