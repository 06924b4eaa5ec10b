import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './commands.js';

/** Uses the `glast` installed in `project` as a newcomer would. */
export function checkCommandLine(project: string): void {
  const glast = (line: string): string =>
    run(project, join(project, 'node_modules/.bin/glast'), ...line.split(' '));
  assert.match(glast('--help'), /simulate/);
  glast('simulate -n 500 --seed 1 -o events.ebf');
  for (const threads of [1, 2]) {
    const printed = glast(`run events.ebf -o out${threads} --threads ${threads} --json`);
    assert.equal((JSON.parse(printed) as { events: number }).events, 500);
    assert.match(readFileSync(join(project, `out${threads}/report.html`), 'utf8'), /<svg/);
  }
}
