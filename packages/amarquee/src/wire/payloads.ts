import type { RunInfo } from '../privileges.js';
import { lineOf, MarqueeError, Status } from '../status.js';
import { encode, type Frame, Report } from './frame.js';

const INFO_FIELDS = ['allowed', 'allocated', 'available', 'privileges', 'obtainable'] as const;

/** An error or a farewell: the status as its value, then the source line and the text as its data. */
export function encodeFault(
  kind: number,
  id: number,
  error: MarqueeError,
  line = lineOf(error),
): Buffer {
  const data = Buffer.concat([Buffer.alloc(4), Buffer.from(error.detail)]);
  data.writeUInt32BE(line);
  return encode(kind, { id, value: error.number, data });
}

export function decodeFault(frame: Frame): { error: MarqueeError; line: number } {
  const data = dataOf(frame, 4);
  const detail = data.toString('utf8', 4).replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');
  return { error: new MarqueeError(frame.value, detail), line: data.readUInt32BE() };
}

export function encodeInfo(id: number, info: RunInfo): Buffer {
  const data = Buffer.alloc(4 * INFO_FIELDS.length);
  INFO_FIELDS.forEach((field, index) => data.writeUInt32BE(info[field], 4 * index));
  return encode(Report.info, { id, data });
}

export function decodeInfo(frame: Frame): RunInfo {
  const data = dataOf(frame, 4 * INFO_FIELDS.length);
  const entries = INFO_FIELDS.map((field, index) => [field, data.readUInt32BE(4 * index)]);
  return Object.fromEntries(entries) as Record<keyof RunInfo, number>;
}

/**
 * A node or a message, with its data cut to `maxBytes` unless that is negative. The hub keeps such
 * frames, so each has its own memory: a slice of Node's pool would keep the whole pool alive.
 */
export function encodeData(
  kind: number,
  path: string,
  data: Uint8Array | null,
  maxBytes = -1,
): Buffer {
  const kept = data !== null && maxBytes >= 0 ? data.subarray(0, maxBytes) : data;
  return encode(kind, { path, value: data?.length ?? 0, data: kept }, (size) =>
    Buffer.allocUnsafeSlow(size),
  );
}

/** The second text of an operation travels as its data. */
export function textOf({ data }: Frame): string {
  return data?.toString() ?? '';
}

function dataOf({ kind, data }: Frame, least: number): Buffer {
  if (data !== null && data.length >= least) return data;
  throw new MarqueeError(Status.UNKNOWN, `A frame of kind ${kind} needs ${least} bytes of data.`);
}

const DISMISSAL = 'Disconnected by ';

/** The farewell for a client that an administrator has killed. It must not come back by itself. */
export function dismissal(administrator: string): MarqueeError {
  return new MarqueeError(Status.NO_CONNECTION, `${DISMISSAL}${administrator}.`);
}

export function isDismissal({ detail }: MarqueeError): boolean {
  return detail.startsWith(DISMISSAL);
}
