// Plain JavaScript, because it runs before anything has been compiled.
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { joinChunks } from './bundling/chunks.js';
import { bindConstants } from './bundling/constants.js';
import { between, pinnedBy, readPackage } from './bundling/packages.js';
import { keepUrls } from './bundling/urls.js';

/**
 * Compiles a package's source to a file or two for each entry point, without checking types. Node
 * takes about a millisecond to load a module, and a run would need hundreds. Other packages stay
 * imports, unless this one has a `whole.config.js`. Then those that it pins go into it, and must
 * have been built.
 */
export async function bundlePackage(folder) {
  const member = readPackage(folder);
  const settings = join(member.folder, 'whole.config.js');
  const whole = existsSync(settings) ? await import(pathToFileURL(settings).href) : undefined;
  const within = whole ? pinnedBy(member) : [];
  const inner = new Map(within.flatMap(({ entries }) => [...entries]));
  const nameOf = (path) => between(join(member.folder, 'src'), path).slice(0, -'.ts'.length);

  const options = {
    cwd: member.folder,
    input: Object.fromEntries([...member.entries.values()].map((path) => [nameOf(path), path])),
    external: (name) => !/^(\.|@oxc-)/.test(name) && !isAbsolute(name) && !inner.has(name),
    platform: 'neutral',
    transform: { target: 'es2023' },
    preserveEntrySignatures: whole ? 'allow-extension' : 'strict',
    plugins: [fromSource(inner), keepUrls(member, within), bindConstants()],
    // A module that is loaded early by itself, and later imported outright, is no mistake in a whole bundle.
    checks: { pluginTimings: false, ineffectiveDynamicImport: !whole },
    output: {
      dir: join(member.folder, 'dist'),
      chunkFileNames: 'shared/[name].js',
      comments: { jsdoc: false },
      sourcemap: true,
      // A package ships its own sources, but not those of the others.
      sourcemapExcludeSources: !whole,
    },
  };
  if (whole) {
    const { output } = await build({ ...options, write: false });
    options.output.codeSplitting = joinChunks(output, whole.USES);
  }
  await build(options);
}

function fromSource(entries) {
  return {
    name: 'from-source',
    resolveId: (name) =>
      entries.has(name) ? { id: entries.get(name), moduleSideEffects: false } : null,
  };
}
