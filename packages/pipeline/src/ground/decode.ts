import { PacketFileWriter } from '@glast/eds';
import { AtomicFile } from '@glast/io/node';
import { type ConversionOptions, convertDownlink } from './convert.js';
import type { DownlinkInput, DownlinkOptions, DownlinkSummary } from './options.js';
import { readDownlink } from './read.js';

const WRITE_BYTES = 1 << 20;

/**
 * Turns a downlink back into its events, bit for bit, as an EBF packet file.
 *
 * @param output - The file to write, which appears whole or not at all; or a function that takes the
 * bytes, which are valid until its promise settles.
 * @param options - With an `onEvent`, all is done on this thread.
 * @throws As {@link convertDownlink} does.
 * @group Ground
 */
export async function decodeDownlink(
  inputs: DownlinkInput,
  output: string | ((bytes: Uint8Array) => Promise<void>),
  options: DownlinkOptions & ConversionOptions = {},
): Promise<DownlinkSummary> {
  if (typeof output === 'string') {
    return AtomicFile.fill(output, (write) => decodeDownlink(inputs, write, options));
  }
  const { onEvent } = options;
  if (!onEvent) return convertDownlink(inputs, { ebf: output }, options);

  const writer = new PacketFileWriter();
  const summary = await readDownlink(inputs, {
    ...options,
    onEvent(event, header) {
      if (event.length > 0) writer.add(event.words, 0, event.length);
      const shown = onEvent(event, header);
      if (writer.byteLength < WRITE_BYTES) return shown;
      return Promise.all([shown, output(writer.take())]).then(() => undefined);
    },
  });
  await output(writer.take());
  return summary;
}
