import type { PacketType } from './header.js';

/**
 * Commands and telemetry of one APID have a count each. A channel is the pair, numbered by the bits
 * that hold them in the first 16 of a header.
 */
export const CHANNEL_MASK = 0x17ff;
export const CHANNEL_COUNT = 0x1800;
const COMMAND = 0x1000;

export function channelOf(apid: number, type: PacketType | undefined): number {
  return type === 'command' ? apid | COMMAND : apid;
}

/** The channel of one type, or both of the APID if no type is given. */
export function channelsOf(apid: number, type?: PacketType): number[] {
  return type ? [channelOf(apid, type)] : [apid, apid | COMMAND];
}
