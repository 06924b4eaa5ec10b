import { HEADER_BYTES, MAX_PACKET_BYTES, MIN_PACKET_BYTES } from '../header.js';
import type { Frames } from '../parser/frames.js';
import { standsOut, weigh } from './evidence.js';
import { type History, identityOf, shapeOf } from './history.js';
import { type Skip, type Leg, legsTo, Step } from './path.js';

/** What a path is charged, in bits. A skip costs one more for each fourfold of its bytes. */
const CHARGE = { skip: 12, cutShort: 2, flippedLength: 14, fill: 2 } as const;
/** A run ends the search once it has this much evidence or, with no damage before, this many packets. */
const SETTLED = { evidence: 64, packets: 16 } as const;
/** Lengths bear a header out if they lead on this far through legal headers, or to the end. */
const BORNE_OUT = { packets: 32, bytes: 1 << 18 } as const;
const PAGE = 1 << 10;

/**
 * Finds the best path through the input from one offset: the packets and the skipped ranges with the
 * most evidence, less charges. It visits each byte once, keeps the best path to each legal header,
 * and ends when a run of packets has a clear lead or its window is full.
 */
export class Search {
  readonly #frames: Frames;
  readonly #history: History;
  /** The steps that have yet to end: in the page being read, by their ends; and in each later one. */
  readonly #pending = new Array<Step[] | undefined>(PAGE).fill(undefined);
  readonly #later: Step[][] = [];
  #pageEnd: number;
  readonly #from: number;
  /** Half of the window: room for two of the longest frames. */
  readonly #reach: number;
  #at: number;
  /** The last step of the path that takes each length at its word. */
  #plain: Step;
  /** The best step that has ended, and the end of the zeros after it. */
  #ended: Step;
  #zerosEnd: number;
  /** The best step that began where another ended. It may turn out to be damaged. */
  #begun: Step | undefined;
  /** The furthest end of a rival so far. */
  #horizon = 0;

  /** @param gap - The range being skipped, if `from` lies in one. */
  constructor(frames: Frames, history: History, from: number, gap?: Skip) {
    this.#frames = frames;
    this.#history = history;
    this.#from = this.#at = from;
    this.#pageEnd = from - (from % PAGE) + PAGE;
    this.#reach = 2 * frames.after(0, MAX_PACKET_BYTES);
    this.#plain = this.#ended = Step.origin(gap?.start ?? from, history);
    this.#zerosEnd = gap?.zerosEnd ?? from;
    if (!gap) this.#expect(this.#plain);
  }

  /** The legs decided, last first; or `undefined` until more bytes have come. */
  advance(): Leg[] | undefined {
    const frames = this.#frames;
    const from = this.#from;
    const limit = from + 2 * this.#reach;
    for (; ; this.#at++) {
      const at = (this.#at = frames.seek(this.#at, Math.min(limit, this.#pageEnd), this.#pending));
      if (at === this.#pageEnd) this.#turnPage();
      const isLegal = frames.isLegal(at);
      const isBorneOut = isLegal && at === this.#plain.end && this.#isBorneOut(at);
      if (frames.wanted) return undefined;
      const arrivals = this.#arrive(at);
      if (frames.endsAt(at)) return legsTo(this.#lastStep(at, arrivals), from, at, true);
      if (at >= limit) return legsTo(this.#leader(at), from, at - this.#reach);
      const step = isLegal ? this.#bestStep(at, arrivals, isBorneOut) : undefined;
      if (!step) continue;
      if (step.before === this.#plain && at === this.#plain.end) this.#plain = step;
      // The packet before this one is left to be judged with what follows it.
      if (this.#isSettled(step)) return legsTo(step, from, step.before!.start);
      const isInStep = at === step.before!.end || step.run > 0;
      if (isInStep && step.score >= (this.#begun?.score ?? -Infinity)) this.#begun = step;
      if (step.isRival) this.#horizon = Math.max(this.#horizon, step.end);
      this.#expect(step);
    }
  }

  #expect(step: Step): void {
    const pages = Math.floor((step.end - this.#pageEnd) / PAGE);
    if (pages < 0) (this.#pending[step.end & (PAGE - 1)] ??= []).push(step);
    else (this.#later[pages] ??= []).push(step);
  }

  #turnPage(): void {
    this.#pageEnd += PAGE;
    for (const step of this.#later.shift() ?? []) this.#expect(step);
  }

  #weigh(before: Step, start: number, size: number, isBorneOut = false): Step {
    const frames = this.#frames;
    const step = new Step(before, start, frames.after(start, size), frames.word(start), size);
    // Runs of zeros make chains of their own.
    const mayBeZeros = shapeOf(step.word) === 0 && frames.framing.zeroFill !== 'packets';
    step.isBorneOut = isBorneOut && !mayBeZeros;
    return weigh(step, frames, this.#history);
  }

  #isSettled(step: Step): boolean {
    if (step.run < 2 || step.start < step.horizon) return false;
    if (step === this.#plain && step.run >= SETTLED.packets) return true;
    return step.score >= this.#ended.total && step.isStrong && step.runEvidence >= SETTLED.evidence;
  }

  #isBorneOut(from: number): boolean {
    const frames = this.#frames;
    for (let at = from, hops = 0; hops < BORNE_OUT.packets && at - from < BORNE_OUT.bytes; hops++) {
      if (!frames.hasHeader(at)) return hops > 1 || frames.reaches(at);
      if (!frames.isLegal(at)) return frames.isFill(at);
      at = frames.after(at);
    }
    return true;
  }

  /** The steps that end here, with what their bytes have added to their scores. */
  #arrive(at: number): Step[] {
    const arrivals = this.#pending[at & (PAGE - 1)] ?? [];
    this.#pending[at & (PAGE - 1)] = undefined;
    let inner = this.#ended;
    for (const step of arrivals) if (step.total >= inner.total) inner = step;
    for (const step of arrivals) {
      if (step.before && (step.isRival || step.evidence > 0)) {
        step.carry(inner, this.#begun, this.#frames.passesCheck(step.start));
      }
    }
    for (const step of arrivals) {
      // What fill follows is spared a skip.
      if (step.total + (this.#frames.isFill(at) ? CHARGE.skip : 0) < this.#ended.total) continue;
      this.#ended = step;
      this.#zerosEnd = at;
    }
    const mended = this.#withLengthMended(at);
    if (mended) arrivals.push(mended);
    return arrivals;
  }

  /** The packet last begun, if one flipped bit in its length would have it end here. */
  #withLengthMended(at: number): Step | undefined {
    const begun = this.#begun;
    if (!begun || this.#isFilledTo(at)) return undefined;
    const size = begun.size + at - begun.end;
    const flipped = (size - MIN_PACKET_BYTES) ^ (begun.size - MIN_PACKET_BYTES);
    if (flipped <= 0 || flipped > 0xffff || flipped & (flipped - 1)) return undefined;
    const step = this.#weigh(begun.before!, begun.start, size);
    step.isSpoilt = true;
    return step.startRun(begun.score - begun.evidence - CHARGE.flippedLength, this.#horizon);
  }

  /** The best way to a header: straight from a packet that ends there, or by skipping. */
  #bestStep(at: number, arrivals: readonly Step[], isBorneOut: boolean): Step | undefined {
    const [plain, ended, size] = [this.#plain, this.#ended, this.#frames.size(at)];
    let best: Step | undefined;
    for (const before of arrivals) {
      const step = this.#weigh(before, at, size, isBorneOut && before === plain);
      best = better(best, step.extendRun(before.total));
    }
    if (ended.end === at || !standsOut(this.#frames, this.#history, at)) return best;
    if (this.#isFilledTo(at)) {
      return better(best, this.#weigh(ended, at, size).extendRun(ended.total - CHARGE.fill));
    }
    const skip = (before: Step): Step =>
      this.#weigh(before, at, size).startRun(skipScore(before, at), this.#horizon);
    best = better(best, skip(this.#bestToSkipFrom(at)));
    // A packet too odd to lead by itself may yet be borne out by its like, beyond the damage.
    const identity = identityOf(best.word);
    const kin =
      identityOf(this.#begun?.word ?? -1) === identity ? this.#begun : this.#begun?.before;
    const isKin = kin?.before && at !== kin.end && identityOf(kin.word) === identity;
    return isKin ? better(best, skip(kin)) : best;
  }

  #isFilledTo(at: number): boolean {
    if (this.#frames.framing.zeroFill !== 'skip' || this.#zerosEnd < this.#from) return false;
    this.#zerosEnd = this.#frames.endOfZeros(this.#zerosEnd, at);
    return this.#zerosEnd >= at;
  }

  /** A skip starts at the end of a packet, or within one that is cut short. */
  #bestToSkipFrom(at: number): Step {
    const [ended, begun = ended] = [this.#ended, this.#begun];
    return at < begun.end && skipScore(begun, at) > skipScore(ended, at) ? begun : ended;
  }

  /** The last step of the best path to the end of the input. */
  #lastStep(at: number, arrivals: readonly Step[]): Step {
    if (this.#isFilledTo(at) && this.#ended.end < at) return this.#ended;
    let best = this.#bestToSkipFrom(at);
    let score = skipScore(best, at);
    for (const step of arrivals) if (step.total >= score) [best, score] = [step, step.total];
    return best;
  }

  #leader(at: number): Step {
    const [plain, ended] = [this.#plain, this.#ended];
    return plain.end >= at && plain.score + CHARGE.skip >= ended.total ? plain : ended;
  }
}

function better(best: Step | undefined, step: Step): Step {
  return best && best.score >= step.score ? best : step;
}

/** The score of the path that skips from a step to `at`. */
function skipScore(before: Step, at: number): number {
  if (at === before.end) return before.total;
  if (at > before.end) return before.total - CHARGE.skip - Math.log2(at - before.end) / 2;
  if (at < before.start + HEADER_BYTES) return -Infinity;
  return before.score - CHARGE.skip - CHARGE.cutShort - Math.log2(at - before.start) / 2;
}
