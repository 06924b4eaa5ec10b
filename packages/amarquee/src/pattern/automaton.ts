import type { Syntax } from './parse.js';

/**
 * A state of a Thompson automaton, which follows all alternatives at once and never backtracks.
 * Such an automaton cannot express `~x`, so a `not` state runs that of `x` by itself.
 */
export type State = { visited: number } & (
  | { readonly type: 'end' }
  | { readonly type: 'step'; readonly accepts: (code: number) => boolean; readonly next: State }
  | { readonly type: 'fork'; readonly branches: State[] }
  | { readonly type: 'not'; readonly inner: State; readonly next: State }
);

/** Bit `i` stands for the position after `i` characters. */
type Positions = bigint;

/** Marks the states visited at one position of one run, so that no set has to be cleared. */
let clock = 0;

export function compile(syntax: Syntax, next: State = { type: 'end', visited: 0 }): State {
  switch (syntax.type) {
    case 'character':
      return { type: 'step', accepts: syntax.accepts, next, visited: 0 };
    case 'sequence':
      return syntax.items.reduceRight((rest, item) => compile(item, rest), next);
    case 'choice':
      return {
        type: 'fork',
        branches: syntax.items.map((item) => compile(item, next)),
        visited: 0,
      };
    case 'not':
      return { type: 'not', inner: compile(syntax.item), next, visited: 0 };
    case 'repeat': {
      const loop: State = { type: 'fork', branches: [next], visited: 0 };
      loop.branches.push(compile(syntax.item, loop));
      return loop;
    }
  }
}

/**
 * Takes states × length steps without `~`. Each `~` is run at most once from each position, which
 * multiplies that by the length, however deep they nest.
 */
export function accepts(entry: State, text: string): boolean {
  const codes = Array.from(text, (character) => character.codePointAt(0)!);
  return new Match(codes).ends(entry, 0) >> BigInt(codes.length) === 1n;
}

class Match {
  readonly #codes: readonly number[];
  readonly #innerEnds = new Map<State, Positions[]>();

  constructor(codes: readonly number[]) {
    this.#codes = codes;
  }

  /** Where a match that starts at `from` can end. */
  ends(entry: State, from: number): Positions {
    let ends = 0n;
    let active = [entry];
    /** The states that follow a `~`, and the positions at which each comes alive. */
    const waiting = new Map<State, Positions>();
    for (let at = from; at <= this.#codes.length && active.length + waiting.size > 0; at++) {
      const here = 1n << BigInt(at);
      const now = ++clock;
      const code = this.#codes[at];
      const survivors: State[] = [];
      for (const [state, positions] of waiting) if (positions & here) active.push(state);
      for (let state = active.pop(); state; state = active.pop()) {
        if (state.visited === now) continue;
        state.visited = now;
        if (state.type === 'end') ends |= here;
        else if (state.type === 'fork') active.push(...state.branches);
        else if (state.type === 'not') {
          const unmatched = ~this.#remembered(state.inner, at);
          waiting.set(state.next, (waiting.get(state.next) ?? 0n) | unmatched);
          if (unmatched & here) active.push(state.next);
        } else if (code !== undefined && state.accepts(code)) survivors.push(state.next);
      }
      active = survivors;
    }
    return ends;
  }

  #remembered(inner: State, from: number): Positions {
    const known = this.#innerEnds.get(inner) ?? [];
    this.#innerEnds.set(inner, known);
    return (known[from] ??= this.ends(inner, from));
  }
}
