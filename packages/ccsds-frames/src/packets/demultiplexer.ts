import { IDLE_APID } from '@glast/ccsds';
import { ByteList } from '../bytes.js';
import type { Fault } from '../fault.js';
import type { Frame } from '../frames/frame.js';
import { FrameCounter } from '../frames/frame-counter.js';
import { COUNT_RANGE, IDLE_CHANNEL, noPacketStart } from '../frames/header.js';
import type { Link } from '../link/settings.js';
import type { ContentSummary } from '../summary.js';
import { Assembler, isZeroPacket } from './assembler.js';
import { apidOf, isEncapsulation, isIdlePacket } from './length.js';

const MOST_OCF_VALUES = 1024;

type Settings = Pick<Link, 'packets' | 'zeroFill' | 'repeats'>;

export interface PacketSink {
  /** A packet to deliver, whose bytes last only for the call. */
  packet(bytes: Uint8Array, start: number, end: number, channel: number, offset: number): void;
  fault(fault: Fault): void;
}

interface Channel {
  readonly counter: FrameCounter;
  readonly assembler: Assembler;
  readonly tally: { idleFrames: number; privateFrames: number; packets: number };
  /** The link's unread frames when this channel was last seen. */
  unread: number;
  /** Its latest frame's data, where repeats are skipped. */
  readonly latest: ByteList;
}

/** Sorts good frames by virtual channel, follows their counts, and takes out their packets. */
export class Demultiplexer {
  readonly #link: Settings;
  readonly #sink: PacketSink;
  readonly #channels = new Map<number, Channel>();
  readonly #master = new FrameCounter('tm');
  readonly #ocfValues = new Map<number, number>();
  readonly #perApid = new Float64Array(IDLE_APID);
  readonly #tally = { packetBytes: 0, encapsulationPackets: 0, idlePackets: 0, zeroPackets: 0 };
  #unread = 0;

  constructor(link: Settings, sink: PacketSink) {
    this.#link = link;
    this.#sink = sink;
  }

  /** Notes frames that went by unread, since a count that comes full circle hides them. */
  miss(frames: number): void {
    this.#unread += frames;
  }

  push(frame: Frame, offset: number): void {
    const { virtualChannel, content, ocf } = frame;
    const channel = this.#channels.get(virtualChannel) ?? this.#open(frame);
    if (content === 'idle') channel.tally.idleFrames++;
    else if (content !== 'packets') channel.tally.privateFrames++;
    if (virtualChannel === IDLE_CHANNEL) {
      channel.counter.summary.frames++;
      return;
    }
    if (ocf !== undefined && (this.#ocfValues.has(ocf) || this.#ocfValues.size < MOST_OCF_VALUES)) {
      this.#ocfValues.set(ocf, (this.#ocfValues.get(ocf) ?? 0) + 1);
    }
    if (this.#link.repeats === 'skip' && this.#skipIfRepeated(frame, channel)) return;
    this.#followCounts(frame, channel, offset);
    if (content !== 'packets' || !this.#link.packets) return;
    const pointer = frame.firstHeaderPointer;
    const hasStart = pointer !== noPacketStart(frame.bytes.length);
    channel.assembler.push(frame.data, hasStart ? pointer : undefined, offset);
  }

  end(): void {
    for (const { assembler } of this.#channels.values()) assembler.end();
  }

  summary(): ContentSummary {
    const channels = [...this.#channels.values()];
    const sum = (part: (channel: Channel) => number): number =>
      channels.reduce((total, channel) => total + part(channel), 0);
    const packetsPerApid: Record<number, number> = {};
    this.#perApid.forEach((packets, apid) => packets > 0 && (packetsPerApid[apid] = packets));
    return {
      idleFrames: sum(({ tally }) => tally.idleFrames),
      virtualChannels: Object.fromEntries(
        [...this.#channels].map(([id, { counter, tally }]) => [
          id,
          { ...counter.summary, ...tally },
        ]),
      ),
      gaps: sum(({ counter }) => counter.summary.gaps),
      lostFrames: sum(({ counter }) => counter.summary.lost),
      masterChannel: this.#master.summary.frames > 0 ? { ...this.#master.summary } : undefined,
      ocfValues: Object.fromEntries(
        [...this.#ocfValues].map(([ocf, frames]) => [ocf.toString(16).padStart(8, '0'), frames]),
      ),
      packets: sum(({ tally }) => tally.packets),
      packetsPerApid,
      ...this.#tally,
      splitHeaders: sum(({ assembler }) => assembler.splitHeaders),
      packetsDropped: sum(({ assembler }) => assembler.dropped),
      unfinishedAtEnd: sum(({ assembler }) => Number(assembler.isHolding)),
    };
  }

  /** A count that stands still over other data is a stuck counter or a long gap, and no repeat. */
  #skipIfRepeated({ count, masterCount, data }: Frame, { counter, latest }: Channel): boolean {
    const isRepeat =
      count === counter.last &&
      data.length === latest.length &&
      data.every((byte, at) => byte === latest.buffer[at]);
    if (isRepeat) {
      counter.add(count);
      if (masterCount !== undefined) this.#master.add(masterCount);
    } else {
      latest.length = 0;
      latest.add(data);
    }
    return isRepeat;
  }

  #followCounts(frame: Frame, channel: Channel, offset: number): void {
    const { virtualChannel, masterCount } = frame;
    const broken = channel.counter.add(frame.count);
    const masterBroken = masterCount === undefined ? undefined : this.#master.add(masterCount);
    const mayHideCycle = this.#unread - channel.unread >= COUNT_RANGE[frame.type];
    channel.unread = this.#unread;
    // Idle frames need not be counted by their sender.
    if (broken && !(broken.kind === 'repeat' && frame.content === 'idle')) {
      const message = `channel ${virtualChannel}: ${broken.message}`;
      this.#sink.fault({ kind: broken.kind, offset, message, virtualChannel });
    } else if (masterBroken?.kind === 'gap') {
      this.#sink.fault({ kind: 'gap', offset, message: `master channel: ${masterBroken.message}` });
    }
    if (broken || mayHideCycle) channel.assembler.interrupt('a break in the frames');
  }

  #open({ type, virtualChannel }: Frame): Channel {
    const tally = { idleFrames: 0, privateFrames: 0, packets: 0 };
    const assembler = new Assembler({
      packet: (bytes, start, end, offset) => {
        if (!this.#admit(bytes, start, end)) return;
        tally.packets++;
        this.#sink.packet(bytes, start, end, virtualChannel, offset);
      },
      fault: (kind, offset, what) => {
        const message = `channel ${virtualChannel}: ${what}`;
        this.#sink.fault({ kind, offset, message, virtualChannel });
      },
    });
    const counter = new FrameCounter(type);
    const channel = { counter, assembler, tally, unread: this.#unread, latest: new ByteList() };
    this.#channels.set(virtualChannel, channel);
    return channel;
  }

  /** Counts a packet, and tells whether it is to be delivered. */
  #admit(bytes: Uint8Array, start: number, end: number): boolean {
    const tally = this.#tally;
    if (isIdlePacket(bytes, start)) {
      tally.idlePackets++;
      return false;
    }
    if (isZeroPacket(bytes, start, end)) {
      tally.zeroPackets++;
      if (this.#link.zeroFill === 'skip') return false;
    }
    if (isEncapsulation(bytes[start]!)) tally.encapsulationPackets++;
    else this.#perApid[apidOf(bytes, start)]!++;
    tally.packetBytes += end - start;
    return true;
  }
}
