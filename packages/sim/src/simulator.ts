import { CONDITION, EventBuilder, GEM_WORD, PacketFileWriter, SUMMARY } from '@glast/eds';
import { Acd } from './acd.js';
import { Calorimeter } from './calorimeter.js';
import { Clock } from './clock.js';
import {
  checkRate,
  checkTrigger,
  checkWholeNumber,
  cumulativeShares,
  DEFAULT_MIX,
  type SimulationOptions,
} from './options.js';
import { type Detectors, Particles } from './particles.js';
import { Random } from './random.js';
import { Tracker } from './tracker.js';
import { FlightTrigger } from './trigger.js';
import { blankTruth, type Truth, TRUTH_KINDS, type TruthKind, truthWords } from './truth.js';

const ALL_TOWERS = 0xffff;
const ANY_CONDITION = 0xff;
const CHUNK_BYTES = 1 << 20;

/**
 * An endless, repeatable source of events. It reuses its buffers, for speed.
 *
 * @group Simulating
 */
export class Simulator {
  /** Holds the latest event, from index 0 to {@link Simulator.length}. */
  readonly words: Uint32Array;
  /** The length of the latest event, in words. */
  length = 0;
  /** What the latest event was made from. The object is reused. */
  readonly truth: Readonly<Truth>;
  /** How many events of each kind there have been. */
  readonly counts: Record<TruthKind, number> = {
    photon: 0,
    proton: 0,
    electron: 0,
    ion: 0,
    noise: 0,
  };

  readonly #builder = new EventBuilder();
  readonly #truth = blankTruth('noise');
  readonly #random: Random;
  readonly #shares: readonly number[];
  readonly #diagnostics: boolean;
  readonly #detectors: Detectors;
  readonly #particles: Particles;
  readonly #clock: Clock;
  readonly #trigger: FlightTrigger | undefined;
  #sequence = 0;

  /** @throws {@link SimulationError} `SIM_OPTION` if an option makes no sense. */
  constructor(options: SimulationOptions = {}) {
    const { seed = 1, rate = 2500, diagnostics = false, trigger } = options;
    const { mix = trigger ? { ...DEFAULT_MIX, noise: 0 } : DEFAULT_MIX } = options;
    if (trigger !== undefined) checkTrigger(trigger);
    this.#trigger = trigger && new FlightTrigger();
    const builder = this.#builder;
    const random = (this.#random = new Random(checkWholeNumber('seed', seed)));
    this.words = builder.words;
    this.truth = this.#truth;
    this.#shares = cumulativeShares(mix);
    this.#diagnostics = diagnostics;
    this.#detectors = {
      acd: new Acd(builder, random),
      tracker: new Tracker(builder, random),
      calorimeter: new Calorimeter(builder, random),
    };
    this.#particles = new Particles(random, this.#detectors);
    this.#clock = new Clock(random, checkRate(rate), this.#trigger?.period);
  }

  /** Makes the next event. */
  next(): void {
    const clock = this.#clock;
    const trigger = this.#trigger;
    if (trigger) {
      while (!trigger.admits(this.#fire(clock.wait() ? 'noise' : this.#drawKind()))) clock.drop();
    } else {
      this.#fire(this.#drawKind());
      clock.wait();
    }
    if (this.#diagnostics) this.#detectors.tracker.writeDiagnostics();
    clock.readOut(this.#builder.gem);
    this.length = this.#builder.finish();
    this.#sequence++;
    this.counts[this.#truth.kind]++;
  }

  /**
   * Makes the next `count` events as an EBF packet file, with their truth in the packet headers.
   *
   * @returns Chunks of about 1 MiB, each valid until the next is asked for.
   */
  *packetFile(count: number): Generator<Uint8Array, void> {
    const writer = new PacketFileWriter();
    for (let left = checkWholeNumber('count', count); left > 0; left--) {
      this.next();
      writer.add(this.words, 0, this.length, truthWords(this.#truth));
      if (writer.byteLength >= CHUNK_BYTES || left === 1) yield writer.take();
    }
  }

  #drawKind(): TruthKind {
    const draw = this.#random.uniform();
    let place = 0;
    while (draw >= this.#shares[place]!) place++;
    return TRUTH_KINDS[place]!;
  }

  /** Makes an event of this kind, and gives its conditions. */
  #fire(kind: TruthKind): number {
    const openers = this.#trigger?.openers ?? ANY_CONDITION;
    this.#truth.kind = kind;
    // A particle that triggers nothing is never read out, so another of its kind is drawn.
    for (;;) {
      const conditions = this.#tryParticle();
      if ((conditions & openers) !== 0) return conditions;
    }
  }

  /** Sends one particle through the detectors, reads them out, and gives the conditions. */
  #tryParticle(): number {
    const { acd, tracker, calorimeter } = this.#detectors;
    const { kind } = this.#truth;
    this.#builder.begin(this.#sequence);
    if (this.#diagnostics) this.#builder.diagnosticTowers = ALL_TOWERS;
    acd.clear();
    tracker.clear();
    calorimeter.clear();
    this.#particles.generate(this.#truth);
    // The ACD is read before the engine is known, but only the periodic one has no zero suppression.
    if (this.#trigger && kind === 'noise') acd.readNoise();
    acd.readOut();
    calorimeter.sense();
    const conditions = this.#setTriggerWords();

    // Ions calibrate the calorimeter's upper ranges, so all four are read.
    const engine = this.#trigger?.engineOf(conditions);
    const fourRange = engine?.fourRange ?? kind === 'ion';
    const zeroSuppression = engine?.zeroSuppression ?? true;
    this.#builder.setFlags(
      SUMMARY.acknowledge |
        (fourRange ? SUMMARY.fourRange : 0) |
        (zeroSuppression ? SUMMARY.zeroSuppression : 0),
    );
    calorimeter.readOut(fourRange, zeroSuppression, this.#diagnostics);
    return conditions;
  }

  #setTriggerWords(): number {
    const { acd, tracker, calorimeter } = this.#detectors;
    const { kind } = this.#truth;
    const { gem } = this.#builder;
    const triggered = tracker.triggeredTowers();
    const conditions =
      (triggered & acd.shadowedTowers ? CONDITION.roi : 0) |
      (triggered ? CONDITION.tkr : 0) |
      (calorimeter.lowTowers ? CONDITION.calLo : 0) |
      (calorimeter.highTowers ? CONDITION.calHi : 0) |
      (acd.heavyIonCables ? CONDITION.cno : 0) |
      (kind === 'noise' ? CONDITION.periodic : 0);
    gem[GEM_WORD.tracker] = (acd.shadowedTowers << 16) | triggered;
    gem[GEM_WORD.calorimeter] = (calorimeter.highTowers << 16) | calorimeter.lowTowers;
    gem[GEM_WORD.conditions] = (conditions << 16) | acd.heavyIonCables;
    return conditions;
  }
}

/**
 * An event and what it was made from.
 *
 * @group Simulating
 */
export interface SimulatedEvent {
  /** The event, in the flight layout. */
  words: Uint32Array;
  /** What was generated. */
  truth: Truth;
}

/**
 * Makes `count` events, each a copy that can be kept.
 *
 * @group Simulating
 */
export function* simulateEvents(
  count: number,
  options?: SimulationOptions,
): Generator<SimulatedEvent, void> {
  const simulator = new Simulator(options);
  for (let left = checkWholeNumber('count', count); left > 0; left--) {
    simulator.next();
    yield { words: simulator.words.slice(0, simulator.length), truth: { ...simulator.truth } };
  }
}

/**
 * Makes `count` events as an EBF packet file, in chunks: see {@link Simulator.packetFile}.
 *
 * @group Simulating
 */
export function simulateFile(
  count: number,
  options?: SimulationOptions,
): Generator<Uint8Array, void> {
  return new Simulator(options).packetFile(count);
}
