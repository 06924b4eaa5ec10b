export { EventDecoder } from './event-decoder.js';
