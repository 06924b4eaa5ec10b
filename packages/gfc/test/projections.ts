import type { LayerEnd } from '@glast/eds';
import { EventAnalyser } from '../src/index.js';
import { event, plane } from './events.js';

export const analyser = new EventAnalyser({ config: { mask: 0 } });
export const projectionsOf = (tkr: LayerEnd[]) => analyser.analyse(event({ tkr })).projections();

/** The hits of the x projections, given the strips of each layer from 17 down. */
export function xHits(...layers: number[][]) {
  const x = layers.map((strips, depth) => plane(5, 'x', 17 - depth, ...strips));
  const nominating = [plane(5, 'y', 17, 0), plane(5, 'y', 16, 0)];
  return projectionsOf([...x.filter(({ strips }) => strips.length > 0), ...nominating]).map(
    ({ hits }) => hits,
  );
}
