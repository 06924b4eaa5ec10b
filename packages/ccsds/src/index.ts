/**
 * CCSDS space packets: reading damaged streams, writing, segmentation, checksums and time codes.
 * Files and Node streams are in `@glast/ccsds/node`.
 *
 * @groupDescription Reading
 * Packets that you can keep, from bytes or streams. Files are in `@glast/ccsds/node`.
 * @groupDescription Writing
 * Build packets, with running counts and segmentation.
 * @groupDescription Counts and segments
 * Gaps, duplicates, late packets and segmented groups.
 * @groupDescription Time codes
 * CUC and CDS, to and from UTC.
 * @groupDescription Checksums
 * The usual CRC-16, or a check of your own.
 * @groupDescription Faults
 * What is reported of damaged input, and what is thrown.
 * @groupDescription Reading without copies
 * One packet that moves along your chunks.
 * @groupDescription Unknown files
 * Find out how a file is laid out, and put its faults into words.
 * @groupDescription Fermi LAT datagrams
 * The LAT's secondary header, and its datagrams cut into packets and joined again.
 * @groupDescription Header and limits
 * The primary header on the wire.
 *
 * @packageDocumentation
 */
export { checkCrc16, crc16, type PacketCheck, type PacketChecks } from './checksum.js';
export {
  CcsdsError,
  type CcsdsStatus,
  type Fault,
  type FaultOptions,
  type FaultPlace,
  type FramingFault,
  type GroupFault,
  type PacketFault,
  type SequenceFault,
} from './fault.js';
export {
  HEADER_BYTES,
  type HeaderFields,
  IDLE_APID,
  MAX_PACKET_BYTES,
  MIN_PACKET_BYTES,
  type PacketType,
  SequenceFlags,
  writeHeader,
} from './header.js';
export { decodePacket, type Packet } from './packet.js';
export { type MarkerTest, MAX_WRAPPING_BYTES, type ParserOptions } from './parser/options.js';
export { PacketParser } from './parser/parser.js';
export { type ByteSource, feedParser, parsePackets, readPackets } from './read.js';
export { encodePacket, type MessageContent, type PacketContent, PacketWriter } from './write.js';
export { DuplicateFinder } from './sequence/duplicates.js';
export {
  type FramingGuess,
  guessFraming,
  guessMisreading,
  type Misreading,
} from './survey/guess.js';
export { holdsPackets } from './survey/advice.js';
export { apidFeatures, apidRemarks } from './survey/remarks.js';
export {
  type InputTotals,
  PacketSurvey,
  type SurveyOptions,
  type SurveyReport,
} from './survey/survey.js';
export type {
  ApidDescriptor,
  BridgeMode,
  DescriptorOptions,
  LatDatagram,
  PacketChecker,
  PayloadProcessor,
} from './lat/descriptor.js';
export { LatInputStream } from './lat/input-stream.js';
export { LAT_HEADER_BYTES, LAT_MAX_PACKET_BYTES, LatApid, type LatTime } from './lat/layout.js';
export { type LatOutputOptions, LatOutputStream } from './lat/output-stream.js';
export { readMessages } from './sequence/messages.js';
export { type Message, Reassembler, type ReassemblerOptions } from './sequence/reassembler.js';
export { SequenceChecker, type SequenceStatus } from './sequence/checker.js';
export { MAX_REORDER_DEPTH, Reorderer } from './sequence/reorderer.js';
export { type ApidSummary, type Gap, PacketSummary, summarisePackets } from './survey/summary.js';
export { CdsCode, type CdsLayout, type CdsTime } from './time/cds.js';
export { CucCode, type CucLayout, type CucTime } from './time/cuc.js';
export { type Epoch, EPOCHS } from './time/epoch.js';
export { TimeCode, type TimeCodeLayout } from './time/time-code.js';
export { packetWebStream, type PacketWebStream } from './web-stream.js';
