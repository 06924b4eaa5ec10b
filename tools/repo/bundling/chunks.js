/**
 * The bundler cuts a chunk for each set of entry points that share code, which makes a great many.
 * This joins those that the same `uses` load. So none of them loads more code than before, and no two
 * chunks import each other.
 *
 * @param uses - For each, the ends of the paths of the modules that it starts from.
 */
export function joinChunks(output, uses) {
  const chunks = output.filter(({ type }) => type === 'chunk');
  const usesByModule = new Map();
  for (const [use, paths] of Object.entries(uses)) {
    const loaded = new Set(paths.map((path) => chunkWith(chunks, path)));
    for (const { imports, moduleIds } of loaded) {
      for (const other of chunks) if (imports.includes(other.fileName)) loaded.add(other);
      for (const id of moduleIds) usesByModule.set(id, [...(usesByModule.get(id) ?? []), use]);
    }
  }
  const name = (id) => usesByModule.get(id)?.join('-');
  return { includeDependenciesRecursively: false, groups: [{ name }] };
}

function chunkWith(chunks, path) {
  const isWanted = (id) => id?.replaceAll('\\', '/').endsWith(`/${path}`);
  const chunk = chunks.find((each) => [each.facadeModuleId, ...each.moduleIds].some(isWanted));
  if (!chunk) throw new Error(`${path} is not in the bundle.`);
  return chunk;
}
