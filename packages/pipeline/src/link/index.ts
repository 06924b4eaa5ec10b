export { isGroundFolder } from './label.js';
export { type GroundStation, type GroundTotals, startGround } from './ground-station.js';
export {
  DEFAULT_GIVE_UP_SECONDS,
  type GroundEvent,
  type GroundOptions,
  type LinkOptions,
} from './options.js';
export { sendDownlink, type SendOptions, type SendResult } from './send.js';
