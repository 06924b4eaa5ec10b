import { refusingPromises } from '../error.js';
import type { Fault } from '../fault.js';
import type { Frame } from '../frames/frame.js';
import type { Link } from '../link/settings.js';
import type { ContentSummary } from '../summary.js';
import { Demultiplexer } from './demultiplexer.js';
import { apidOf, isEncapsulation } from './length.js';

/**
 * A whole packet that came in frames. It is yours to keep.
 *
 * @group Reading
 */
export interface FramedPacket {
  /** The packet with its header. `decodePacket` of `@glast/ccsds` reads a space packet's fields. */
  readonly bytes: Uint8Array;
  /** The APID of a space packet, or `undefined` for an encapsulation packet. */
  readonly apid: number | undefined;
  /** The channel that carried it. */
  readonly virtualChannel: number;
  /** The offset in the input of the frame in which it begins. */
  readonly offset: number;
}

export function framedPacket(
  buffer: Uint8Array,
  start: number,
  end: number,
  virtualChannel: number,
  offset: number,
): FramedPacket {
  const bytes = new Uint8Array(buffer.subarray(start, end));
  const apid = isEncapsulation(bytes[0]!) ? undefined : apidOf(bytes, 0);
  return { bytes, apid, virtualChannel, offset };
}

/**
 * Takes the packets out of frames that you have checked and decoded yourself.
 *
 * @group Single layers
 */
export class PacketExtractor {
  readonly #channels: Demultiplexer;
  readonly #packets: FramedPacket[] = [];

  /**
   * @param onFault - Is told of each loss.
   * @param zeroFill - As in {@link Link.zeroFill}.
   */
  constructor(onFault: (fault: Fault) => void, zeroFill: Link['zeroFill'] = 'keep') {
    this.#channels = new Demultiplexer(
      { packets: true, zeroFill, repeats: 'read' },
      {
        packet: (...place) => this.#packets.push(framedPacket(...place)),
        fault: refusingPromises('onFault', onFault)!,
      },
    );
  }

  /** What the frames so far held. */
  get summary(): ContentSummary {
    return this.#channels.summary();
  }

  /**
   * The packets that a frame completes, without the idle ones.
   *
   * @param offset - The frame's place, to be given back with its packets and faults.
   */
  push(frame: Frame, offset = 0): FramedPacket[] {
    this.#channels.push(frame, offset);
    return this.#packets.splice(0);
  }

  /** Reports the packets that are left unfinished. */
  end(): void {
    this.#channels.end();
  }
}
