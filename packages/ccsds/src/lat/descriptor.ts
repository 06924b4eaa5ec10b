import { CcsdsError, wholeNumber } from '../fault.js';
import { COUNT_MASK, IDLE_APID } from '../header.js';
import type { Packet } from '../packet.js';
import type { Message, Reassembler } from '../sequence/reassembler.js';
import type { SequenceChecker, SequenceStatus } from '../sequence/checker.js';
import type { LatTime } from './layout.js';

/**
 * What the 16 bits after the time stamp are: the start of the `payload`, a `header` word with no
 * set meaning, or the count of `pad` bytes at the end of the packet.
 *
 * @remarks C: `CCSDS_APIDDSC_BRIDGE_K`, `CCSDS_APIDDSC_BRIDGE_K_PAYLOAD`,
 * `CCSDS_APIDDSC_BRIDGE_K_HEADER`, `CCSDS_APIDDSC_BRIDGE_K_PAD`
 * @group Fermi LAT datagrams
 */
export type BridgeMode = 'payload' | 'header' | 'pad';

/**
 * The joined payload of a group of LAT packets.
 *
 * @remarks C: `CCSDS_apidDscPktBeg`, `CCSDS_apidDscPktEnd`, `CCSDS_apidDscPktLen`
 * @group Fermi LAT datagrams
 */
export interface LatDatagram extends Message {
  /** The time stamp of its last packet. */
  readonly time: LatTime;
  /** The bridge word of its last packet; `undefined` where that is payload. */
  readonly bridge: number | undefined;
}

/**
 * Sees each packet as soon as it is read. It may `'drop'` the packet, and so its datagram, or
 * `'stop'` the stream, which drops it too. A copy of an earlier packet is a `'repeat'`, and is dropped
 * in any case.
 *
 * A checker answers for the sequence: without an `onFault`, a gap or repeat that it has seen is not thrown.
 *
 * @remarks C: `CCSDS_packetChecker`
 * @group Fermi LAT datagrams
 */
export type PacketChecker = (packet: Packet, sequence: SequenceStatus) => 'drop' | 'stop' | void;

/**
 * Sees each whole datagram. It may `'stop'` the stream.
 *
 * @remarks C: `CCSDS_payloadProcessor`
 * @group Fermi LAT datagrams
 */
export type PayloadProcessor = (datagram: LatDatagram) => 'stop' | void;

/**
 * How the packets of one APID are read.
 *
 * @group Fermi LAT datagrams
 */
export interface DescriptorOptions {
  /** Default `'pad'`, as a {@link LatOutputStream} writes. */
  readonly bridge?: BridgeMode;
  /** The largest datagram to hold; a larger one is a fault. Default 16 MiB. */
  readonly maxDatagramBytes?: number;
  /** Whether each datagram's bytes are a copy that is yours to keep. Otherwise they are reused. */
  readonly lasting?: boolean;
  /** See {@link ApidDescriptor.checker}. */
  readonly checker?: PacketChecker;
  /** See {@link ApidDescriptor.processor}. */
  readonly processor?: PayloadProcessor;
  /** See {@link ApidDescriptor.swap}. */
  readonly swap?: 16 | 32;
}

/**
 * The settings and state of one APID in a {@link LatInputStream}. A hook or the swap is turned off
 * by setting it to `undefined`, at any time.
 *
 * @remarks C: `CCSDS_apidDsc`, `CCSDS_apidDscConstruct`, `CCSDS_apidHandlers`,
 * `CCSDS_apidDscPopts`, `CCSDS_apidDscPoptsSet`, `CCSDS_apidDscPoptsEnable`,
 * `CCSDS_apidDscPoptsDisable`
 * @group Fermi LAT datagrams
 */
export interface ApidDescriptor {
  /** The APID described. */
  readonly apid: number;
  /** What its bridge word is. */
  readonly bridge: BridgeMode;
  /**
   * Called for each packet.
   *
   * @remarks C: `CCSDS_apidDscPacketCheckerSet`
   */
  checker: PacketChecker | undefined;
  /**
   * Called for each datagram.
   *
   * @remarks C: `CCSDS_apidDscPayloadProcessorSet`
   */
  processor: PayloadProcessor | undefined;
  /**
   * Reverses the bytes of each word of this many bits. A swapped datagram is aligned, so on a
   * little-endian host a `Uint32Array` or `Uint16Array` can view it.
   *
   * @remarks C: `CCSDS_apidDscSwap16`, `CCSDS_apidDscSwap32`, `CCSDS_apidDscPoptsSwapEnable`,
   * `CCSDS_apidDscPoptsSwapDisable`
   */
  swap: 16 | 32 | undefined;
  /**
   * Forgets the sequence count and any half-read datagram.
   *
   * @remarks C: `CCSDS_apidDscReset`
   */
  reset(): void;
  /**
   * Lets the next packet have any count.
   *
   * @remarks C: `CCSDS_apidDscSeqReset`, `CCSDS_APIDDSC_K_SEQ_RESET`
   */
  resetSequence(): void;
  /**
   * Carries on as if the last packet had this count.
   *
   * @remarks C: `CCSDS_apidDscSeqSet`
   */
  setSequence(count: number): void;
}

export class Descriptor implements ApidDescriptor {
  readonly apid: number;
  readonly bridge: BridgeMode;
  readonly maxDatagramBytes: number;
  readonly lasting: boolean;
  checker: PacketChecker | undefined;
  processor: PayloadProcessor | undefined;
  swap: 16 | 32 | undefined;
  readonly reassembler: Reassembler;
  readonly #sequences: SequenceChecker;

  constructor(
    apid: number,
    options: DescriptorOptions & { readonly maxDatagramBytes: number },
    reassembler: Reassembler,
    sequences: SequenceChecker,
  ) {
    this.apid = wholeNumber('the APID', apid, 0, IDLE_APID - 1);
    this.bridge = options.bridge ?? 'pad';
    if (!['payload', 'header', 'pad'].includes(this.bridge)) {
      const detail = `the bridge mode must be payload, header or pad, not ${this.bridge}`;
      throw new CcsdsError('CCSDS_ARGUMENT', detail);
    }
    this.maxDatagramBytes = options.maxDatagramBytes;
    this.lasting = options.lasting ?? false;
    this.checker = options.checker;
    this.processor = options.processor;
    this.swap = options.swap;
    this.reassembler = reassembler;
    this.#sequences = sequences;
  }

  reset(): void {
    this.resetSequence();
    this.reassembler.reset(this.apid);
  }

  resetSequence(): void {
    this.#sequences.reset(this.apid);
  }

  setSequence(count: number): void {
    this.#sequences.set(this.apid, wholeNumber('the sequence count', count, 0, COUNT_MASK));
  }
}
