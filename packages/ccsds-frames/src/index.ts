/**
 * CCSDS transfer frames: from a noisy bit stream to packets and back, with the link's settings
 * worked out from the stream itself.
 *
 * @groupDescription Reading
 * From bits, CADUs or bare frames to packets.
 * @groupDescription Guessing
 * Working out the settings that a stream does not state.
 * @groupDescription Writing
 * From packets to CADUs, and a noisy channel to send them through.
 * @groupDescription Link settings
 * What a link is made of, as plain JSON.
 * @groupDescription Losses and errors
 * What is reported, and what is thrown.
 * @groupDescription Single layers
 * Synchronisation, randomising, Reed-Solomon, frame fields and packet extraction, each by itself.
 * @groupDescription Constants
 * Values and limits on the wire.
 *
 * @packageDocumentation
 */
export type { BlockOutcome } from './coding/block-checker.js';
export { randomise } from './coding/randomiser.js';
export { type DecodedBlock, ReedSolomon } from './coding/reed-solomon.js';
export { describeLink, describeSummary } from './describe.js';
export { FrameError, type FrameStatus } from './error.js';
export type { Fault, FaultKind } from './fault.js';
export { type Clcw, decodeClcw, encodeClcw } from './frames/clcw.js';
export { decodeFrame, type Frame } from './frames/frame.js';
export type { FrameFields, WriterOptions } from './frames/frame-builder.js';
export type { CountSummary } from './frames/frame-counter.js';
export { IDLE_CHANNEL } from './frames/header.js';
export type { Evidence } from './guess/findings.js';
export { guessLink, type LinkGuess, SAMPLE_BYTES } from './guess/guess.js';
export { type PeekedLink, peekLink, type PeekOptions } from './guess/peek.js';
export { findDownlink, HEAD_BYTES, looksLikeFrames } from './guess/recognise.js';
export { MAX_HELD_BYTES } from './guess/search.js';
export { parseLinkSettings, type SettingPlace } from './link/parse.js';
export { resolveLink } from './link/resolve.js';
export {
  GLAST_LINK,
  type Link,
  type LinkSettings,
  MAX_FRAME_BYTES,
  type Randomiser,
  type ReedSolomonCode,
  STANDARD_MARKER,
} from './link/settings.js';
export { type ChannelOptions, NoisyChannel } from './noisy-channel.js';
export { type FramedPacket, PacketExtractor } from './packets/extractor.js';
export { MAX_ENCAPSULATION_BYTES } from './packets/length.js';
export { readFramedPackets, readFrames, type ReadOptions } from './read.js';
export { type Block, LinkReader, type ReaderCallbacks } from './reader.js';
export type { ChannelSummary, ContentSummary, LinkSummary, SyncSummary } from './summary.js';
export type { BlockPlace } from './sync/block-source.js';
export { type SyncedBlock, Synchroniser } from './sync/synchroniser.js';
export { LinkWriter } from './writer.js';
