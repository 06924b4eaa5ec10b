import { type Mode, MODES } from '@glast/efc';
import { viewOf } from '@glast/io';
import { checkRange } from '@glast/status';
import type { DatagramBuilder } from '../datagram/builder.js';
import { type Contribution, type Datagram, requireContribution } from '../datagram/parse.js';
import { DatagramError } from '../error.js';
import { type EventState, STATE_BYTES } from '../state/event-state.js';
import { CONTRIBUTION_TYPES, HEADER_BYTES } from '../datagram/layout.js';
import {
  CLOSE_REASONS,
  type CloseReason,
  codeOf,
  type Cpu,
  CPUS,
  OPEN_REASONS,
  type OpenReason,
  type Origin,
  ORIGINS,
} from './names.js';

/**
 * What the datagrams of a run have in common, until its mode changes.
 *
 * @group Run context
 */
export interface RunContext {
  /** The number that the ground gave the run. Only 24 bits are kept. */
  readonly runId: number;
  /** When the run started, in whole mission seconds. */
  readonly startTime: number;
  /** The processor that wrote the datagram. */
  readonly cpu: Cpu;
  /** Where the events come from. */
  readonly origin: Origin;
  /** The way of taking data. */
  readonly mode: Mode;
  /** The changes of mode or configuration since the run started, modulo 256. */
  readonly modeChanges: number;
}

/**
 * A datagram's place in its run.
 *
 * @group Run context
 */
export interface DatagramPlace {
  /** Counts from 0 in each run, modulo {@link DATAGRAM_NUMBER_PERIOD}. */
  readonly number: number;
  /** Why it was opened. */
  readonly openReason: OpenReason;
  /** Why it was closed. */
  readonly closeReason: CloseReason;
}

/**
 * The standard context, with which every datagram starts.
 *
 * @remarks C: `LSEW_ctxPub`
 * @group Run context
 */
export interface DatagramContext extends RunContext, DatagramPlace {}

/**
 * Datagram numbers have 20 bits, so they wrap after this many.
 *
 * @group Layout
 */
export const DATAGRAM_NUMBER_PERIOD: number = 2 ** 20;

/**
 * The context of a run about which nothing is known.
 *
 * @group Run context
 */
export const DEFAULT_RUN: RunContext = {
  runId: 0,
  startTime: 0,
  cpu: 'epu0',
  origin: 'unknown',
  mode: 'normal',
  modeChanges: 0,
};

const NUMBER_BITS = DATAGRAM_NUMBER_PERIOD - 1;
const STATE_OFFSET = 12;
const BODY_BYTES = STATE_OFFSET + STATE_BYTES;
export const CONTEXT_BYTES: number = HEADER_BYTES + BODY_BYTES;

// The builder copies a body, so all datagrams can share this one.
const sharedBody = new Uint8Array(BODY_BYTES);
const sharedView = viewOf(sharedBody);

/**
 * Fills in what is left out of a run's context from `base`. A bad value is a `RangeError`.
 *
 * @group Run context
 */
export function runContext(given: Partial<RunContext>, base: RunContext = DEFAULT_RUN): RunContext {
  return {
    runId: checkRange('runId', given.runId ?? base.runId, 0, 0xffff_ffff) & 0xff_ffff,
    startTime: checkRange('startTime', given.startTime ?? base.startTime, 0, 0xffff_ffff),
    cpu: CPUS[codeOf(CPUS, given.cpu ?? base.cpu)]!,
    origin: ORIGINS[codeOf(ORIGINS, given.origin ?? base.origin)]!,
    mode: MODES[codeOf(MODES, given.mode ?? base.mode)]!,
    modeChanges: (given.modeChanges ?? base.modeChanges) & 0xff,
  };
}

/**
 * Adds the standard context to an empty datagram.
 *
 * @param state - The counters and tones at the datagram's first event.
 * @returns Whether it fitted.
 * @group Building
 */
export function tryAddContext(
  builder: DatagramBuilder,
  context: DatagramContext,
  state: EventState,
): boolean {
  const view = sharedView;
  const source = (codeOf(ORIGINS, context.origin) << 4) | codeOf(CPUS, context.cpu);
  const mode = (codeOf(MODES, context.mode) << 8) | (context.modeChanges & 0xff);
  view.setUint32(0, (context.runId << 8) | source);
  view.setUint32(4, (mode << 20) | (context.number & NUMBER_BITS));
  view.setUint32(8, context.startTime);
  state.write(view, STATE_OFFSET);
  const reasons = reasonBits(context.openReason, context.closeReason);
  return builder.tryAddContribution(CONTRIBUTION_TYPES.context, sharedBody, reasons);
}

/**
 * Reads the standard context of a datagram.
 *
 * @param state - Receives the counters and tones at the datagram's first event.
 * @throws {@link DatagramError} if there is none, or it cannot be read.
 * @group Reading
 */
export function readContext(datagram: Datagram, state?: EventState): DatagramContext {
  const { body, bridge, offset } = findContext(datagram);
  const view = viewOf(body);
  const [identity, counts] = [view.getUint32(0), view.getUint32(4)];
  const named = <Name>(what: string, names: readonly Name[], code: number): Name => {
    const name = names[code];
    if (name !== undefined) return name;
    throw new DatagramError('LSF_CONTENT', `the context names an unknown ${what}, ${code}`, {
      offset,
    });
  };
  state?.fromBytes(body.subarray(STATE_OFFSET));
  return {
    runId: identity >>> 8,
    startTime: view.getUint32(8),
    cpu: named('processor', CPUS, identity & 0xf),
    origin: named('origin', ORIGINS, (identity >>> 4) & 0xf),
    mode: named('mode', MODES, counts >>> 28),
    modeChanges: (counts >>> 20) & 0xff,
    number: counts & NUMBER_BITS,
    openReason: OPEN_REASONS[bridge >>> 12]!,
    closeReason: CLOSE_REASONS[(bridge >>> 8) & 0xf]!,
  };
}

/** Changes the number and reasons in the context whose header is at `offset`. */
export function writePlace(
  view: DataView,
  offset: number,
  number: number,
  openReason: OpenReason,
  closeReason: CloseReason,
): void {
  const counts = offset + HEADER_BYTES + 4;
  view.setUint16(offset + 4, reasonBits(openReason, closeReason));
  view.setUint32(counts, (view.getUint32(counts) & ~NUMBER_BITS) | (number & NUMBER_BITS));
}

function findContext(datagram: Datagram): Contribution {
  const context = requireContribution(datagram, CONTRIBUTION_TYPES.context, 'the standard context');
  if (context.body.length === BODY_BYTES) return context;
  const detail = `the standard context has ${context.body.length} bytes, not ${BODY_BYTES}`;
  throw new DatagramError('LSF_LENGTH', detail, { offset: context.offset });
}

function reasonBits(openReason: OpenReason, closeReason: CloseReason): number {
  return (codeOf(OPEN_REASONS, openReason) << 12) | (codeOf(CLOSE_REASONS, closeReason) << 8);
}
