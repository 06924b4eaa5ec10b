export { EventDecoder } from './event-decoder.js';
export { type ContributionHeader, SummaryBlock } from './summary-block.js';
