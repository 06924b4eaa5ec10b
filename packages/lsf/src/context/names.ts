/**
 * Why a datagram was opened. The place in the list is the code.
 *
 * @remarks C: `LSF_REASON_OPEN_K`
 * @group Run context
 */
export const OPEN_REASONS = [
  'start',
  'startOperator',
  'startAutomatic',
  'startSpare',
  'reserved4',
  'reserved5',
  'reserved6',
  'reserved7',
  'resume',
  'resumeOperator',
  'resumeAutomatic',
  'automatic',
  'modeChange',
  'time',
  'count',
  'full',
] as const;

/**
 * One of {@link OPEN_REASONS}.
 *
 * @group Run context
 */
export type OpenReason = (typeof OPEN_REASONS)[number];

/**
 * Why a datagram was closed. The place in the list is the code.
 *
 * @remarks C: `LSF_REASON_CLOSE_K`
 * @group Run context
 */
export const CLOSE_REASONS = [
  'stop',
  'stopOperator',
  'stopTime',
  'stopCount',
  'abort',
  'abortOperator',
  'abortAutomatic',
  'abortSpare',
  'pause',
  'pauseOperator',
  'pauseAutomatic',
  'automatic',
  'modeChange',
  'time',
  'count',
  'full',
] as const;

/**
 * One of {@link CLOSE_REASONS}.
 *
 * @group Run context
 */
export type CloseReason = (typeof CLOSE_REASONS)[number];

const OPEN_AFTER = [0, 1, 13, 14, 0, 1, 2, 0, 8, 9, 10, 11, 12, 13, 14, 15];

/**
 * The reason with which a datagram opens after the one before it closed.
 *
 * @remarks C: `OpenReasons`
 * @group Run context
 */
export function openReasonAfter(close: CloseReason): OpenReason {
  return OPEN_REASONS[OPEN_AFTER[codeOf(CLOSE_REASONS, close)]!]!;
}

/**
 * Tells whether a reason ends the run: a stop or an abort.
 *
 * @group Run context
 */
export function endsRun(close: CloseReason): boolean {
  return codeOf(CLOSE_REASONS, close) < CLOSE_REASONS.indexOf('pause');
}

/**
 * The processors that write datagrams. The place in the list is the code.
 *
 * @remarks C: `LSF_CPU_K`
 * @group Run context
 */
export const CPUS = ['epu0', 'epu1', 'epu2', 'siu0', 'siu1', 'auxiliary', 'mixed'] as const;

/**
 * One of {@link CPUS}.
 *
 * @group Run context
 */
export type Cpu = (typeof CPUS)[number];

/**
 * Where events come from. The place in the list is the code.
 *
 * @remarks C: `LSF_ORIGIN_K`
 * @group Run context
 */
export const ORIGINS = ['orbit', 'simulation', 'ground', 'unknown'] as const;

/**
 * One of {@link ORIGINS}.
 *
 * @group Run context
 */
export type Origin = (typeof ORIGINS)[number];

/**
 * The place of a name in one of these lists. Any other name is a `RangeError`.
 *
 * @group Run context
 */
export function codeOf<Name extends string>(names: readonly Name[], name: Name): number {
  const code = names.indexOf(name);
  if (code < 0) throw new RangeError(`expected one of ${names.join(', ')}, not ${name}`);
  return code;
}
