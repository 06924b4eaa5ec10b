// Plain JavaScript, because it runs before anything has been compiled.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { build } from 'rolldown';

const OWN_URL = /new URL\(\s*["'](\.[^"']*)["'],\s*import\.meta\.url\s*,?\s*\)/g;
const IN_DIST = /__IN_DIST__([^"']*)/g;
const OWN_IMPORT = /^import \{ (.*) \}( from "(?:\.|@glast\/).*";)$/gm;
const EXPORTS = /^export \{ (.*) \};$/m;

const read = (path) => readFileSync(path, 'utf8');
const between = (from, to) => relative(from, to).split(sep).join('/');

/**
 * Compiles a package's source to a file or two for each entry point, without checking types. Node
 * takes about a millisecond to load a module, and a run would need hundreds. Other packages stay
 * imports.
 */
export async function bundlePackage(folder) {
  const source = join(folder, 'src');
  const dist = join(folder, 'dist');
  await build({
    cwd: folder,
    input: entryPoints(folder, source),
    external: (name) => !name.startsWith('.') && !isAbsolute(name) && !name.startsWith('@oxc-'),
    platform: 'neutral',
    transform: { target: 'es2023' },
    preserveEntrySignatures: 'strict',
    plugins: [keepUrls(source, dist), bindConstants()],
    checks: { pluginTimings: false },
    output: {
      dir: dist,
      chunkFileNames: 'shared/[name].js',
      comments: { jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
}

/** What the manifest exports, and what a worker loads by its URL. */
function entryPoints(folder, source) {
  const { exports } = JSON.parse(read(join(folder, 'package.json')));
  const scripts = Object.values(exports).map((entry) =>
    join(source, relative('dist', entry.default)),
  );
  for (const name of readdirSync(source, { recursive: true })) {
    if (!name.endsWith('.ts')) continue;
    for (const [, url] of read(join(source, name)).matchAll(OWN_URL)) {
      scripts.push(resolve(source, dirname(name), url));
    }
  }
  const files = scripts.map((path) => path.replace(/\.js$/, '.ts'));
  return Object.fromEntries(
    files
      .filter((path) => path.endsWith('.ts') && existsSync(path))
      .map((path) => [between(source, path).slice(0, -'.ts'.length), path]),
  );
}

/** Keeps a URL that is relative to a module right when the module moves into another file. */
function keepUrls(source, dist) {
  return {
    name: 'keep-urls',
    transform: {
      filter: { code: 'import.meta' },
      handler(code, path) {
        if (/import\.meta\.(dirname|filename)/.test(code)) {
          throw new Error(`${path} may move, so it must use new URL('./…', import.meta.url)`);
        }
        const marked = code.replace(OWN_URL, (whole, url) => {
          const target = between(source, resolve(dirname(path), url));
          return whole.replace(url, `__IN_DIST__${target}${url.endsWith('/') ? '/' : ''}`);
        });
        return { code: marked, map: null };
      },
    },
    renderChunk(code, { fileName }) {
      const root = between(dirname(join(dist, fileName)), dist) || '.';
      return { code: code.replace(IN_DIST, `${root}/$1`), map: null };
    },
  };
}

/**
 * V8 takes an imported or exported name to be variable, and loads and checks it at every use. A
 * module's private constant it folds into the code. So the code keeps its names for private
 * constants, and aliases cross between modules. No line moves, which keeps the source maps right.
 *
 * This needs what holds here anyway: no `export let`, and no cycle of imports.
 */
function bindConstants() {
  const pairsOf = (list) =>
    list.split(', ').map((entry) => [entry.split(' as ')[0], entry.split(' as ').at(-1)]);

  function bindImports(_, list, from) {
    const pairs = pairsOf(list);
    const aliases = pairs.map(([outer, own]) => `${outer} as ${own}$in`);
    const constants = pairs.map(([, own]) => `${own} = ${own}$in`);
    return `import { ${aliases.join(', ')} }${from} const ${constants.join(', ')};`;
  }

  function bindExports(_, list) {
    const pairs = pairsOf(list);
    const constants = pairs.map(([own, outer]) => `${outer}$out = ${own}`);
    const aliases = pairs.map(([, outer]) => `${outer}$out as ${outer}`);
    return `const ${constants.join(', ')}; export { ${aliases.join(', ')} };`;
  }

  return {
    name: 'bind-constants',
    renderChunk: (code) => ({
      code: code.replace(OWN_IMPORT, bindImports).replace(EXPORTS, bindExports),
      map: null,
    }),
  };
}
