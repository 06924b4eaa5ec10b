import { type DownlinkEvent, PhysicsReader } from '@glast/qse';
import { detailOf, GroundChain } from './chain.js';
import type {
  DownlinkInput,
  DownlinkOptions,
  DownlinkSummary,
  GroundChainOptions,
} from './options.js';

/**
 * The events of a downlink, to be looped over once with `for await`. Each is yours to keep.
 *
 * @group Ground
 */
export interface DownlinkEvents extends AsyncIterable<DownlinkEvent> {
  /** What has been read so far. Repeats and losses are known once the loop has ended. */
  readonly summary: DownlinkSummary;
}

/**
 * Gives every event whose bytes arrived in any pass of a downlink, once, in flat memory. Each run's
 * events come in order, and one run after another.
 *
 * The loop throws as {@link readDownlink} does.
 *
 * @group Ground
 */
export function downlinkEvents(
  inputs: DownlinkInput,
  options: GroundChainOptions = {},
): DownlinkEvents {
  const chain = new GroundChain(inputs, options);
  return {
    get summary() {
      return chain.summary;
    },
    async *[Symbol.asyncIterator]() {
      for await (const datagram of chain.physics()) yield* chain.eventsOf(datagram);
    },
  };
}

/**
 * Reads a downlink as {@link downlinkEvents} does, but allocates nothing for an event.
 *
 * @throws {@link PipelineError} `DOWNLINK_EMPTY` or `DOWNLINK_FOREIGN`, if no input is a downlink.
 * @group Ground
 */
export async function readDownlink(
  inputs: DownlinkInput,
  options: DownlinkOptions = {},
): Promise<DownlinkSummary> {
  const { onEvent } = options;
  const chain = new GroundChain(inputs, options);
  const reader = new PhysicsReader();
  const next = (): boolean => reader.next();
  for await (const datagram of chain.physics()) {
    let read = 0;
    const attempt = <Result>(step: () => Result): Result | undefined => {
      try {
        return step();
      } catch (error) {
        chain.refuse(datagram, detailOf(error), read);
        return undefined;
      }
    };
    const header = attempt(() => reader.open(datagram));
    for (; header && onEvent && attempt(next); read++) {
      const pending = onEvent(reader, header);
      if (pending) await pending;
    }
  }
  return chain.summary;
}
