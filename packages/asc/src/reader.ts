import {
  type ConfigurationKeys,
  type Contribution,
  CONTRIBUTION_TYPES,
  type Datagram,
  DATAGRAM_TYPES,
  type DatagramContext,
  EventState,
  KEY_BYTES,
  parseDatagram,
  readContext,
  unpackKeys,
} from '@glast/lsf';
import { isGlastError } from '@glast/status';
import { AcdCounters } from './counters.js';
import { CounterError } from './error.js';
import { checkVersion, expandSample, isSample, type SampleBody } from './sample.js';

/**
 * The counters over one stretch of a run.
 *
 * @remarks C: `QASC_ctx`, `QASC_sample`
 * @group Reading
 */
export interface CounterSample extends SampleBody {
  /** The sequence, time, counters and tones at its first event. */
  readonly first: EventState;
  /** The run, and the datagram's place in it. */
  readonly context: DatagramContext;
  /** The keys of the files that the run was configured from. */
  readonly keys: ConfigurationKeys;
}

/**
 * Reads counter datagrams, and keeps the latest sample and the sum of all.
 *
 * @remarks C: `QASC`, `QASC_alloc`, `QASC_construct`
 * @group Reading
 */
export class CounterReader {
  /** The sum of all the samples read. */
  readonly cumulative: AcdCounters = new AcdCounters();
  #latest: CounterSample | undefined;
  #samples = 0;

  /**
   * The latest sample, with its context.
   *
   * @remarks C: `QASC_ctxGet`
   */
  get latest(): CounterSample | undefined {
    return this.#latest;
  }

  /** How many samples were read. */
  get samples(): number {
    return this.#samples;
  }

  /**
   * Reads the sample in a datagram and adds it to the sum. One that is refused changes nothing.
   *
   * @param source - The bytes, or what `parseDatagram` made of them.
   * @throws {@link CounterError}, or a `DatagramError` if the datagram is cut off or fails its checksum.
   * @remarks C: `QASC_updateAtDatagram`, `QASC_updateAtContribution`, `QASC_updateAtRecord`
   */
  read(source: Uint8Array | Datagram): CounterSample {
    const datagram = 'contributions' in source ? source : parse(source);
    if (datagram.type !== DATAGRAM_TYPES.counters) {
      const detail = `the datagram is of type 0x${datagram.type.toString(16)}, and holds no ACD counters`;
      throw new CounterError('QASC_STATUS_DGM_UNKNOWN_TYPEID', detail, { offset: 0 });
    }
    datagram.contributions.forEach(checkKnown);
    const [, keys, sample, ...more] = datagram.contributions;
    if (keys?.type !== CONTRIBUTION_TYPES.counterKeys || !sample || more.length > 0) {
      const detail =
        'a counter datagram must hold the context, the keys and one sample, in that order';
      throw new CounterError('QASC_STATUS_CTB_WRONG_TYPEID', detail);
    }
    if (keys.body.length !== KEY_BYTES) {
      const detail = `the keys take ${keys.body.length} bytes, not ${KEY_BYTES}`;
      throw new CounterError('QASC_STATUS_CTB_BAD_LEN32', detail, { offset: keys.offset });
    }

    const first = new EventState();
    const context = readContext(datagram, first);
    this.#latest = { ...expandSample(sample), first, context, keys: unpackKeys(keys.body) };
    this.#samples++;
    this.cumulative.add(this.#latest.counters);
    return this.#latest;
  }
}

function parse(bytes: Uint8Array): Datagram {
  try {
    return parseDatagram(bytes);
  } catch (cause) {
    if (!isGlastError(cause, 'LSF_VERSION')) throw cause;
    throw new CounterError('QASC_STATUS_DGM_UNKNOWN_VER', cause.detail, { offset: 0, cause });
  }
}

function checkKnown(contribution: Contribution): void {
  const { type, offset } = contribution;
  const { context, counterKeys } = CONTRIBUTION_TYPES;
  if (type !== context && type !== counterKeys && !isSample(contribution)) {
    const detail = `a counter datagram cannot hold a contribution of type 0x${type.toString(16)}`;
    throw new CounterError('QASC_STATUS_CTB_UNKNOWN_TYPEID', detail, { offset });
  }
  checkVersion(contribution);
}
