export { EventEncoder } from './event-encoder.js';
