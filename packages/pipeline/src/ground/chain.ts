import { CounterReader } from '@glast/asc';
import type { Input } from '@glast/io/node';
import { DATAGRAM_TYPES, readContext } from '@glast/lsf';
import {
  Downlink,
  type DownlinkDatagram,
  DownlinkError,
  type DownlinkEvent,
  type Pass,
} from '@glast/qse';
import { isGlastError } from '@glast/status';
import { DamageLog, PipelineError } from '../error.js';
import type { DownlinkInput, DownlinkSummary, GroundChainOptions, ModeSpan } from './options.js';
import { PassOpener } from './passes.js';
import { Spool } from './spool.js';

/** Merges a downlink's files, sees to its counters and its users' datagrams, and hands on the physics. */
export class GroundChain {
  readonly #options: GroundChainOptions;
  readonly #damage: DamageLog;
  readonly #opener: PassOpener;
  readonly #spool = new Spool();
  readonly #downlink: Downlink;
  readonly #counters = new CounterReader();
  readonly #modes: ModeSpan[] = [];
  #userDatagrams = 0;

  constructor(inputs: DownlinkInput, options: GroundChainOptions) {
    const { apids, live, signal } = options;
    this.#options = options;
    this.#damage = new DamageLog(options);
    this.#opener = new PassOpener(options, this.#damage);
    this.#downlink = new Downlink(this.#passes(inputs), {
      apids,
      live,
      signal,
      store: this.#spool,
      onDamage: (damage) => this.#damage.report(damage),
    });
  }

  get summary(): DownlinkSummary {
    const links = this.#opener.links.map(({ summary }) => summary);
    return {
      ...this.#downlink.totals,
      damaged: this.#damage.count,
      samples: this.#counters.samples,
      counters: this.#counters.cumulative,
      userDatagrams: this.#userDatagrams,
      modes: this.#modes,
      frames: links.reduce((sum, { frames }) => sum + frames, 0),
      mendedBytes: links.reduce((sum, { symbolsCorrected }) => sum + symbolsCorrected, 0),
    };
  }

  /** The physics datagrams, in order. A signal that aborts while one is handled ends them at once. */
  async *physics(): AsyncGenerator<DownlinkDatagram, void> {
    const { signal } = this.#options;
    try {
      for await (const datagram of this.#downlink.datagrams()) {
        const wasAborted = signal?.aborted;
        if (datagram.type === DATAGRAM_TYPES.physics) {
          this.#noteMode(datagram);
          yield datagram;
        } else {
          await this.#takeOther(datagram);
        }
        if (signal?.aborted !== wasAborted) return;
      }
    } catch (error) {
      throw error instanceof DownlinkError && error.code !== 'DOWNLINK_DAMAGED'
        ? new PipelineError(error.code, error.detail, { file: error.file })
        : error;
    } finally {
      this.#spool.close();
    }
  }

  /** Reports a datagram that could not be read to its end. */
  refuse(datagram: DownlinkDatagram, detail: string, eventsRead = 0): void {
    this.#downlink.refuse(datagram, { detail }, eventsRead);
  }

  eventsOf(datagram: DownlinkDatagram): DownlinkEvent[] {
    return this.#downlink.eventsOf(datagram);
  }

  async *#passes(inputs: DownlinkInput): AsyncGenerator<Pass, void> {
    for await (const input of isOneInput(inputs) ? [inputs] : inputs)
      yield this.#opener.open(input);
  }

  async #takeOther(datagram: DownlinkDatagram): Promise<void> {
    const { onSample, onDatagram } = this.#options;
    if (datagram.type !== DATAGRAM_TYPES.counters) {
      this.#userDatagrams++;
      await onDatagram?.(datagram);
      return;
    }
    let sample;
    try {
      sample = this.#counters.read(datagram);
    } catch (error) {
      return this.refuse(datagram, detailOf(error));
    }
    await onSample?.(sample, datagram);
  }

  #noteMode(datagram: DownlinkDatagram): void {
    const { run } = datagram;
    const { runId, mode, modeChanges } = readContext(datagram);
    const last = this.#modes.at(-1);
    const goesOn = last?.run === run && last.mode === mode && last.modeChanges === modeChanges;
    const events = datagram.events + (goesOn ? this.#modes.pop()!.events : 0);
    this.#modes.push({ run, runId, mode, modeChanges, events });
  }
}

/** What a refusal says. Any other error is thrown. */
export function detailOf(error: unknown): string {
  if (isGlastError(error)) return error.detail;
  throw error;
}

/** The paths among the inputs, as far as they are known beforehand. */
export function pathsOf(inputs: DownlinkInput): string[] {
  const known = isOneInput(inputs) ? [inputs] : Array.isArray(inputs) ? (inputs as Input[]) : [];
  return known.map((input) => (typeof input === 'string' ? input : input.path));
}

function isOneInput(inputs: DownlinkInput): inputs is Input {
  return typeof inputs === 'string' || 'chunks' in inputs;
}
