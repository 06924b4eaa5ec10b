export * from './ground-station.js';
export { DEFAULT_GIVE_UP_SECONDS, type LinkOptions } from './sender.js';
