import { checkRange } from '@glast/status';
import { ByteList } from './bytes.js';
import { BlockEncoder } from './coding/block-encoder.js';
import { type Register, registerBytes } from './coding/randomiser.js';
import { FrameError } from './error.js';
import { ALL_BITS_VALID, NO_BITS_VALID } from './frames/frame.js';
import { FrameBuilder, type WriterOptions } from './frames/frame-builder.js';
import { COUNT_RANGE, IDLE_CHANNEL, noPacketStart } from './frames/header.js';
import { resolveLink } from './link/resolve.js';
import type { Link, LinkSettings } from './link/settings.js';
import { NOT_A_PACKET, packetLength } from './packets/length.js';
import { Packer } from './packets/packer.js';

const IDLE_FILL: Register = { seed: '1'.repeat(32), taps: [0, 10, 30, 31] };
const LAST_TM_CHANNEL = 7;

/**
 * Turns packets into frames, and frames into what is sent. Each method returns the bytes that it
 * completes, which may be none and are yours to keep. Call {@link LinkWriter.flush} last.
 *
 * @group Writing
 */
export class LinkWriter {
  /** The settings, with their defaults filled in. */
  readonly link: Link;
  readonly #builder: FrameBuilder | undefined;
  readonly #encoder: BlockEncoder;
  readonly #packers = new Map<number, Packer>();
  readonly #output = new ByteList();
  readonly #idleFill = registerBytes(IDLE_FILL);
  #frames = 0;

  /** @throws {@link FrameError} as {@link resolveLink} does. */
  constructor(settings: LinkSettings, options: WriterOptions = {}) {
    const link = (this.link = resolveLink(settings));
    checkRange('offset', link.offset, 0, 1 << 24);
    this.#encoder = new BlockEncoder(link);
    if (link.type === null) return;
    checkRange('firstCount', options.firstCount ?? 0, 0, COUNT_RANGE[link.type] - 1);
    this.#builder = new FrameBuilder(link.type, link, options);
  }

  /** How many frames have been written. */
  get frames(): number {
    return this.#frames;
  }

  /**
   * Adds whole space or encapsulation packets, one or several end to end, to a channel.
   *
   * @throws {@link FrameError} `FRAMES_ARGUMENT`, with nothing added, if the bytes are anything else.
   */
  write(packets: Uint8Array, virtualChannel = 0): Uint8Array {
    const packer = this.#packers.get(virtualChannel) ?? this.#openPacker(virtualChannel);
    for (const packet of splitPackets(packets)) packer.add(packet);
    return this.#output.take();
  }

  /** Sends every part-filled frame, completed with an idle packet. More may be written after. */
  flush(): Uint8Array {
    for (const packer of this.#packers.values()) packer.flush();
    return this.#output.take();
  }

  /** Sends an idle frame: on channel 63 in AOS, and by default on channel 7 in TM. */
  writeIdle(virtualChannel?: number): Uint8Array {
    const channel = virtualChannel ?? (this.link.type === 'tm' ? LAST_TM_CHANNEL : IDLE_CHANNEL);
    const builder = this.#builderFor(channel, IDLE_CHANNEL);
    if (this.link.privateChannels.includes(channel)) {
      refuse(`channel ${channel} is private, so its frames cannot be marked idle.`);
    }
    const length = builder.room(channel);
    const fill = Uint8Array.from({ length }, () => this.#idleFill.next().value);
    const isBits = this.link.bitstreamChannels.includes(channel);
    const pointer = isBits ? NO_BITS_VALID : noPacketStart(this.link.frameLength) - 1;
    return this.writeFrame(builder.build(channel, fill, pointer));
  }

  /**
   * Sends one frame of a private or bit-stream channel. Short data is followed by zeros.
   *
   * @param validBits - In a bit stream, how many bits of `data` count.
   */
  writeData(
    data: Uint8Array,
    virtualChannel: number,
    validBits: number = 8 * data.length,
  ): Uint8Array {
    const builder = this.#builderFor(virtualChannel);
    if (this.#carriesPackets(virtualChannel)) {
      refuse(`list channel ${virtualChannel} in privateChannels or bitstreamChannels first.`);
    }
    const room = builder.room(virtualChannel);
    if (data.length > room) refuse(`a frame holds ${room} bytes of data, not ${data.length}.`);
    checkRange('validBits', validBits, 1, 8 * data.length);
    const isPart = validBits < 8 * room && this.link.bitstreamChannels.includes(virtualChannel);
    const lastBit = isPart ? checkRange('validBits', validBits, 1, NO_BITS_VALID) - 1 : undefined;
    return this.writeFrame(builder.build(virtualChannel, data, lastBit ?? ALL_BITS_VALID));
  }

  /** Sends a finished frame as it is, FECF included: it gets check bytes, randomiser and marker. */
  writeFrame(frame: Uint8Array): Uint8Array {
    const { frameLength } = this.link;
    if (frame.length !== frameLength) {
      refuse(`the link's frames have ${frameLength} bytes, and this has ${frame.length}.`);
    }
    this.#send(frame);
    return this.#output.take();
  }

  #send(frame: Uint8Array): void {
    if (this.#frames++ === 0) this.#output.add(new Uint8Array(this.link.offset));
    this.#output.add(this.#encoder.encode(frame));
  }

  #openPacker(channel: number): Packer {
    const builder = this.#builderFor(channel);
    if (!this.#carriesPackets(channel)) refuse(`channel ${channel} is set to carry no packets.`);
    const noStart = noPacketStart(this.link.frameLength);
    const packer = new Packer(builder.room(channel), (zone, pointer) =>
      this.#send(builder.build(channel, zone, pointer ?? noStart)),
    );
    this.#packers.set(channel, packer);
    return packer;
  }

  #carriesPackets(channel: number): boolean {
    const { privateChannels, bitstreamChannels } = this.link;
    return !privateChannels.includes(channel) && !bitstreamChannels.includes(channel);
  }

  #builderFor(channel: number, lastAosChannel: number = IDLE_CHANNEL - 1): FrameBuilder {
    const last = this.link.type === 'tm' ? LAST_TM_CHANNEL : lastAosChannel;
    if (!this.#builder) refuse('frames cannot be made without a type. Give "tm" or "aos".');
    if (Number.isInteger(channel) && channel >= 0 && channel <= last) return this.#builder;
    return refuse(`the virtual channel must be from 0 to ${last}, not ${channel}.`);
  }
}

function splitPackets(bytes: Uint8Array): Uint8Array[] {
  const packets: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const length = packetLength(bytes, at, bytes.length);
    if (length === NOT_A_PACKET) refuse(`no packet begins at byte ${at}. Give whole packets.`);
    if (length === 0 || at + length > bytes.length) {
      refuse(`the packet at byte ${at} is cut short. Give whole packets.`);
    }
    packets.push(bytes.subarray(at, (at += length)));
  }
  return packets;
}

function refuse(detail: string): never {
  throw new FrameError('FRAMES_ARGUMENT', detail);
}
