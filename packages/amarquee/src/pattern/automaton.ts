import type { Syntax } from './parse.js';

/**
 * A name is read once, and marks move through the parts of the pattern, so all alternatives are
 * followed together and nothing backtracks. A mark is one bit, and says where its attempt began.
 *
 * `~x` must know every stretch of the name that `x` matches. With 32 marks in a word, that takes one
 * reading of the name for each 32 characters.
 */
export class Part {
  readonly type: Syntax['type'];
  readonly accepts: ((codePoint: number) => boolean) | undefined;
  readonly items: readonly Part[];
  readonly matchesEmpty: boolean;
  /** The marks that stand before it. */
  entering = 0;
  /** The marks that have just read a character in it, and may go on after it. */
  leaving = 0;

  constructor(syntax: Syntax) {
    const items = 'items' in syntax ? syntax.items : 'item' in syntax ? [syntax.item] : [];
    this.type = syntax.type;
    this.accepts = syntax.type === 'character' ? syntax.accepts : undefined;
    this.items = items.map((item) => new Part(item));
    this.matchesEmpty = matchesEmpty(this);
  }
}

function matchesEmpty({ type, items }: Part): boolean {
  if (type === 'sequence') return items.every((item) => item.matchesEmpty);
  if (type === 'not') return !items[0]!.matchesEmpty;
  return type === 'repeat' || items.some((item) => item.matchesEmpty);
}

export function accepts(whole: Part, name: string): boolean {
  const codePoints: number[] = [];
  for (const character of name) codePoints.push(character.codePointAt(0)!);
  return new Match(codePoints).read(whole, 0, 1)[codePoints.length] !== 0;
}

const WORD_BITS = 32;

/** What a match knows of one `~x`. */
interface Negation {
  /** Bit `b` of `[word][end]`: `x` matches from position `32 × word + b` to `end`. */
  readonly stretches: readonly (readonly number[])[];
  /** The marks that entered it at each position of the current reading. */
  readonly entered: number[];
}

class Match {
  readonly #codePoints: readonly number[];
  readonly #negations = new Map<Part, Negation>();

  constructor(codePoints: readonly number[]) {
    this.#codePoints = codePoints;
  }

  /** Starts a mark at each of `starts` positions from `from`. Gives those that end at each position. */
  read(whole: Part, from: number, starts: number): number[] {
    const { length } = this.#codePoints;
    const ends = new Array<number>(length + 1).fill(0);
    clear(whole);
    for (let at = from; at <= length; at++) {
      if (at > from) this.#advance(whole, from, at);
      const fresh = at - from < starts ? 1 << (at - from) : 0;
      ends[at] = this.#enter(whole, fresh, at);
    }
    return ends;
  }

  /** Hands marks to a part, and gives all that stand after it. */
  #enter(part: Part, marks: number, at: number): number {
    const { type, items } = part;
    if (type === 'character') part.entering = marks;
    else if (type === 'sequence') {
      let passed = marks;
      for (const item of items) passed = this.#enter(item, passed, at);
    } else if (type === 'choice') for (const item of items) this.#enter(item, marks, at);
    else if (type === 'repeat') this.#enter(items[0]!, marks | part.leaving, at);
    else this.#negation(part).entered[at] = marks;
    return part.matchesEmpty ? part.leaving | marks : part.leaving;
  }

  /** Moves the marks over the character before position `at`. */
  #advance(part: Part, from: number, at: number): number {
    const { type, items } = part;
    let leaving = 0;
    if (type === 'character') {
      if (part.entering !== 0 && part.accepts!(this.#codePoints[at - 1]!)) leaving = part.entering;
    } else if (type === 'not') {
      const { stretches, entered } = this.#negation(part);
      for (let word = from / WORD_BITS; word * WORD_BITS < at; word++) {
        const first = word * WORD_BITS;
        const matched = stretches[word]![at]!;
        const count = Math.min(WORD_BITS, at - first);
        for (let bit = 0; bit < count; bit++) {
          if ((matched & (1 << bit)) === 0) leaving |= entered[first + bit]!;
        }
      }
    } else {
      for (const item of items) {
        if (type === 'sequence' && !item.matchesEmpty) leaving = 0;
        leaving |= this.#advance(item, from, at);
      }
    }
    return (part.leaving = leaving);
  }

  #negation(part: Part): Negation {
    let negation = this.#negations.get(part);
    if (negation === undefined) {
      const { length } = this.#codePoints;
      const stretches = Array.from({ length: Math.ceil(length / WORD_BITS) }, (_, word) =>
        this.read(part.items[0]!, word * WORD_BITS, WORD_BITS),
      );
      negation = { stretches, entered: new Array<number>(length + 1).fill(0) };
      this.#negations.set(part, negation);
    }
    return negation;
  }
}

function clear(part: Part): void {
  part.leaving = 0;
  if (part.type !== 'not') part.items.forEach(clear);
}
