import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import { between } from './packages.js';

const OWN_URL = /new URL\(\s*["'](\.[^"']*)["'],\s*import\.meta\.url\s*,?\s*\)/g;
const IN_DIST = /__IN_DIST__([^"']*)/g;

/**
 * Keeps a URL that is relative to a module right when the module moves into another file. A script that
 * it names, as for a worker, becomes an entry point.
 *
 * @param within - The packages that go into this one. Each gets a folder for the files that it names.
 */
export function keepUrls(member, within) {
  function locate(path, url) {
    const owner = within.find(({ folder }) => path.startsWith(folder + sep)) ?? member;
    const target = resolve(dirname(path), url);
    const name = between(join(owner.folder, 'src'), target);
    const fileName = owner === member ? name : posix.join(basename(owner.folder), name);
    return { owner, name, fileName, source: target.replace(/\.js$/, '.ts') };
  }

  return {
    name: 'keep-urls',
    transform: {
      filter: { code: 'import.meta' },
      handler(code, path) {
        if (/import\.meta\.(dirname|filename)/.test(code)) {
          throw new Error(`${path} may move, so it must use new URL('./…', import.meta.url)`);
        }
        const marked = code.replace(OWN_URL, (whole, url) => {
          const { owner, name, fileName, source } = locate(path, url);
          if (source.endsWith('.ts') && existsSync(source)) {
            this.emitFile({ type: 'chunk', id: source, fileName });
          } else if (owner !== member) {
            const built = readFileSync(join(owner.folder, 'dist', name));
            this.emitFile({ type: 'asset', source: built, fileName });
          }
          return whole.replace(url, `__IN_DIST__${fileName}${url.endsWith('/') ? '/' : ''}`);
        });
        return { code: marked, map: null };
      },
    },
    renderChunk(code, { fileName }) {
      const root = posix.relative(posix.dirname(fileName), '.') || '.';
      return { code: code.replace(IN_DIST, `${root}/$1`), map: null };
    },
  };
}
