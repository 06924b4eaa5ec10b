import { resolveLink } from '../link/resolve.js';
import { STANDARD_MARKER } from '../link/settings.js';
import { BlockFinder } from './block-finder.js';
import type { BlockPlace } from './block-source.js';

/**
 * The bytes that followed a marker.
 *
 * @group Single layers
 */
export interface SyncedBlock extends BlockPlace {
  /** The block, aligned and upright. */
  readonly bytes: Uint8Array;
}

/**
 * Finds the blocks that follow sync markers, at any bit offset and in either polarity. A
 * {@link LinkReader} does better on a noisy stream, because its checks can vouch for a marker.
 *
 * @group Single layers
 */
export class Synchroniser {
  readonly #finder: BlockFinder;
  readonly #found: SyncedBlock[] = [];

  /**
   * @param blockLength - The bytes after each marker.
   * @param marker - In hex.
   * @param markerTolerance - The wrong bits allowed in a marker that is where one is due.
   */
  constructor(blockLength: number, marker: string = STANDARD_MARKER, markerTolerance?: number) {
    const link = resolveLink({ type: null, frameLength: blockLength, marker, markerTolerance });
    const block = new Uint8Array(blockLength);
    const sink = {
      block,
      hasCheck: false,
      mendableBytes: 0,
      examine: () => true,
      take: (place: BlockPlace) => this.#found.push({ ...place, bytes: block.slice() }),
      skip: () => undefined,
    };
    this.#finder = new BlockFinder(sink, link.marker ?? marker, link.markerTolerance);
  }

  /** The blocks that this chunk completes. They are yours to keep. */
  push(chunk: Uint8Array): SyncedBlock[] {
    this.#finder.push(chunk);
    return this.#found.splice(0);
  }

  /** The block, if any, that waited for the end of the input. */
  end(): SyncedBlock[] {
    this.#finder.end();
    return this.#found.splice(0);
  }
}
