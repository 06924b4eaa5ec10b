// The track finder again, with lists and sets and no thought for speed, to check the tuned one.
import type { LayerEnd } from '@glast/eds';

function clustersOf({ strips }: LayerEnd) {
  const runs: number[][] = [];
  for (const strip of strips) {
    const position = strip + [0, 9, 19, 28][Math.trunc(strip / 384)];
    const open = runs.at(-1);
    if (open && position - open.at(-1)! <= 2) open.push(position);
    else runs.push([position]);
  }
  return runs.map((run) => ({ position: Math.trunc((run[0] + run.at(-1)!) / 2) }));
}

function bestMatch(clusters: { position: number }[], predicted: number, tolerance: number) {
  const distances = clusters.map(({ position }) => Math.abs(position - predicted));
  const best = distances.findIndex((distance, index) => !(distances[index + 1] < distance));
  return distances[best] <= tolerance ? clusters[best] : undefined;
}

const scale = (distance: number, ratio: number) => Math.trunc((distance * ratio + 1024) / 2048);

export function findPlainly(layerEnds: LayerEnd[], view: 'x' | 'y') {
  const free = Array.from({ length: 18 }, (_, layer) =>
    ['lo', 'hi']
      .flatMap((end) =>
        layerEnds.filter((each) => each.view === view && each.layer === layer && each.end === end),
      )
      .flatMap(clustersOf)
      .slice(0, 32),
  );
  const live = new Set([...free.keys()].filter((layer) => free[layer].length > 0));

  function extend(hits: number[], layer: number, ratios: number[]) {
    for (let carried = 0; ;) {
      const [u, v] = hits.slice(-2);
      const near = v + scale(v - u, ratios[0]);
      const far = near + v - u;
      const next = live.has(layer - 1) && bestMatch(free[layer - 1], near, carried + 32);
      const tolerance = live.has(layer - 1) ? carried + 96 : 64;
      const after = live.has(layer - 2) && bestMatch(free[layer - 2], far, tolerance);
      if (next) {
        hits.push(next.position);
        ratios.reverse();
        [layer, carried] = [layer - 1, 0];
      } else if (after) {
        hits.push(
          Math.trunc((2048 * after.position + ratios[0] * v) / (ratios[0] + 2048)),
          after.position,
        );
        [layer, carried] = [
          layer - 2,
          Math.trunc(Int8Array.of(Math.abs(after.position - far))[0] / 2),
        ];
      } else return hits;
      if (free[layer].length === 1) live.delete(layer);
    }
  }

  const found: { view: string; topLayer: number; hits: number[] }[] = [];
  for (let top = 17; top >= 2; top--) {
    const triple = [top, top - 1, top - 2];
    if (!triple.every((layer) => live.has(layer))) continue;
    const short = (view === 'x') === (top % 2 === 1);
    seeds: for (const upper of free[top]) {
      for (const lower of free[top - 2]) {
        const predicted =
          upper.position + scale(lower.position - upper.position, short ? 948 : 1100);
        const middle = bestMatch(free[top - 1], predicted, 32);
        if (!middle) continue;
        const seed = [upper, middle, lower];
        for (const layer of triple)
          free[layer] = free[layer].filter((each) => !seed.includes(each));
        const hits = extend(
          seed.map(({ position }) => position),
          top - 2,
          short ? [1766, 2376] : [2376, 1766],
        );
        found.push({ view, topLayer: top, hits });
        if (triple.some((layer) => free[layer].length === 0)) break seeds;
      }
    }
    for (const layer of triple) if (layer === top || free[layer].length === 0) live.delete(layer);
  }
  return found;
}
