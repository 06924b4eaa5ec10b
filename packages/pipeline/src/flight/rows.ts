import { OUTLINE_WORDS } from '@glast/eds';
import { STATE_WORDS, TRIGGER_WORDS } from '@glast/lsf';

/**
 * An event stays where it was read. All that the stages know of it is in its row of a table, and
 * rows are what they pass on. These are the places that every row has; {@link RowLayout} has the rest.
 */
export const ROW = {
  // From the reader.
  start: 0,
  end: 1,
  /** One of {@link PHASE}. */
  phase: 2,
  packets: 3,
  tag: 4,
  scratchWord: 5,
  offsetHigh: 6,
  offsetLow: 7,
  // From the judge, for a tally.
  verdict: 8,
  // From the analysis.
  findings: 12,
} as const;

/** How far an event has come. A doubtful one may have a fault, and has no outline. */
export const PHASE = { unswapped: 0, unchecked: 1, sound: 2, doubtful: 3 } as const;

export const HOST_IS_LITTLE_ENDIAN: boolean = new Uint8Array(Uint32Array.of(1).buffer)[0] === 1;

/** The phase in which an event starts, if it stays where it was read. */
export function phaseOfStored(littleEndian: boolean): number {
  return littleEndian === HOST_IS_LITTLE_ENDIAN ? PHASE.unchecked : PHASE.unswapped;
}

export interface RowNeeds {
  readonly findingWords: number;
  readonly resultWords: number;
  /** Whether events are timed, and whether the ACD is counted and they may be compressed. */
  readonly tracking: boolean;
  readonly sending: boolean;
}

/** The places that depend on the run. One that the run has no use for is 0, and takes no room. */
export interface RowLayout extends Pick<RowNeeds, 'tracking' | 'sending'> {
  /** From the analysis: what the tracker of counters needs, and the outline for the encoder. */
  readonly trigger: number;
  readonly outline: number;
  /** From the judge, for a kept event: its counters and tones, and the handlers' results. */
  readonly state: number;
  readonly results: number;
  /** The words in a row. */
  readonly length: number;
}

export function layOutRow({ findingWords, resultWords, tracking, sending }: RowNeeds): RowLayout {
  let length = ROW.findings + findingWords;
  const place = (isNeeded: boolean, words: number): number =>
    isNeeded ? (length += words) - words : 0;
  const trigger = place(tracking, TRIGGER_WORDS);
  const outline = place(sending, OUTLINE_WORDS);
  const state = place(sending, STATE_WORDS);
  const results = place(sending, resultWords);
  return { tracking, sending, trigger, outline, state, results, length };
}

/** Begins the row of an event. It is taken to have come in one packet, and to have no tag. */
export function openRow(
  words: Uint32Array,
  row: number,
  start: number,
  length: number,
  phase: number,
  offset: number,
): void {
  words[row + ROW.start] = start;
  words[row + ROW.end] = start + length;
  words[row + ROW.phase] = phase;
  words[row + ROW.packets] = 1;
  words[row + ROW.tag] = 0;
  words[row + ROW.offsetHigh] = offset / 2 ** 32;
  words[row + ROW.offsetLow] = offset;
}

/** Consecutive events of a run. */
export interface RowSpan {
  /** The first row, as an index into {@link Rows.words}. */
  readonly first: number;
  readonly count: number;
  /** The place of its event in the run. */
  readonly firstIndex: number;
}

/** One thread's view of the memory that all share. */
export class Rows {
  /** All of it: the events and their rows. */
  readonly words: Uint32Array;
  readonly layout: RowLayout;

  constructor(buffer: ArrayBufferLike, layout: RowLayout) {
    this.words = new Uint32Array(buffer);
    this.layout = layout;
  }

  startOf(row: number): number {
    return this.words[row + ROW.start]! | 0;
  }

  endOf(row: number): number {
    return this.words[row + ROW.end]! | 0;
  }

  bytesOf(row: number): number {
    return 4 * (this.endOf(row) - this.startOf(row));
  }

  /** Where the event lies in its file. */
  offsetOf(row: number): number {
    return this.words[row + ROW.offsetHigh]! * 2 ** 32 + this.words[row + ROW.offsetLow]!;
  }
}
