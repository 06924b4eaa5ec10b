import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { launchChromium } from '@glast/testing/browser';
import { buildSync } from 'esbuild';
import { repository } from '../workspace.js';

export const PORTABLE_PACKAGES: readonly string[] =
  'asc ccsds ccsds-fields ccsds-frames eds efc gfc imm io ldt lsew lsf pbs qse report sim status tables time xfc'
    .split(' ')
    .map((name) => `@glast/${name}`);

/** Bundles the packages installed in `project`, and runs the data path with them in Chromium. */
export async function checkInBrowser(project: string): Promise<void> {
  // Every export is kept, so that a Node import anywhere fails the bundle.
  const everything = PORTABLE_PACKAGES.map(
    (name, index) => `export * as p${index} from '${name}';`,
  );
  const program = readFileSync(join(repository, 'tools/repo/browser-check.js'), 'utf8');
  const [bundle] = buildSync({
    stdin: { contents: [program, ...everything].join('\n'), resolveDir: project },
    bundle: true,
    platform: 'browser',
    globalName: 'glast',
    write: false,
  }).outputFiles;
  const call = 'JSON.stringify(glast.runDataPath())';

  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundle!.text });
    const outcome = await page.evaluate<string>(call);
    const { events, kept, returned, packets } = JSON.parse(outcome) as Record<string, number>;
    assert(kept! > 0 && kept! < events!, `the filter kept ${kept} of ${events} events`);
    assert.equal(returned, kept);
    assert(packets! > 1);
    const inNode: unknown = runInNewContext(`${bundle!.text};${call}`, {
      TextDecoder,
      TextEncoder,
    });
    assert.equal(outcome, inNode);
  } finally {
    await browser.close();
  }
}
