/** Packs every package and uses the tarballs from empty projects outside the checkout. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkInBrowser, PORTABLE_PACKAGES } from './release/browser.js';
import { checkCommandLine } from './release/command-line.js';
import { installProject, run } from './release/commands.js';
import { checkContents } from './release/contents.js';
import { checkExample } from './release/example.js';
import { withPublishedFiles } from './release/published-files.js';
import { conclude, publishedPackages, repository } from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'glast-release-'));
const tools = join(import.meta.dirname, '../node_modules/.bin');
const members = publishedPackages();
const tarballs: Record<string, string> = {};
const problems: string[] = [];
const origin = { address: 'https://example.org/glast', commit: 'c0ffee' };
const only = process.argv.slice(2);

async function check(title: string, work: () => unknown): Promise<void> {
  if (only.length > 0 && !only.some((word) => title.includes(word))) return;
  try {
    await work();
    console.log(`ok      ${title}`);
  } catch (error) {
    console.log(`FAILED  ${title}`);
    problems.push(`\n${title}: ${String(error)}`);
  }
}

try {
  withPublishedFiles(members, origin, () => {
    for (const { name, folder } of members) {
      tarballs[name] = join(scratch, `${basename(folder)}.tgz`);
      run(folder, 'pnpm', 'pack', '--out', tarballs[name]);
    }
  });
  for (const member of members) {
    await check(`${member.name} alone: publint, types, sources, links, README example`, () => {
      const tarball = tarballs[member.name]!;
      run(scratch, join(tools, 'publint'), '--strict', tarball);
      run(scratch, join(tools, 'attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball);
      const project = join(scratch, basename(member.folder));
      // npm leaves out an optional peer, and the entry point that needs it is checked too.
      const peers = Object.entries(member.peerDependencies ?? {}).map((peer) => peer.join('@'));
      checkExample(installProject(project, [member.name, ...peers], tarballs), member);
      checkContents(project, member, origin);
    });
  }
  await check('glast from the tarballs', async () => {
    await checkCommandLine(
      installProject(join(scratch, 'from-tarballs'), ['@glast/cli'], tarballs),
    );
  });
  await check('glast from the git repository', async () => {
    const source = `git+${pathToFileURL(repository).href}`;
    await checkCommandLine(installProject(join(scratch, 'from-git'), [source]));
  });
  await check('the portable packages in Chromium', () =>
    checkInBrowser(installProject(join(scratch, 'browser'), PORTABLE_PACKAGES, tarballs)),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
conclude(problems, 'The packages are ready to publish.');
