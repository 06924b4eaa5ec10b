import { once } from 'node:events';
import { messageOf } from '@glast/status';
import { serveWorkbench } from '@glast/workbench';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { interruptSignal } from '../process/interrupt.js';
import { print, warn } from '../terminal/print.js';

interface ViewFlags {
  readonly definition?: readonly string[];
  readonly port?: number;
  readonly open: boolean;
}

const EXAMPLES = `
The page is served on this machine only, until Ctrl-C. More files can be dropped on it.

Examples:
  glast view
  glast view run.ebf loose.json
  glast view pass.cadu --definition xtce.xml`;

export function register(program: Command): void {
  program
    .command('view')
    .summary('explore files in a browser')
    .description('Serve the workbench, a web page that explores events, packets and frames.')
    .argument('[file...]', 'events, downlinks, packets, frames or filter settings')
    .option(
      '--definition <file>',
      'a CSV or XTCE definition, or a folder of them; may be repeated',
      (path, earlier: readonly string[] | undefined) => [...(earlier ?? []), path],
    )
    .option('--port <n>', 'the port to listen on (default: any free one)', integer(0, 65_535))
    .option('--no-open', 'print the address, but do not open a browser')
    .addHelpText('after', EXAMPLES)
    .action(view);
}

async function view(files: string[], { definition, port, open }: ViewFlags): Promise<void> {
  const server = await serveWorkbench({ files, definitions: definition, port });
  const interrupted = once(interruptSignal(), 'abort');
  await print(`The workbench is at ${server.url}`, 'Press Ctrl-C to stop.');
  if (open) {
    server.openBrowser().catch((error: unknown) => {
      warn(`no browser could be started (${messageOf(error)}). Open the address yourself.`);
    });
  }
  await interrupted;
  await server.close();
}
