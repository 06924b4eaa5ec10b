import { MarqueeError, quote, Status } from '../status.js';

/** The characters that have a meaning in a pattern. */
export const SPECIAL = /[?#()|~[\]%']/;

const MAX_NESTING = 32;

export type Syntax =
  | { readonly type: 'character'; readonly accepts: (codePoint: number) => boolean }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Syntax[] }
  | { readonly type: 'repeat' | 'not'; readonly item: Syntax };

export function parse(source: string): Syntax {
  return new Parser(source).parse();
}

class Parser {
  readonly #source: string;
  readonly #characters: string[];
  #at = 0;

  constructor(source: string) {
    this.#source = source;
    this.#characters = [...source];
  }

  parse(): Syntax {
    const whole = this.#sequence(0);
    if (this.#peek() === '|') this.#fail(this.#at, 'put alternatives in parentheses, as in (a|b)');
    if (this.#peek() === ')') this.#fail(this.#at, 'this ) has no (');
    return whole;
  }

  #sequence(depth: number): Syntax {
    const items: Syntax[] = [];
    while (!this.#atBoundary()) items.push(this.#item(depth));
    return { type: 'sequence', items };
  }

  #item(depth: number): Syntax {
    const start = this.#at;
    if (depth > MAX_NESTING) this.#fail(start, `items nest at most ${MAX_NESTING} deep`);
    if (this.#accept('?')) return { type: 'character', accepts: () => true };
    if (this.#accept('%')) return { type: 'sequence', items: [] };
    if (this.#accept('[')) return this.#class(start);
    if (this.#accept('(')) return this.#choice(start, depth);
    if (this.#accept('#')) return { type: 'repeat', item: this.#operand(depth) };
    if (this.#accept('~')) return { type: 'not', item: this.#operand(depth) };
    const literal = this.#literal();
    return { type: 'character', accepts: (codePoint) => codePoint === literal };
  }

  #operand(depth: number): Syntax {
    if (!this.#atBoundary()) return this.#item(depth + 1);
    return this.#fail(this.#at - 1, `${this.#peek(-1)} needs an item after it, as in #?`);
  }

  #choice(start: number, depth: number): Syntax {
    const items = [this.#sequence(depth + 1)];
    while (this.#accept('|')) items.push(this.#sequence(depth + 1));
    if (!this.#accept(')')) this.#fail(start, 'this ( is never closed');
    return { type: 'choice', items };
  }

  #class(start: number): Syntax {
    const inverted = this.#accept('~');
    const ranges: [low: number, high: number][] = [];
    while (!this.#accept(']')) {
      if (this.#peek() === undefined) this.#fail(start, 'this [ is never closed');
      const low = this.#literal();
      const isRange = (this.#peek(1) ?? ']') !== ']' && this.#accept('-');
      ranges.push([low, isRange ? this.#literal() : low]);
    }
    return {
      type: 'character',
      accepts: (code) => ranges.some(([low, high]) => code >= low && code <= high) !== inverted,
    };
  }

  #literal(): number {
    if (SPECIAL.test(this.#peek(1) ?? '')) this.#accept("'");
    return this.#characters[this.#at++]!.codePointAt(0)!;
  }

  #peek(ahead = 0): string | undefined {
    return this.#characters[this.#at + ahead];
  }

  #accept(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#at++;
    return true;
  }

  #atBoundary(): boolean {
    return '|)'.includes(this.#peek() ?? ')');
  }

  #fail(at: number, problem: string): never {
    const detail = `Bad pattern ${quote(this.#source)} at character ${at + 1}: ${problem}.`;
    throw new MarqueeError(Status.MALFORMED_KEY, detail);
  }
}
