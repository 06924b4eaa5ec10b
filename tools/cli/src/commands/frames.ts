import type { Command } from 'commander';
import { registerExtract } from './frames-extract.js';
import { registerInfo } from './frames-info.js';
import { registerMake } from './frames-make.js';

export function register(program: Command): void {
  const frames = program
    .command('frames')
    .description('work out, unpack or make the CCSDS transfer frames of any mission');
  registerInfo(frames);
  registerExtract(frames);
  registerMake(frames);
}
