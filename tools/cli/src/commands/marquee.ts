import type { Command } from 'commander';
import { registerClients } from './marquee-clients.js';
import { registerServe } from './marquee-serve.js';

const EPILOGUE = `
A hub holds a tree of nodes, /HOST/PROGRAM/NODE. A node lasts while its program stays connected.
Each level of a pattern is an AmigaDOS pattern: #? is anything, ? one character, (a|b) either,
~x anything but x, and [a-z] a class. Quote patterns, to keep them from the shell.

Examples:
  glast marquee serve
  glast ground --listen 7000 -o pass --marquee localhost:2957
  glast marquee watch '/#?/ground/#?'
  glast marquee set notice 'pass begins at 14:05' &
  glast marquee get notice`;

export function register(program: Command): void {
  const marquee = program
    .command('marquee')
    .description('share live values between programs, through a hub')
    .addHelpText('after', EPILOGUE);
  registerServe(marquee);
  registerClients(marquee);
}
