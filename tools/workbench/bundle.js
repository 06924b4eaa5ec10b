import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;

/** Takes the workspace's packages from their source, so that the order of builds is no matter. */
const workspaceSource = {
  name: 'workspace-source',
  setup({ onResolve }) {
    onResolve({ filter: /^@glast\// }, ({ path }) => {
      const [, name, ...subpath] = path.split('/');
      const source = ['packages', 'tools']
        .map((group) => join(here, '../..', group, name, 'src', ...subpath, 'index.ts'))
        .find((file) => existsSync(file));
      return source && { path: source, sideEffects: false };
    });
  },
};

/** Writes `dist/index.html`, which needs no other file, and the licences of what is in it. */
export async function bundlePage() {
  const worker = await bundle('worker/main.ts');
  const script = await bundle('ui/main.tsx', { WORKER_SOURCE: JSON.stringify(worker.text) });
  const style = await bundle('ui/style/index.css');
  const licences = licencesOf([worker, script, style].flatMap(({ inputs }) => inputs));

  // Within a script, this would change how the HTML parser looks for its end.
  const code = script.text.replaceAll('<!--', '\\x3c!--');
  const parts = {
    HASH: createHash('sha256').update(code).digest('base64'),
    STYLE: `<style>${style.text}</style>`,
    SCRIPT: `<script>${code}</script>`,
    LICENCES: licences.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  };
  const template = readFileSync(join(here, 'page/index.html'), 'utf8');
  const page = template.replace(/(?:<!-- )?%(\w+)%(?: -->)?/g, (_, name) => parts[name]);
  mkdirSync(join(here, 'dist'), { recursive: true });
  writeFileSync(join(here, 'dist/index.html'), page);
  writeFileSync(join(here, 'dist/THIRD-PARTY-LICENCES.txt'), licences);
}

async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: here,
    entryPoints: [join('page', entry)],
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    define,
    plugins: [workspaceSource],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  return { text: outputFiles[0].text, inputs };
}

function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const read = (name) => readFileSync(join(here, folder, name), 'utf8').trim();
    const { name, version, license, author } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(here, folder)).filter((file) =>
      /^(licen[cs]e|notice)/i.test(file),
    );
    const credit = `By ${author?.name ?? author}. Its package has no licence file.`;
    return [
      `${name} ${version} (${license})`,
      ...(texts.length > 0 ? texts.map(read) : [credit]),
    ].join('\n\n');
  });
  return `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
