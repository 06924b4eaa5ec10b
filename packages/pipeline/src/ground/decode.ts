import { PacketFileWriter } from '@glast/eds';
import { AtomicFile } from '@glast/io/node';
import { type DownlinkOptions, type DownlinkSummary, readDownlink } from './read.js';

const WRITE_BYTES = 1 << 20;

/**
 * Turns a downlink back into its events, bit for bit, as an EBF packet file.
 *
 * @param output - The file to write, which appears whole or not at all; or a function that takes the
 * bytes, which are valid until its promise settles.
 * @throws As {@link readDownlink} does.
 */
export async function decodeDownlink(
  path: string,
  output: string | ((bytes: Uint8Array) => Promise<void>),
  options: DownlinkOptions = {},
): Promise<DownlinkSummary> {
  if (typeof output === 'string') {
    return AtomicFile.fill(output, (write) => decodeDownlink(path, write, options));
  }
  const writer = new PacketFileWriter();
  const summary = await readDownlink(path, {
    ...options,
    onEvent(event, header) {
      // Only a writer of one's own sends an event of no words, and a packet cannot hold one.
      if (event.length > 0) writer.add(event.words, 0, event.length);
      const shown = options.onEvent?.(event, header);
      if (writer.byteLength < WRITE_BYTES) return shown;
      return Promise.all([shown, output(writer.take())]).then(() => undefined);
    },
  });
  await output(writer.take());
  return summary;
}
