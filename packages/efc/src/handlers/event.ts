import { conditionsOf, EventDirectory, findGem } from '@glast/eds';
import { type EngineTable, FLIGHT_ENGINES } from '../engines.js';
import type { Mode } from '../modes.js';
import type { Projection, SharedFindings } from './findings.js';
import { type HandlerResult, MAX_HANDLERS } from './results.js';

/**
 * An event as its handlers see it, with what the earlier ones worked out. Handlers run by ascending
 * id. The object and its words are reused, so copy what you keep.
 *
 * @remarks C: `EDS_fwIxb`
 * @group Handlers
 */
export interface HandledEvent {
  /** Holds the event. */
  readonly words: Uint32Array;
  /** The index of its first word. */
  readonly start: number;
  /** The index after its last word. */
  readonly end: number;
  /** Its place in the run, from 0. */
  readonly index: number;
  /** The packets that it came in. */
  readonly packets: number;
  /** The mode that it is judged in. Outside a plan, `normal`. */
  readonly mode: Mode;
  /** The trigger's condition summary: see `CONDITION` in `@glast/eds`. 0 if it has no trigger data. */
  readonly conditions: number;
  /** The trigger engine that those conditions lead to. */
  readonly engine: number;
  /** Where its contributions lie. It is found once, when first asked for. */
  readonly directory: EventDirectory;
  /** The same, only if it has been found already. */
  readonly knownDirectory: EventDirectory | undefined;
  /** The calorimeter's energy, or `undefined` if no earlier handler came to need it. */
  readonly energyMeV: number | undefined;

  /** The tracks that an earlier handler found before it made up its mind, as new objects. */
  projections(): Projection[];
  /** What an earlier handler made of the event, as a new object. */
  resultOf(id: number): HandlerResult | undefined;
  /** All that an earlier handler shared. */
  findingsOf(id: number): SharedFindings | undefined;
  /** Offers what handler `id` worked out to those after it. */
  share(id: number, findings: SharedFindings): void;
}

/** Gives the results of the handlers that have seen the event. */
export interface ResultSource {
  resultOf(id: number): HandlerResult | undefined;
}

/** The writable side of a {@link HandledEvent}. */
export class EventView implements HandledEvent {
  words: Uint32Array = new Uint32Array(0);
  start = 0;
  end = 0;
  index = -1;
  packets = 1;
  mode: Mode = 'normal';
  conditions = 0;
  engine = 0;
  knownDirectory: EventDirectory | undefined = undefined;
  results: ResultSource | undefined = undefined;

  readonly #engines: Uint8Array;
  readonly #directory = new EventDirectory();
  readonly #findings = new Array<SharedFindings | undefined>(MAX_HANDLERS).fill(undefined);
  /** The ids whose findings are of this event, a bit each. */
  #sharers = 0;

  constructor(engines: EngineTable = FLIGHT_ENGINES) {
    this.#engines = Uint8Array.from(engines.byConditions);
  }

  /** Moves on to the next event. If its `conditions` are given, none of its words is read. */
  open(
    words: Uint32Array,
    start: number,
    end: number,
    packets: number,
    directory: EventDirectory | undefined,
    conditions = readConditions(words, start, end),
  ): this {
    this.words = words;
    this.start = start;
    this.end = end;
    this.index++;
    this.packets = packets;
    this.conditions = conditions;
    this.engine = this.#engines[conditions]!;
    this.knownDirectory = directory;
    this.#sharers = 0;
    return this;
  }

  get directory(): EventDirectory {
    if (this.knownDirectory) return this.knownDirectory;
    this.#directory.locate(this.words, this.start, Math.min(this.end, this.words.length));
    return (this.knownDirectory = this.#directory);
  }

  get energyMeV(): number | undefined {
    for (let id = 0; id < MAX_HANDLERS && this.#sharers >>> id !== 0; id++) {
      const energy = this.findingsOf(id)?.energyMeV;
      if (energy !== undefined) return energy;
    }
    return undefined;
  }

  projections(): Projection[] {
    for (let id = 0; id < MAX_HANDLERS && this.#sharers >>> id !== 0; id++) {
      const projections = this.findingsOf(id)?.projections?.();
      if (projections?.length) return projections;
    }
    return [];
  }

  resultOf(id: number): HandlerResult | undefined {
    return this.results?.resultOf(id);
  }

  findingsOf(id: number): SharedFindings | undefined {
    return ((this.#sharers >>> id) & 1) === 1 ? this.#findings[id] : undefined;
  }

  share(id: number, findings: SharedFindings): void {
    this.#findings[id] = findings;
    this.#sharers |= 1 << id;
  }
}

function readConditions(words: Uint32Array, start: number, end: number): number {
  const gem = findGem(words, start, end < words.length ? end : words.length);
  return gem < 0 ? 0 : conditionsOf(words, gem);
}
