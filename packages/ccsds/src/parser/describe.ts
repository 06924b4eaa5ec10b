import { counted } from '@glast/io';
import type { FramingFault } from '../fault.js';
import type { Frames } from './frames.js';

/** The fault for a last frame of which only `length` bytes are there. */
export function describeTail(frames: Frames, offset: number, length: number): FramingFault {
  const message = frames.hasHeader(offset)
    ? `the last packet is cut off: ${length} of its ${frames.after(offset) - offset} bytes are there`
    : `the input ends with ${counted(length, 'byte')}, too few for a packet`;
  return { kind: 'truncated', offset, length, message };
}

/** The fault for a header that is illegal or not believed. */
export function describeBreak(frames: Frames, offset: number): FramingFault {
  const flaw = frames.flaw(offset);
  const apid = frames.apid(offset);
  const reasons = {
    zeros: 'zero fill starts here, which would read as packets of APID 0',
    marker: 'the marker is missing',
    version: `no packet starts here (the version would be ${frames.word(offset) >>> 29}, not 0)`,
    apid: `no packet starts here (APID ${apid} is not a known one)`,
  };
  const kind = flaw === 'zeros' ? 'zero-fill' : 'out-of-step';
  if (flaw) return { kind, offset, length: 0, message: reasons[flaw] };
  const message = `a header here (APID ${apid}, ${frames.size(offset)} bytes) does not fit what follows it`;
  return { kind, offset, length: 0, message, doubted: true };
}
