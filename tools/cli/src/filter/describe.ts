import { HANDLER_IDS, type Plan, type PlanTotals } from '@glast/efc';
import {
  cutFlowOf,
  type CutFlowTotals,
  type FilterConfig,
  MASKS,
  REJECTIONS,
  STATUS,
  VETOES,
} from '@glast/gfc';
import type { PlanFlags } from '../options/plan.js';
import { describePlan } from '../options/plan-totals.js';
import { counted, formatCount, formatShare, formatTable } from '../terminal/format.js';

type Row = (string | number)[];

/** The gamma filter's configuration in the starting mode, or else in the first mode that has one. */
export function gammaConfigOf(plan: Plan): FilterConfig | undefined {
  const modes = [plan.startMode, ...plan.modes];
  const configs = modes.map((mode) => plan.configOf(HANDLER_IDS.gamma, mode));
  return configs.find((config) => config !== undefined) as FilterConfig | undefined;
}

/** What a plan adds to a summary in JSON. */
export function planKeys(totals: PlanTotals, flags: PlanFlags): object {
  if (flags.plan === undefined) return {};
  const { engines, handlers, modes, modeChanges } = totals;
  return { engines, handlers, modes, modeChanges };
}

export function describeFiltering(totals: PlanTotals, plan: Plan, flags: PlanFlags): string[] {
  const config = gammaConfigOf(plan);
  const cutFlow = cutFlowOf(totals);
  if (flags.plan === undefined) return [headline(totals), '', ...describeCutFlow(cutFlow, config!)];
  const gamma = config && [
    '',
    `Gamma filter: ${headline(cutFlow)}`,
    '',
    ...describeCutFlow(cutFlow, config),
  ];
  return [headline(totals), '', ...describePlan(totals), ...(gamma ?? [])];
}

function headline({ events, kept }: Pick<PlanTotals, 'events' | 'kept'>): string {
  return `${counted(events, 'event')}, ${formatCount(kept)} kept (${formatShare(kept, events)})`;
}

function describeCutFlow(totals: CutFlowTotals, { mask }: FilterConfig): string[] {
  const { events, kept, highEnergy, states } = totals;
  const notes = [
    highEnergy > 0 && `High energy: ${formatCount(highEnergy)}.`,
    states.leaked > 0 && `Vetoed but kept by a prescaler: ${formatCount(states.leaked)}.`,
  ].filter((note) => note !== false);
  const table =
    mask === MASKS.allCuts && kept === events
      ? formatTable('lrrl', flaggedRows(totals))
      : formatTable('lrrrl', lostRows(totals, mask));
  return [...table, ...(notes.length > 0 ? ['', notes.join(' ')] : [])];
}

/** With nothing rejected, an event counts under every cut that it fails. */
function flaggedRows({ events, flagged }: CutFlowTotals): Row[] {
  return [
    ['Cut', 'failed', 'share', 'Because'],
    ...VETOES.map(({ name, description }) => [
      name,
      flagged[name],
      formatShare(flagged[name], events),
      description,
    ]),
  ];
}

function lostRows({ events, states, vetoes }: CutFlowTotals, mask: number): Row[] {
  const rows: Row[] = [['Cut', 'lost', 'share', 'left', 'Because']];
  let left = events;
  const addRow = (name: string, lost: number, description: string): void => {
    rows.push([name, lost, formatShare(lost, events), (left -= lost), description]);
  };
  if (states.ignored > 0) addRow('input prescaler', states.ignored, 'it was not analysed');
  for (const { name, description } of REJECTIONS) {
    if (name === 'NON_PHYSICS') {
      if (vetoes[name]) addRow(name, vetoes[name], description);
    } else if ((mask & STATUS[name]) !== 0 || vetoes[name] > 0) {
      // Another mode may have had it on.
      addRow(name, vetoes[name], description);
    } else rows.push([name, 'off']);
  }
  if (states.suppressed > 0)
    addRow('output prescaler', states.suppressed, 'it passed, but was dropped');
  return rows;
}
