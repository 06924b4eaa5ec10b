import { type Link, MAX_SHORT_FRAME_BYTES } from '../link/settings.js';

export type FrameType = 'tm' | 'aos';

type Sender = Pick<Link, 'type' | 'spacecraftId'>;

export const HEADER_BYTES = 6;

/**
 * The AOS channel of frames that only fill the link.
 *
 * @group Constants
 */
export const IDLE_CHANNEL = 63;

/** The values that a channel's frame count takes. */
export const COUNT_RANGE = { tm: 2 ** 8, aos: 2 ** 24 } as const;

/** The kind of frame that a first byte announces. */
export function typeOf(first: number): FrameType | 'uslp' | undefined {
  if (first < 0x80) return first < 0x40 ? 'tm' : 'aos';
  return first >> 4 === 12 ? 'uslp' : undefined;
}

/** @param isWide - Whether an AOS id has the two high bits that issue 5 added. */
export function spacecraftOf(type: FrameType, header: Uint8Array, isWide = false): number {
  const word = (header[0]! << 8) | header[1]!;
  if (type === 'tm') return (word >> 4) & 0x3ff;
  return ((word >> 6) & 0xff) | (isWide ? (header[5]! & 0x30) << 4 : 0);
}

export function hasWideId({ spacecraftId }: Sender): boolean {
  return spacecraftId !== null && spacecraftId > 0xff;
}

export function channelOf(type: FrameType, header: Uint8Array): number {
  return type === 'tm' ? (header[1]! >> 1) & 7 : header[1]! & 0x3f;
}

export function countOf(type: FrameType, header: Uint8Array): number {
  return type === 'tm' ? header[3]! : (header[2]! << 16) | (header[3]! << 8) | header[4]!;
}

/** How far a count has advanced: 1 is in order, 0 a repeat. */
export function countStep(type: FrameType, previous: number, count: number): number {
  return (count - previous) & (COUNT_RANGE[type] - 1);
}

/** The pointer that says no packet starts in a frame. One less says that it is idle. */
export function noPacketStart(frameLength: number): number {
  return frameLength > MAX_SHORT_FRAME_BYTES ? 0xffff : 0x7ff;
}

/** The bytes in a TM frame's secondary header. */
export function secondaryHeaderLength(frame: Uint8Array): number {
  return frame[4]! & 0x80 ? (frame[HEADER_BYTES]! & 0x3f) + 1 : 0;
}

/** Whether a header has the version and the spacecraft of a link, as far as that names them. */
export function isOwn(header: Uint8Array, link: Sender): boolean {
  const { type, spacecraftId } = link;
  if (type === null) return true;
  if (typeOf(header[0]!) !== type) return false;
  return spacecraftId === null || spacecraftOf(type, header, hasWideId(link)) === spacecraftId;
}

/** Why a header is not a link's own. */
export function describeForeign(header: Uint8Array, link: Sender): string {
  const found = typeOf(header[0]!);
  if (found === link.type) {
    return `its spacecraft is ${spacecraftOf(found, header, hasWideId(link))}, not ${link.spacecraftId}`;
  }
  return `its version is ${found?.toUpperCase() ?? 'unknown'}, not ${link.type?.toUpperCase()}`;
}
