import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { run } from './commands.js';

/** Uses the `glast` installed in `project` as a newcomer would. */
export async function checkCommandLine(project: string): Promise<void> {
  const glast = (line: string): string =>
    run(project, join(project, 'node_modules/.bin/glast'), ...line.split(' '));
  assert.match(glast('--help'), /simulate/);
  glast('simulate -n 500 --seed 1 -o events.ebf');
  for (const threads of [1, 2]) {
    const printed = glast(`run events.ebf -o out${threads} --threads ${threads} --json`);
    assert.equal((JSON.parse(printed) as { events: number }).events, 500);
    assert.match(readFileSync(join(project, `out${threads}/report.html`), 'utf8'), /<svg/);
  }
  glast('decode out2/downlink.ccsds -o kept.parquet');
  assert.equal(readFileSync(join(project, 'kept.parquet')).toString('latin1', 0, 4), 'PAR1');
  checkCompiled(project);
  await checkView(project);
}

/** Without its compiled kernels, a run is only slower and says nothing. */
function checkCompiled(project: string): void {
  const spy = `WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...given) { super(...given); console.log('compiled'); }
  };`;
  writeFileSync(join(project, 'spy.cjs'), spy);
  const scripts = ['@glast/cli/bin/glast.js', 'glast/bundle/bin/glast.js'];
  const glast = scripts.map((script) => join(project, 'node_modules', script)).find(existsSync)!;
  const words = ['--require', './spy.cjs', glast, 'run', 'events.ebf', '-o', 'out1'];
  assert.equal(run(project, process.execPath, ...words).match(/^compiled$/gm)?.length, 3);
}

async function checkView(project: string): Promise<void> {
  const program = join(project, 'node_modules/.bin/glast');
  const server = spawn(program, ['view', 'events.ebf', '--no-open'], { cwd: project });
  try {
    let printed = '';
    for await (const chunk of server.stdout!.iterator({ destroyOnReturn: false })) {
      printed += String(chunk);
      if (/http:\S+\s/.test(printed)) break;
    }
    const address = /http:\S+/.exec(printed)?.[0];
    assert(address, 'glast view printed no address');
    assert.match(await (await fetch(address)).text(), /<title>glast workbench<\/title>/);
    const served = await (await fetch(`${address}files/0`)).arrayBuffer();
    assert(readFileSync(join(project, 'events.ebf')).equals(new Uint8Array(served)));
  } finally {
    server.kill();
  }
}
