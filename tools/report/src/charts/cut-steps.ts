import { type CutFlowTotals, type RejectionName, REJECTIONS, STATUS } from '@glast/gfc';

/**
 * A row of a cut flow: a veto or a prescaler.
 *
 * @group Draw parts of a page
 */
export interface CutStep {
  /** The veto's name, or the state of the events that the prescaler dropped. */
  readonly name: RejectionName | 'ignored' | 'suppressed';
  /** Whether it is a veto. */
  readonly isVeto: boolean;
  /** What is true of the events that it drops. */
  readonly words: string;
  /** Whether the configuration has it switched off. */
  readonly off: boolean;
  /** The events that it dropped. */
  readonly lost: number;
  /** The events left after it. */
  readonly left: number;
}

/**
 * The rows of a cut flow in the order tried, under a configuration's `mask`. A prescaler that
 * dropped nothing has none.
 *
 * @group Draw parts of a page
 */
export function cutSteps({ events, states, vetoes }: CutFlowTotals, mask: number): CutStep[] {
  const prescaler = (name: 'ignored' | 'suppressed', words: string): Omit<CutStep, 'left'>[] =>
    states[name] > 0 ? [{ name, isVeto: false, words, off: false, lost: states[name] }] : [];
  let left = events;
  return [
    ...prescaler('ignored', 'Dropped unseen by the input prescaler'),
    ...REJECTIONS.filter(({ name }) => name in vetoes).map(({ name, description }) => ({
      name,
      isVeto: true,
      words: description.replace(/^./, (letter) => letter.toUpperCase()),
      // Another mode of a plan may have had it on.
      off: name !== 'NON_PHYSICS' && (mask & STATUS[name]) === 0 && vetoes[name] === 0,
      lost: vetoes[name]!,
    })),
    ...prescaler('suppressed', 'Passed, but dropped by the output prescaler'),
  ].map((step) => ({ ...step, left: (left -= step.lost) }));
}
