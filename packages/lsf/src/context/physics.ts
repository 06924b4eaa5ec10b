import type { ConfigurationKeys, HandlerInfo } from '@glast/efc';
import { BitReader, BitStreamError, BitWriter } from '@glast/ldt';
import { type Datagram, requireContribution } from '../datagram/parse.js';
import { DatagramError } from '../error.js';
import { KEY_BYTES, packKeys, unpackKeys } from './keys.js';
import { CONTRIBUTION_TYPES } from '../datagram/layout.js';

/**
 * How the handlers were set up for the events of a physics datagram.
 *
 * @group Run context
 */
export interface PhysicsContext {
  /** The keys of the files that the run was configured from. */
  readonly keys: ConfigurationKeys;
  /** The active handlers, by ascending id. */
  readonly handlers: readonly HandlerInfo[];
}

const MASK_LENGTH_BITS = 6;
const CONFIGURATION_WIDTH_BITS = 4;
const SUMMARY_LENGTH_BITS = 6;

const widthOf = (value: number): number => 32 - Math.clz32(value);

/**
 * The body of the physics contribution.
 *
 * @remarks C: `pack_cfgs`, `pack_rsdDscs`
 * @group Building
 */
export function packPhysicsContext({ keys, handlers }: PhysicsContext): Uint8Array {
  const active = handlers.reduce((mask, { id }) => mask + 2 ** id, 0);
  const width = widthOf(Math.max(0, ...handlers.map(({ configuration }) => configuration)));
  const writer = new BitWriter();
  writer.writeBytes(packKeys(keys));
  writer.write(widthOf(active), MASK_LENGTH_BITS);
  writer.write(active, widthOf(active));
  writer.write(width, CONFIGURATION_WIDTH_BITS);
  for (const { configuration, summaryWords } of handlers) {
    writer.write(configuration, width);
    writer.write(summaryWords, SUMMARY_LENGTH_BITS);
  }
  return writer.bytes();
}

/**
 * Reads the physics contribution of a datagram.
 *
 * @throws {@link DatagramError} if there is none, or it cannot be read.
 * @group Reading
 */
export function readPhysicsContext(datagram: Datagram): PhysicsContext {
  const name = 'the physics context';
  const { body, offset } = requireContribution(datagram, CONTRIBUTION_TYPES.physics, name);
  const reader = new BitReader(body);
  const readWidth = (bits: number, most: number): number => {
    const width = reader.read(bits);
    if (width <= most) return width;
    throw new DatagramError('LSF_CONTENT', `${name} has a field of ${width} bits`, { offset });
  };
  try {
    const keys = unpackKeys(reader.readBytes(KEY_BYTES));
    const active = reader.read(readWidth(MASK_LENGTH_BITS, 32));
    const width = readWidth(CONFIGURATION_WIDTH_BITS, 8);
    const handlers: HandlerInfo[] = [];
    for (let id = 0; id < widthOf(active); id++) {
      if (((active >>> id) & 1) === 0) continue;
      const configuration = reader.read(width);
      handlers.push({ id, configuration, summaryWords: reader.read(SUMMARY_LENGTH_BITS) });
    }
    return { keys, handlers };
  } catch (cause) {
    if (!(cause instanceof BitStreamError)) throw cause;
    throw new DatagramError('LSF_LENGTH', `${name} ends too soon`, { offset, cause });
  }
}
