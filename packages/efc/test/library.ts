import { encodeEvent, type FilterKind, type FilterLibrary, verdict } from '../src/index.js';

export const event = (conditions = 0) => encodeEvent({ gem: { conditions } });

export const work = { analyses: 0 };

/**
 * A filter that vetoes conditions outside `wants`. Its summary is its analysis, the conditions times the
 * calibration, and the count of events that it has settled.
 */
function toy(name: string, id: number): FilterKind<{ wants: number }, number> {
  return {
    name,
    id,
    summaryWords: 2,
    findingWords: 2,
    presets: { default: { wants: 2 }, low: { wants: 4 } },
    read: (setting) => ({ wants: setting.members(['wants']).wants?.integer(0, 255) ?? 2 }),
    create(config, calibration, configuration) {
      let settled = 0;
      return {
        ...{ id, name, configuration, summaryWords: 2, findingWords: 2 },
        analyse({ conditions }, findings, at) {
          work.analyses++;
          findings.set([conditions & config.wants, conditions * calibration + id], at);
        },
        settle(_event, summary, findings, at) {
          summary.set([findings[at + 1], ++settled]);
          return verdict(findings[at] ? 'passed' : 'vetoed');
        },
        handle(_words, _start, _end, summary, event) {
          const findings = new Uint32Array(2);
          this.analyse(event, findings, 0);
          return this.settle(event, summary, findings, 0);
        },
      };
    },
  };
}

export const LIBRARY: FilterLibrary<number> = {
  filters: [
    {
      ...toy('first', 1),
      statistics() {
        let seen = 0;
        return { add: () => seen++, totals: () => ({ seen }) };
      },
    },
    toy('second', 5),
  ],
  calibrations: { default: 100, double: 200 },
  plans: { both: { handlers: ['second', { filter: 'first', config: 'low' }] } },
  readCalibration: (setting) => setting.members(['gain']).gain.integer(0, 1000),
};
