import {
  type Contribution,
  CONTRIBUTION_TYPES,
  type DatagramBuilder,
  EventState,
  FORMAT_VERSION,
  STATE_BYTES,
} from '@glast/lsf';
import { unzlibSync, zlibSync } from 'fflate';
import { AcdCounters } from './counters.js';
import { CounterError } from './error.js';
import { COUNTERS } from './layout.js';

/**
 * How a sample's counters are sent: as plain words, or compressed to about a tenth.
 *
 * @group Sending
 */
export type SampleEncoding = 'raw' | 'zlib';

/**
 * What the contribution of a sample holds.
 *
 * @group Reading
 */
export interface SampleBody {
  /** How it was sent. */
  readonly encoding: SampleEncoding;
  /** The counters over the sample's events. */
  readonly counters: AcdCounters;
  /** The sequence, time, counters and tones at its last event. */
  readonly last: EventState;
}

const COUNTER_BYTES = 4 * COUNTERS;
/** Deflate grows what it cannot shrink by a few bytes. A limit on the input bounds the time to inflate. */
const MAX_ZLIB_BYTES = COUNTER_BYTES + 256;

/**
 * Where byte `plane` of a counter lies. Before deflating, the top bytes of all the counters are put
 * together, then the second, and so on: the zeros then come in long runs.
 */
function placeOf(encoding: SampleEncoding, counter: number, plane: number): number {
  return encoding === 'raw' ? 4 * counter + plane : plane * COUNTERS + counter;
}

export function addSample(
  datagram: DatagramBuilder,
  { encoding, counters, last }: SampleBody,
): void {
  const plain = new Uint8Array(COUNTER_BYTES);
  counters.values.forEach((count, counter) => {
    if (count >>> 0 !== count) {
      throw new RangeError(
        `a sample's counters have 32 bits, and cannot hold ${count}; sample more often`,
      );
    }
    for (let plane = 0; plane < 4; plane++) {
      plain[placeOf(encoding, counter, plane)] = count >>> (24 - 8 * plane);
    }
  });
  const packed = encoding === 'raw' ? plain : zlibSync(plain);
  const body = new Uint8Array(STATE_BYTES + packed.length);
  body.set(last.toBytes());
  body.set(packed, STATE_BYTES);
  const type = encoding === 'raw' ? CONTRIBUTION_TYPES.rawSample : CONTRIBUTION_TYPES.zlibSample;
  datagram.tryAddContribution(type, body, -body.length & 3);
}

export function isSample({ type }: Contribution): boolean {
  return type === CONTRIBUTION_TYPES.rawSample || type === CONTRIBUTION_TYPES.zlibSample;
}

export function checkVersion({ version, offset }: Contribution): void {
  if (version === FORMAT_VERSION) return;
  const detail = `a contribution is of version ${version}, and this release reads ${FORMAT_VERSION}; upgrade to read it`;
  throw new CounterError('QASC_STATUS_CTB_UNKNOWN_VER', detail, { offset });
}

/**
 * Checks the contribution of a sample and unpacks it, in bounded time and memory.
 *
 * @throws {@link CounterError}
 * @remarks C: `QASC_expand`
 * @group Reading
 */
export function expandSample(contribution: Contribution): SampleBody {
  const { type, body, bridge: padding, offset } = contribution;
  if (!isSample(contribution)) {
    const detail = `a contribution of type 0x${type.toString(16)} is no counter sample`;
    throw new CounterError('QASC_STATUS_CTB_WRONG_TYPEID', detail, { offset });
  }
  checkVersion(contribution);
  const encoding = type === CONTRIBUTION_TYPES.rawSample ? 'raw' : 'zlib';
  const size = body.length - STATE_BYTES - padding;
  const fits = encoding === 'raw' ? size === COUNTER_BYTES : size > 0 && size <= MAX_ZLIB_BYTES;
  if (!fits || padding > 3) {
    const detail = `a ${encoding} counter sample cannot be ${body.length} bytes long with ${padding} of padding`;
    throw new CounterError('QASC_STATUS_CTB_BAD_LEN32', detail, { offset });
  }

  const packed = body.subarray(STATE_BYTES, STATE_BYTES + size);
  const plain = encoding === 'raw' ? packed : inflate(packed, offset);
  const counters = new AcdCounters();
  for (let counter = 0; counter < COUNTERS; counter++) {
    let count = 0;
    for (let plane = 0; plane < 4; plane++)
      count = 256 * count + plain[placeOf(encoding, counter, plane)]!;
    counters.values[counter] = count;
  }
  const last = new EventState();
  last.fromBytes(body);
  return { encoding, counters, last };
}

function inflate(packed: Uint8Array, offset: number): Uint8Array {
  let cause: unknown;
  try {
    // What does not fit in `out` is dropped, so the spare byte shows a stream that runs on.
    const plain = unzlibSync(packed, { out: new Uint8Array(COUNTER_BYTES + 1) });
    if (plain.length === COUNTER_BYTES) return plain;
  } catch (error) {
    cause = error;
  }
  const detail = `a compressed counter sample does not inflate to ${COUNTER_BYTES} bytes`;
  throw new CounterError('QASC_STATUS_CTB_INFLATE_FAIL', detail, { offset, cause });
}
