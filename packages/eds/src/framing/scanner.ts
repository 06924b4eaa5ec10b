import type { FramingName } from '../reading/event-frame.js';
import { contributorOf, GEM_ID } from '../format/layout.js';
import { evtFraming, lpaFraming } from './ground.js';
import type { InputWindow } from './input-window.js';
import { ldfFraming } from './ldf.js';
import { packetFraming } from './packet.js';
import { sizePrefixedFraming } from './size-prefixed.js';
import { FILLER_BYTES, type Framing, type Problem, Unit } from './unit.js';

/** The surest signatures come first. */
const ALL_FRAMINGS = [evtFraming, lpaFraming, packetFraming, sizePrefixedFraming, ldfFraming];

/** Finds units in the window. After each call, check that the window did not run short. */
export class Scanner {
  /** The unit that was read last. */
  readonly unit: Unit;
  /** The framing in use. It changes where files of different kinds were joined. */
  current: Framing | undefined;
  /** The framing of {@link unit}. */
  found: Framing | undefined;

  readonly #input: InputWindow;
  readonly #framings: readonly Framing[];
  /** The offset in the input where the next unit's signature has been seen already. */
  #expected = -1;

  constructor(input: InputWindow, only?: FramingName) {
    this.#input = input;
    this.unit = new Unit(input);
    this.#framings = ALL_FRAMINGS.filter(({ name }) => only === undefined || name === only);
    if (this.#framings.length === 0) throw new RangeError(`there is no framing named ${only}`);
    if (only) this.current = this.#framings[0];
  }

  /** Whether the signature of the current framing has been seen at `at` already. */
  expects(at: number): boolean {
    return this.#input.base + at === this.#expected;
  }

  /** Reads the unit that should start at `at`. `found` is unset if nothing there is recognised. */
  read(at: number): Problem {
    const { current } = this;
    const expected = this.expects(at) || current?.startsAt(this.#input, at);
    if (current && expected && !this.#readAs(current, at)) return undefined;
    let recognised: Framing | undefined;
    for (const framing of this.#framings) {
      if (!framing.startsAt(this.#input, at)) continue;
      if (!this.#readAs(framing, at)) return undefined;
      recognised ??= framing;
    }
    // A unit can be sound and yet lack the usual signature.
    const likely = current ?? recognised;
    if (likely) return this.#readAs(likely, at);
    if (!this.#readAs(packetFraming, at)) return undefined;
    this.found = undefined;
    return 'the input does not start with an event';
  }

  /**
   * Checks that the unit just read is all its own. A cut-off file that has another joined to it
   * can leave a unit that seems whole, and has swallowed the start of the next.
   *
   * @returns Where that next unit starts, or -1. The unit is left as it was.
   */
  findIntruder(): number {
    const { unit } = this;
    const { at, bodyAt, after } = unit;
    const framing = this.found!;
    if (unit.filler <= FILLER_BYTES && this.#isFollowed(framing)) {
      if (!this.#input.wanted) this.#expected = this.#input.base + after;
      return -1;
    }
    const intruder = this.search(bodyAt + 1, after);
    this.#readAs(framing, at);
    return intruder < after ? intruder : -1;
  }

  /**
   * Looks byte by byte for a unit to trust after damage.
   *
   * @returns Its position, the position at which the window ran short, or else `to`.
   */
  search(from: number, to: number): number {
    const input = this.#input;
    for (let at = from; at < to; at++) {
      for (const framing of this.#framings) {
        const signed = framing.resumesAt?.(input, at) ?? framing.startsAt(input, at);
        if (signed && this.#isTrusted(framing, at)) return at;
      }
      if (input.wanted) return at;
    }
    return to;
  }

  /** Signatures turn up by chance in junk, and `lpa` records look like `evt` ones, so ask for more. */
  #isTrusted(framing: Framing, at: number): boolean {
    const { unit } = this;
    if (this.#readAs(framing, at) || unit.kind === 'other') return false;
    const ordinary =
      unit.kind === 'event' && contributorOf(unit.load().words[unit.start]!) === GEM_ID;
    return (ordinary && framing === this.current) || this.#isFollowed(framing);
  }

  #isFollowed(framing: Framing): boolean {
    const { after } = this.unit;
    return framing.startsAt(this.#input, after) || !this.#input.has(after + 1);
  }

  #readAs(framing: Framing, at: number): Problem {
    this.found = framing;
    this.unit.begin(framing.name, at);
    return framing.read(this.#input, at, this.unit);
  }
}
