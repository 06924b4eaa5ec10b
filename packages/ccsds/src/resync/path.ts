import { HALF_CYCLE } from '../header.js';
import { type History, identityOf } from './history.js';

/** A stretch of the input that has been decided, from the end of the one before. */
export interface Leg {
  readonly end: number;
  /** If not, it is damage or fill. */
  readonly isPacket: boolean;
}

/** A range that is being skipped, and the end of the zeros that it starts with. */
export interface Skip {
  readonly start: number;
  zerosEnd: number;
}

/** A header with this many bits of evidence is seldom chance. */
const STRONG = 8;
/** The bits granted to a length that is borne out, less a share of the evidence that it would hide. */
const BENEFIT = { plain: 6, holder: 16, dump: 48, fading: 1 / 4 } as const;
const CHECK = { passed: 16, failed: 8 } as const;
const LONG_RUN = { borneOut: 120, other: 32 } as const;
const HEADERS_BYTES = 40;

/** A would-be packet, at the end of the best path to it. A run is packets that lie end to end. */
export class Step {
  readonly before: Step | undefined;
  /** The offsets of its frame, the first 32 bits of its header, and its size. */
  readonly start: number;
  readonly end: number;
  readonly word: number;
  readonly size: number;
  /** What the path adds to the {@link History}, with a bit for a hash of each identity on it. */
  identities = 0;
  firstBytes = 0;
  longest = 0;
  isCounting = false;
  /** How far its count is from the last of its identity, or -1 if it is the first. */
  advance = -1;
  /** The log of how much likelier its header is as a header than as payload. */
  evidence = 0;
  /** The score of the path up to its header, and to its end once that is reached. */
  score = 0;
  total = 0;
  /** How many packets of its run come before it, and the evidence of them and of it. */
  run = 0;
  runEvidence = 0;
  /** Whether its run has evidence enough to be waited for, and how far rivals reached when that began. */
  isRival = false;
  horizon = 0;
  /** Whether the lengths lead to it and on from it, through legal headers. */
  isBorneOut = false;
  /** Whether it stands for a packet with a wrong length, which is not delivered. */
  isSpoilt = false;

  constructor(before: Step | undefined, start: number, end: number, word: number, size: number) {
    this.before = before;
    this.start = start;
    this.end = end;
    this.word = word;
    this.size = size;
    if (!before) return;
    this.identities = before.identities | identityBit(word);
    this.firstBytes = before.firstBytes | (1 << (word >>> 24));
    this.longest = Math.max(before.longest, size);
    this.isCounting = before.isCounting;
  }

  /** The step that every path starts from. */
  static origin(end: number, { firstBytes, longest, isCounting }: History): Step {
    const origin = new Step(undefined, end - 1, end, -1, 0);
    return Object.assign(origin, { firstBytes, longest, isCounting, run: -1, isRival: true });
  }

  get isStrong(): boolean {
    return this.evidence >= STRONG;
  }

  startRun(scoreBefore: number, horizon: number): this {
    this.score = this.total = scoreBefore + this.evidence;
    this.runEvidence = this.evidence;
    this.isRival = this.isStrong;
    this.horizon = horizon;
    return this;
  }

  extendRun(scoreBefore: number): this {
    const before = this.before!;
    this.startRun(scoreBefore, before.horizon);
    this.run = before.isSpoilt ? 0 : before.run + 1;
    this.runEvidence += before.runEvidence;
    this.isRival ||= before.isRival;
    this.isCounting ||= this.advance > 0;
    return this;
  }

  /**
   * A packet may carry others, as dumps and playbacks do, so it shares in the evidence of the path
   * found inside it. What is left to tell it from a false length is the first packet of that path,
   * and the one after: whether these go on from the packets outside.
   */
  carry(inner: Step, begun: Step | undefined, passesCheck: boolean | undefined): void {
    if (passesCheck) this.total += CHECK.passed;
    else if (passesCheck === false && this.isStrong) this.total -= CHECK.failed;
    let first = inner;
    while (first.before && first.before.start > this.start) first = first.before;
    if (first.start <= this.start) {
      if (this.isBorneOut) this.total += Math.min(this.evidence, BENEFIT.plain);
      return;
    }
    const inside = Math.max(0, inner.total - first.score);
    const benefit = this.isBorneOut ? this.#benefit(first, inner, inside) : 0;
    // Without standing it has half of a long run that is like those outside, or goes on past its end.
    const hasStanding =
      benefit === BENEFIT.dump || (benefit > 0 && this.evidence > 0 && inner.end !== this.end);
    const areNative =
      this.before!.firstBytes & ((1 << (first.word >>> 24)) | (1 << (inner.word >>> 24)));
    const isCrossed = begun?.before === inner && begun.end > this.end && begun.evidence > 0;
    const excess = Math.max(0, inside - LONG_RUN[this.isBorneOut ? 'borneOut' : 'other']);
    const shared = inside - (!hasStanding && (areNative || isCrossed) ? excess / 2 : 0);
    this.total += shared + Math.max(0, benefit - BENEFIT.fading * shared);
  }

  /** More if the packets inside are old or follow its headers; none if a flipped bit explains them. */
  #benefit(first: Step, last: Step, inside: number): number {
    const { isSpoilt, evidence, start } = first.before!;
    const isOld = first.advance === 0 || first.advance >= HALF_CYCLE;
    if (this.isCounting && isOld) return BENEFIT.dump;
    const isOwn = identityOf(first.word) === identityOf(this.word);
    const isLikely = isOwn || evidence > this.evidence || inside > LONG_RUN.borneOut;
    if (isSpoilt && start === this.start && isLikely) return 0;
    const isWrapped = last.end === this.end && first.start - this.start <= HEADERS_BYTES;
    return isWrapped ? BENEFIT.dump : BENEFIT.holder;
  }
}

export function identityBit(word: number): number {
  return 1 << (Math.imul(identityOf(word), 0x9e3779b1) >>> 27);
}

/**
 * The legs of the path to `last`, last first: as far as `until`, or to the start of a packet that
 * lies across that.
 */
export function legsTo(last: Step, from: number, until: number, isFinal = false): Leg[] {
  const legs: Leg[] = [];
  let [end, next] = [until, isFinal ? until : Infinity];
  for (let step = last; step.before; next = step.start, step = step.before) {
    if (step.end > next || step.isSpoilt) continue;
    if (step.end <= until && step.end < end) legs.push({ end, isPacket: false });
    if (step.end <= until) legs.push({ end: step.end, isPacket: true });
    end = Math.min(end, step.start);
  }
  if (from < end) legs.push({ end, isPacket: false });
  return legs;
}
