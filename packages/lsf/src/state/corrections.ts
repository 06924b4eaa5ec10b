import { unzigzag, zigzag } from '@glast/ldt';
import { NOMINAL_RATE, pulseIndex, pulseRegister, pulsesBetween } from '@glast/time';
import { DatagramError } from '../error.js';
import {
  advance,
  CURRENT_TONE,
  EventState,
  PREVIOUS_TONE,
  PULSE,
  STARTED,
  TONE_FLAG_WORD,
  TONE_PULSE,
  TONE_SECONDS,
  TONE_WORDS,
  WRAPS,
} from './event-state.js';
import { readTrigger, TRIGGER_WORDS } from './trigger.js';

// The first word says which tones the event has.
const SAME_TONES = 0;
/** Those before the last change. Files merged from two processors take turns between two pairs. */
const EARLIER_TONES = 1;
const NEW_TONES = 2;

/**
 * The most words that {@link StateCoder.encode} writes: that choice, then one for each word sent.
 *
 * @group Layout
 */
export const MAX_CORRECTION_WORDS: number = 1 + STARTED;

const SECONDS = CURRENT_TONE + TONE_SECONDS;
const REGISTER = CURRENT_TONE + TONE_PULSE;
const FLAGS = CURRENT_TONE + TONE_FLAG_WORD;

// In this order, each word of new tones can be predicted from those before it.
const TONE_ORDER = [
  REGISTER,
  SECONDS,
  FLAGS,
  PREVIOUS_TONE + TONE_PULSE,
  PREVIOUS_TONE + TONE_SECONDS,
  PREVIOUS_TONE + TONE_FLAG_WORD,
] as const;

/**
 * Carries each event's {@link EventState} through a datagram. Writer and reader both predict it from
 * the event's own words and the event before; only corrections are sent, and usually there are none.
 * So the reader gets the writer's state exactly, whichever events were dropped in between.
 *
 * @group Counters and time
 */
export class StateCoder {
  /** The state as of the latest event coded. */
  readonly state: EventState = new EventState();
  readonly #earlierTones = new Uint32Array(TONE_WORDS);
  readonly #trigger = new Uint32Array(TRIGGER_WORDS);

  /** Starts a datagram, once {@link StateCoder.state} holds the state in its context. */
  start(): void {
    const { words } = this.state;
    for (let index = 0; index < TONE_WORDS; index++) this.#earlierTones[index] = words[index]!;
  }

  /**
   * Writes the corrections for an event into `side`, from `at` on.
   *
   * @returns The index after them. Zeros at the end are left off.
   */
  encode(
    words: Uint32Array,
    start: number,
    end: number,
    actual: EventState,
    side: Uint32Array,
    at: number,
  ): number {
    const state = this.state.words;
    const wanted = actual.words;
    readTrigger(words, start, end, this.#trigger);
    advance(state, this.#trigger, 0);
    for (let index = WRAPS; index < STARTED; index++) {
      side[at + 1 + index] = zigzag((wanted[index]! - state[index]!) | 0);
      state[index] = wanted[index]!;
    }

    const same = sameTones(wanted, state);
    const choice = same
      ? SAME_TONES
      : sameTones(wanted, this.#earlierTones)
        ? EARLIER_TONES
        : NEW_TONES;
    side[at] = choice;
    this.#chooseTones(choice);
    for (let rank = 0; rank < TONE_WORDS; rank++) {
      const index = TONE_ORDER[rank]!;
      side[at + 1 + rank] =
        choice === NEW_TONES ? zigzag((wanted[index]! - this.#predict(index)) | 0) : 0;
      state[index] = wanted[index]!;
    }

    let last = at + MAX_CORRECTION_WORDS;
    while (last > at && side[last - 1] === 0) last--;
    return last;
  }

  /**
   * Moves {@link StateCoder.state} on to an event, given the corrections in `side` from `at` up to `last`.
   *
   * @throws {@link DatagramError} `LSF_CONTENT` if they make no sense.
   */
  decode(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array,
    at: number,
    last: number,
  ): void {
    const state = this.state.words;
    const choice = at < last ? side[at]! : SAME_TONES;
    if (last < at || last - at > MAX_CORRECTION_WORDS || choice > NEW_TONES) {
      throw new DatagramError(
        'LSF_CONTENT',
        "an event's side data do not match the datagram's handlers",
      );
    }
    readTrigger(words, start, end, this.#trigger);
    advance(state, this.#trigger, 0);
    for (let index = WRAPS; at + 1 + index < last; index++) {
      state[index] = state[index]! + unzigzag(side[at + 1 + index]!);
    }

    this.#chooseTones(choice);
    if (choice !== NEW_TONES) return;
    for (let rank = 0; rank < TONE_WORDS; rank++) {
      const index = TONE_ORDER[rank]!;
      state[index] =
        this.#predict(index) + (at + 1 + rank < last ? unzigzag(side[at + 1 + rank]!) : 0);
    }
  }

  #chooseTones(choice: number): void {
    if (choice === SAME_TONES) return;
    const state = this.state.words;
    for (let index = 0; index < TONE_WORDS; index++) {
      const earlier = this.#earlierTones[index]!;
      this.#earlierTones[index] = state[index]!;
      state[index] = earlier;
    }
  }

  #predict(index: (typeof TONE_ORDER)[number]): number {
    const state = this.state.words;
    const last = this.#earlierTones;
    const register = state[REGISTER]!;
    switch (index) {
      case REGISTER:
        return state[PULSE]!;
      case SECONDS:
        return last[SECONDS]! + pulsesBetween(last[REGISTER]!, register);
      case FLAGS:
        return last[FLAGS]!;
      case PREVIOUS_TONE + TONE_PULSE:
        return pulseRegister(pulseIndex(register) - 1, register - NOMINAL_RATE);
      case PREVIOUS_TONE + TONE_SECONDS:
        return state[SECONDS]! - 1;
      default:
        return state[FLAGS]!;
    }
  }
}

function sameTones(one: Uint32Array, other: Uint32Array): boolean {
  for (let index = 0; index < TONE_WORDS; index++) if (one[index] !== other[index]) return false;
  return true;
}
