import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { build, type Plugin } from 'esbuild';

/** Evaluates a test file, by name. */
export type TestLoaders = Readonly<Record<string, () => Promise<unknown>>>;

/**
 * Compiles test files, with all that they import, into one function. Each call of it gives fresh
 * copies of every module, in a few milliseconds.
 *
 * @param provided - Modules that are shared by all calls, by name. So are Node's own.
 */
export async function bundleTests(
  files: readonly string[],
  provided: Readonly<Record<string, object>>,
): Promise<() => TestLoaders> {
  const loaders = files.map((file) => `"${file}": () => import("./${file}")`);
  const { outputFiles } = await build({
    stdin: { contents: `loaders = { ${loaders.join()} };`, resolveDir: process.cwd() },
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'es2023',
    keepNames: true,
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
    plugins: [sharing(Object.keys(provided)), ownPlaces],
  });
  const source = `(shared, loaders) => { 'use strict'; ${outputFiles[0]!.text}\nreturn loaders; }`;
  const instantiate = runInThisContext(source) as (
    shared: (name: string) => unknown,
  ) => TestLoaders;
  const require = createRequire(import.meta.url);
  return () => instantiate((name) => provided[name] ?? require(name));
}

function sharing(names: readonly string[]): Plugin {
  return {
    name: 'sharing',
    setup(bundler) {
      const filter = new RegExp(`^(node:.*|${names.join('|')})$`);
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'shared' }));
      bundler.onLoad({ filter, namespace: 'shared' }, ({ path }) => ({
        contents: `module.exports = shared("${path}");`,
      }));
    },
  };
}

/** Tests find their fixtures through `import.meta`, which a function does not have. */
const ownPlaces: Plugin = {
  name: 'own-places',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/, namespace: 'file' }, ({ path }) => {
      const meta = { url: pathToFileURL(resolve(path)).href, dirname: dirname(path) };
      const text = readFileSync(path, 'utf8');
      const contents = text.replaceAll('import.meta.', `(${JSON.stringify(meta)}).`);
      return { contents, loader: path.endsWith('.ts') ? 'ts' : 'js' };
    });
  },
};
