import type { Command } from 'commander';
import { registerDecode } from './packets-decode.js';
import { registerDefinition } from './packets-definition.js';
import { registerInfo } from './packets-info.js';
import { registerSplit } from './packets-split.js';

export function register(program: Command): void {
  const packets = program
    .command('packets')
    .description('summarise, split or decode the CCSDS space packets of any mission');
  registerInfo(packets);
  registerSplit(packets);
  registerDecode(packets);
  registerDefinition(packets);
}
