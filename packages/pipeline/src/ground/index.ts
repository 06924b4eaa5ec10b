export * from './decode.js';
export * from './read.js';
