import { EVT_MAGIC } from './ground.js';

/** How much of an input's start is kept, to say what it is if it holds no events. */
export const HEAD_BYTES = 1 << 17;

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['\x1f\x8b\x08', 'is gzip data. Inflate it first'],
  ['PK\x03\x04', 'is a zip archive. Unpack it first'],
  ['BZh', 'is bzip2 data. Unpack it first'],
  ['\xfd7zXZ', 'is xz data. Unpack it first'],
  ['\x28\xb5\x2f\xfd', 'is zstd data. Unpack it first'],
  ['SIMPLE  =', 'is a FITS file, as science products are. Give a file of raw events'],
  ['root\0', 'is a ROOT file. Give a file of raw events'],
];

/** Says what an input without events seems to be and what to do, completing "it …". */
export function describeForeign(head: Uint8Array): string {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const opening = String.fromCharCode(...head.subarray(0, 16));
  const known = SIGNATURES.find(([signature]) => opening.startsWith(signature));
  if (known) return known[1];
  if (head.length >= 8 && view.getUint32(0, true) === EVT_MAGIC) {
    return `is an evt file of version ${head[4]}, and only version 9 can be read`;
  }
  if (head.every((byte) => byte === 0)) return 'starts with nothing but zeros. Copy the file again';
  if (isText(head)) return 'looks like text. Give an EBF, LDF, LPA or EVT file';
  if (isSpacePackets(view)) {
    return 'looks like CCSDS packets. If it is a downlink, "glast decode" turns it into events';
  }
  return 'has none of the framings of EBF, LDF, LPA or EVT. Check that it is the right file';
}

function isText(head: Uint8Array): boolean {
  const utf16 = (head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0xfe && head[1] === 0xff);
  return utf16 || head.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13) || byte === 27);
}

/** Whether lengths lead from one space packet header to another, to the end or for a good while. */
function isSpacePackets(view: DataView): boolean {
  let at = 0;
  let packets = 0;
  for (; at + 6 <= view.byteLength && packets < 16; packets++) {
    if (view.getUint8(at) >> 5 !== 0 || view.getUint32(at) === 0) return false;
    at += 7 + view.getUint16(at + 4);
  }
  return packets > 1 || at === view.byteLength;
}
