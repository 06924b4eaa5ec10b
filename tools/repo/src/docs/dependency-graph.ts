import { instance } from '@viz-js/viz';
import type { Package } from '../workspace.js';

const SCOPE = '@glast/';
// Nearly every package imports it, so its arrows would hide the others.
const OMITTED = '@glast/status';

/** The arrows between packages, less those that a longer path implies. */
export function essentialEdges(members: readonly Package[]): [from: string, to: string][] {
  const needs = new Map(
    members.map(({ name, dependencies = {} }) => [
      name,
      Object.keys(dependencies).filter((other) => other.startsWith(SCOPE) && other !== OMITTED),
    ]),
  );
  const reaches = (from: string, to: string): boolean =>
    (needs.get(from) ?? []).some((next) => next === to || reaches(next, to));
  return [...needs].flatMap(([from, direct]) =>
    direct
      .filter((to) => !direct.some((other) => reaches(other, to)))
      .map((to): [string, string] => [from, to]),
  );
}

/** Draws the dependency graph as SVG. */
export async function drawDependencies(members: readonly Package[]): Promise<string> {
  const short = (name: string): string => name.slice(SCOPE.length);
  const graph = {
    graphAttributes: { bgcolor: 'transparent', nodesep: 0.25, ranksep: 0.45 },
    nodeAttributes: {
      shape: 'box',
      style: 'rounded,filled',
      fillcolor: '#e3ecf7',
      color: '#6b86a8',
      fontname: 'Helvetica,Arial,sans-serif',
    },
    edgeAttributes: { color: '#8593a5', arrowsize: 0.7 },
    edges: essentialEdges(members).map(([from, to]) => ({ tail: short(from), head: short(to) })),
  };
  return (await instance()).renderString(graph, { format: 'svg' });
}
