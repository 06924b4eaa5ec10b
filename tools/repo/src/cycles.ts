/** The circles in a graph, each as the path from a node back to itself. */
export function findCycles(
  nodes: Iterable<string>,
  nextOf: (node: string) => readonly string[],
): string[][] {
  const finished = new Set<string>();
  const found: string[][] = [];
  const visit = (node: string, path: readonly string[]): void => {
    if (finished.has(node)) return;
    if (path.includes(node)) {
      found.push([...path.slice(path.indexOf(node)), node]);
      return;
    }
    for (const next of new Set(nextOf(node))) visit(next, [...path, node]);
    finished.add(node);
  };
  for (const node of nodes) visit(node, []);
  return found;
}
