import type { InputOptions } from '../error.js';
import type { LinkOptions } from './options.js';
import { LinkSender } from './sender.js';
import { openStored } from './stored.js';

/**
 * How to send a stored downlink.
 *
 * @group Live link
 */
export interface SendOptions extends LinkOptions, Pick<InputOptions, 'onDamage' | 'signal'> {
  /** Told how many bytes there are to send, before the first goes. */
  readonly onStart?: (totalBytes: number) => void;
}

/**
 * What became of a stored downlink.
 *
 * @group Live link
 */
export interface SendResult {
  /** The bytes of it that the ground has on disk. */
  readonly bytes: number;
  /** How many of those it had already, from an earlier attempt. */
  readonly resumedBytes: number;
  /** False if the signal stopped it first. */
  readonly complete: boolean;
}

/**
 * Sends a stored downlink to a ground station. If an earlier attempt, or the run itself, left a start
 * of it there, it goes on from that. One that the ground has whole is not stored twice.
 *
 * @param path - A downlink, gzipped, headed or plain; `-` is standard input. What is not whole
 * datagrams in LAT packets is damage, and is left out.
 * @throws {@link PipelineError} `LINK_LOST` or `LINK_REFUSED`; `DOWNLINK_EMPTY` or `DOWNLINK_FOREIGN`.
 * @group Live link
 */
export async function sendDownlink(path: string, options: SendOptions): Promise<SendResult> {
  const { signal, onStart, onResume, onStored } = options;
  const { handle, bytes: totalBytes } = await openStored(path, options);
  const result = { bytes: 0, resumedBytes: 0, complete: false };
  let sender: LinkSender | undefined;
  const stop = (): void => sender?.stop();
  try {
    if (signal?.aborted) return result;
    onStart?.(totalBytes);
    const link: LinkOptions = {
      ...options,
      onResume(bytes) {
        result.bytes = result.resumedBytes = bytes;
        onResume?.(bytes);
      },
      onStored(bytes) {
        result.bytes = bytes;
        onStored?.(bytes);
      },
    };
    sender = new LinkSender(handle, link, () => undefined, totalBytes);
    signal?.addEventListener('abort', stop);
    const error = await sender.finish();
    if (error && !signal?.aborted) throw error;
    return { ...result, complete: error === undefined };
  } finally {
    signal?.removeEventListener('abort', stop);
    await (sender ?? handle).close();
  }
}
